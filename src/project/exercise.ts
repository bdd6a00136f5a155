import * as v from 'valibot';

/** A task that travels with a project. An attempt is right when it has the same solutions as `reference`. */
export const ExerciseSchema = v.object({
  title: v.string(),
  /** What to do. Never treated as HTML. */
  prompt: v.string(),
  /** The text of a correct model. It is solved in place of the student's, with the same data and includes. */
  reference: v.string(),
  /** The variables on which solutions are compared. When absent, all that the reference prints by default. */
  compare: v.optional(v.array(v.string())),
  hints: v.optional(v.array(v.string())),
});

export type Exercise = v.InferOutput<typeof ExerciseSchema>;
