/** What the compiler knows of MiniZinc's own library. The build reads it from the `minizinc` package. */
export interface Library {
  /** Every path that an `include` may name, such as `globals.mzn`. */
  files: string[];
  /** Functions, predicates, annotations, constants and enum members, by name; an operator's is unquoted. */
  entries: Record<string, LibraryEntry[]>;
}

export interface LibraryEntry {
  /**
   * The item as MiniZinc text that parses, without body, value or annotations:
   * `function var int: abs(var int: x)`. Default arguments stay. An enum member has its enum's whole declaration.
   */
  signature: string;
  /** The include path of the declaring file. */
  file: string;
  /** True when a model sees it without any `include`. */
  implicit: boolean;
}

/** The documentation comments as Markdown: for each name, one text per entry of `Library.entries`, empty if it has none. */
export type LibraryDocs = Record<string, string[]>;
