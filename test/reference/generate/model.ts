/** A random well-typed model for each seed. */
import { type Answer, answerFor, bruteForce } from '../brute-force.ts';
import { Unspecified } from '../builtins.ts';
import {
  arrayOf,
  BOOL,
  constantsOf,
  type Declaration,
  type DeclaredType,
  type Domain,
  type Expr,
  hasFloat,
  INT,
  type Model,
  type Type,
  whole,
  withoutUnused,
} from '../model.ts';
import { printModel } from '../print.ts';
import { isRecursive, levelOf, range, show, sizeOf, TooMany } from '../values.ts';
import { apply, FAR, literal, nameOf, type Place, shallow, World } from './context.ts';
import { condition, exact, typeAtHand } from './expressions.ts';
import { call, defineFunctions, defineHelper } from './functions.ts';
import { repeatedCall } from './locals.ts';
import { defineOperators } from './operators.ts';
import { definedLocal } from './productions.ts';
import { lexicographicObjective, nameFields } from './rich-forms.ts';
import { declareLarge, declareLevelled, recursiveTypes, sizedDomain, sizeThemes } from './sizes.ts';
import { chooseThemes } from './themes.ts';
import { anyType, declareTypes, domainFor, sample } from './types.ts';

/** Each model takes one of these as its most assignments. Printing solutions is what costs most. */
const SPACES = [30, 40, 40, 60, 100];
/** Few, since each needs a run of the solver to itself. */
const OPTIMISED_EVERY = 67;
const LEXICOGRAPHIC_EVERY = 7;
const LONGEST_ITEM = 550;

function declareParameters(world: World): void {
  const { random } = world;
  for (const type of random.several(0, 2, () => anyType(world))) {
    const value = literal(type, sample(world, whole(type)));
    const inData = type.kind !== 'array' && random.chance(0.4);
    world.declarations.push({ binding: world.binding(type, true), domain: whole(type), value, inData });
  }
}

/** A variable with floats in it, which an integer holds to one of a few values. Gives their number. */
function declarePinned(world: World, type: DeclaredType): number {
  const values = world.random.several(3, 4, () => sample(world, whole(type)));
  // One of them gives the array its type.
  if (type.kind === 'extended') values[0] = world.random.pick(constantsOf(type));
  const selector = world.binding(INT, false);
  const options: Expr = { kind: 'collection', type: arrayOf(type), args: values.map((value) => literal(type, value)) };
  const level = Math.max(...values.map((value) => levelOf(type, value)));
  const domain: Domain = isRecursive(type) ? { kind: 'level', type, level } : whole(type);
  world.declarations.push(
    { binding: selector, domain: { kind: 'listed', type: INT, values: range(1, values.length) } },
    {
      binding: world.binding(type, false),
      domain,
      value: apply(type, 'index', options, nameOf(selector)),
      pinned: true,
    },
  );
  return values.length;
}

/** Gives the number of its values. */
function declareSized(world: World, type: Type): number {
  const domain = world.random.chance(0.65) && sizedDomain(world, type, true);
  if (!domain) return declareLarge(world, type);
  world.declarations.push({ binding: world.binding(type, false), domain });
  return sizeOf(domain);
}

/** One is of the type `sized`, and bounded by size. */
function declareVariables(world: World, sized?: Type): void {
  const { random } = world;
  const wanted = random.int(2, 4);
  const most = random.pick(SPACES) * (sized ? 1.5 : 1);
  let space = sized ? declareSized(world, sized) : 1;
  if (sized && random.chance(0.3)) space *= declareLevelled(world, sized, 200 / space);
  const pinned = random.shuffled(world.types.filter((type) => hasFloat(type))).slice(0, 2);
  for (const type of pinned) space *= declarePinned(world, type);
  for (let made = pinned.length + Number(!!sized), tries = 0; made < wanted && (tries < 20 || made === 0); tries++) {
    const first = tries < 3 && made === 0 ? world.types.at(-1)! : undefined;
    const type = first ?? (sized && random.chance(0.3) ? random.pick([sized, sized, arrayOf(sized)]) : anyType(world));
    const known = world.declarations.length;
    const domain = domainFor(world, type, true);
    if (space * sizeOf(domain) > most / (made === 0 ? 2 : 1)) {
      // Takes back any parameter that was declared for this domain.
      world.declarations.length = known;
      continue;
    }
    world.declarations.push({ binding: world.binding(type, false), domain });
    space *= sizeOf(domain);
    made++;
  }
}

/** Grows a model item by item, keeping those that have a meaning and tell assignments apart. */
class Growth {
  model: Model;
  private answers: Answer[];
  private readonly world: World;

  constructor(world: World, model: Model) {
    this.world = world;
    this.model = model;
    this.answers = bruteForce(model).answers;
  }

  get place(): Place {
    const { world, model } = this;
    return { world, bindings: model.declarations.map(({ binding }) => binding), depth: world.random.pick([2, 2, 3]) };
  }

