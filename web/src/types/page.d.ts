// What the page keeps, and how it describes what is on show.

type Allocation = Map<string, string[]>;
type Pair = [agent: string, item: string];
type Task = "solve" | "repair";
type Worded<T> = T & { words: string };

/** An agent or an item of null means "nobody" or "nothing". */
interface Holding { agent: string | null; item: string | null }
interface Held { agent: string; item: string }

type RuleValue = string | number | boolean | null;
type Rules = Record<string, RuleValue>;
interface SearchChoices { fairness: string; goals: string[]; totals?: string[]; price?: boolean; seconds: number; seed: number }
/** `applied` counts the remedies that discarding the repair takes back. */
interface RepairChoices { kept: Pair[]; keepSizes: boolean; fill: boolean; improve?: boolean; applied?: number }

interface Outcome { id: string | null; status: string; moves: Move[]; goals?: Goal[] }
type Success = Found & Outcome & { allocation: Allocation };
type Failure = NotFound & Outcome & { allocation: null };
/** `basis` is the state that it was made for, and `found` its allocation. Work of the first releases has neither. */
type Run = Omit<Success, "allocation"> & { task: Task; request: Job; basis?: string; found?: Bundles };

interface Pending {
  task: Task;
  request: Job;
  /** The name under which the server runs it. */
  search?: string;
  basis?: string;
  /** The fingerprint of the allocation when it began. */
  before?: string;
  choices?: RepairChoices;
  answer?: Success | Failure;
  refusal?: string;
}

interface Running { connection: AbortController; id: string; progress: Progress | null; isStopping: boolean }

/** Everything that the user has decided. Projects store it, so a field may be added and none may change. */
interface Work {
  step: string;
  /** The preferences, and the files beside them by their flag. */
  file: FileName | null;
  sideFiles: Record<string, FileName>;
  /** How to read the file: a value by flag. */
  answers: Record<string, string>;
  situation: string | null;
  /** The rules for everybody that differ from the situation's: a value by flag, or null for the file's own. */
  rules: Rules;
  columnRules: Worded<ColumnRule & { side: Side }>[];
  /** The limits that were stated as sentences. */
  sentences: string[];
  edits: Worded<Edit>[];
  gone: string[];
  /** The two names of each person or item that a newer export has renamed. */
  renamed: [side: Side, older: string, newer: string][];
  search: SearchChoices;
  allocation: Allocation | null;
  /** The pairs that were made by hand since the last search. */
  byHand: Pair[];
  /** Every pair that a review system may have been given. An upload clears those that moved. */
  published: Allocation;
  /** The pairs that the review system's own file had, and that no upload has cleared. An upload leaves them alone. */
  standing: Pair[];
  /** The search whose allocation was last taken: its request, and what was said of it. */
  run: Run | null;
  /** A search that is under way, or whose answer has not been taken. */
  pending: Pending | null;
  view: string;
  past: Change[];
  future: Change[];
}

/** Some fields of the work. `bundles` replaces some bundles of the allocation. */
type Fields = Partial<Work> & { bundles?: Allocation };
interface Change { label: string; before: Fields; after: Fields }

interface Reading extends Omit<ReadingDocument, "warnings"> {
  warnings: { place: string; text: string }[];
  file: string;
  agentNumbers: Map<string | null, number>;
  itemNumbers: Map<string | null, number>;
}
interface Review extends ReviewDocument { reading: Reading }

interface Situation {
  key: string;
  title: string;
  about: string;
  words: Record<string, string>;
  rules(source: Reading): Rules;
}

interface Example {
  key: string;
  title: string;
  about: string;
  file: string;
  sideFiles?: Record<string, string>;
  situation: string;
}

/** An attribute's value, or a handler of an event. */
type Properties = Record<string, unknown>;
interface Described { tag: string; properties: Properties; children?: View[]; inputs?: unknown[]; build?(): Described }
type View = Described | string | number | false | null | undefined | View[];
/** The value and the label of one choice. */
type Choice = string[];
type Action = () => unknown;
type Edited = Event & { target: HTMLInputElement };
type Drag = DragEvent & { currentTarget: Element; dataTransfer: DataTransfer };