  /** `telling` is given the solutions with the new items, and their number before. */
  add(propose: () => Partial<Model> | undefined, telling: (answers: Answer[], before: number) => boolean): void {
    const { model } = this;
    const takesAnything = this.world.random.chance(0.01);
    for (let tries = 0; tries < 10; tries++) {
      try {
        const added = propose();
        if (!added) continue;
        const items = { ...model, declarations: [], constraints: [], objective: undefined, ...added };
        if (printModel({ ...items, types: [], definitions: [] }).text.length > LONGEST_ITEM) continue;
        const answers = this.answers.flatMap(({ assignment }) => answerFor(items, { ...assignment }) ?? []);
        // MiniZinc may report a declaration or an objective that is never defined as an error.
        if (answers.length === 0 && !added.constraints) continue;
        if (!takesAnything && !telling(answers, this.answers.length)) continue;
        const declarations = [...model.declarations, ...items.declarations];
        this.model = { ...model, ...added, declarations, constraints: [...model.constraints, ...items.constraints] };
        this.answers = answers;
        return;
      } catch (error) {
        if (!(error instanceof Unspecified || error instanceof TooMany)) throw error;
      }
    }
  }
}

const varies = (answers: Answer[], read: (answer: Answer) => Parameters<typeof show>[0]): boolean =>
  new Set(answers.map((answer) => show(read(answer)))).size > 1;

/** Half of the time, a variable that holds the result of one of the model's functions. */
function definedVariable(place: Place): Declaration {
  const { random, definitions } = place.world;
  const type = definitions.length > 0 && random.chance(0.6) ? random.pick(definitions).result : undefined;
  const value = type && call(type, place);
  if (!value) return definedLocal(place, type ?? (random.chance(0.3) ? BOOL : undefined));
  return { binding: place.world.binding(type, false), domain: whole(type), value };
}

function searchOver({ world, bindings }: Place): Expr | undefined {
  const binding = world.random.pick(
    bindings.filter(
      ({ type, fixed }) => !fixed && !hasFloat(type) && (type.kind === 'extended' || type.kind === 'union'),
    ),
  );
  if (binding?.type.kind !== 'extended') return binding && nameOf(binding);
  return { kind: 'collection', type: arrayOf(binding.type), args: [nameOf(binding)] };
}

export function generateModel(seed: number): Model {
  try {
    return modelOf(seed);
  } catch (error) {
    if (!(error instanceof TooMany)) throw error;
    // Rarely, the variables have too many assignments together. A far seed then stands in.
    return generateModel(seed + FAR);
  }
}

function modelOf(seed: number): Model {
  const world = new World(seed);
  const { random, types, definitions, declarations } = world;
  declareTypes(world);
  if (world.richForms) nameFields(world);
  declareParameters(world);
  const sized = world.sizes ? random.pick(recursiveTypes(world)) : undefined;
  declareVariables(world, sized);
  defineHelper(world);
  defineOperators(world);
  defineFunctions(world);
  const themes = [...(sized ? sizeThemes(world, sized) : []), ...chooseThemes(world)];

  // JSON writes a member that an enum constructor made in a way of its own.
  const suitsJson = !types.some(
    (type) => type.kind === 'enum' && type.constructors.some(({ fields }) => fields.length),
  );
  const dataFormat = suitsJson && random.chance(0.4) ? 'json' : 'dzn';
  const reversed = random.chance(0.1);
  const growth = new Growth(world, { types, definitions, declarations, constraints: [], dataFormat, reversed });

  for (let left = random.pick([0, 1, 1, 2, 2]); left > 0; left--) {
    let added: Declaration;
    growth.add(
      () => ({ declarations: [(added = definedVariable(growth.place))] }),
      (answers, before) =>
        answers.length * 3 >= before &&
        (added.binding.fixed || varies(answers, ({ assignment }) => assignment[added.binding.id])),
    );
  }
  const narrows = (answers: Answer[], before: number): boolean =>
    answers.length < before && answers.length * 6 >= before;
  for (const theme of themes) {
    growth.add(() => {
      const constraint = theme(growth.place);
      return constraint && { constraints: [constraint] };
    }, narrows);
  }
  for (let left = random.pick([1, 1, 2, 2, 3]) - Math.ceil(growth.model.constraints.length / 2); left > 0; left--) {
    growth.add(() => {
      const place = { ...growth.place, positive: true };
      const called = random.chance(0.35) && random.pick([call, call, repeatedCall])(BOOL, shallow(place, 2));
      return { constraints: [called || condition(place)] };
    }, narrows);
  }
  if (seed % OPTIMISED_EVERY === 0) {
    const sense = random.pick(['minimize', 'maximize'] as const);
    const type = random.pick([INT, ...world.extendedTypes, ...world.extendedTypes].filter((each) => !hasFloat(each)));
    growth.add(
      () => ({ objective: { sense, value: exact(type, shallow(growth.place, 2)) } }),
      (answers) => varies(answers, ({ objective }) => objective!),
    );
  }
  if (world.richForms && !growth.model.objective && seed % LEXICOGRAPHIC_EVERY === 0) {
    const sense = random.pick(['minimize', 'maximize'] as const);
    growth.add(
      () => ({ objective: { sense, value: lexicographicObjective(shallow(growth.place, 1)) } }),
      (answers) => varies(answers, ({ objective }) => objective!),
    );
  }
  if (random.chance(0.12)) growth.model.search = searchOver(growth.place);
  if (random.chance(0.8)) {
    growth.model.shown = [];
    const place = { ...growth.place, evaluated: true };
    if (random.chance(0.5)) {
      growth.add(
        () => ({ shown: [exact(random.chance(0.3) ? BOOL : typeAtHand(place), place)] }),
        (answers) => varies(answers, ({ shown }) => shown[0]),
      );
    }
  }
  return withoutUnused(growth.model);
}
