// What the routes take and give. The classes of web/internal/api write these documents.

interface FileName { name: string; id: string }
type Side = "agents" | "items";
type Bundles = Record<string, string[]>;
type Amount = "copies" | "minItems" | "maxItems" | "weights";

interface ColumnRule { kind: string; column: string; value: string; amount: string }

interface Edit {
  nouns?: Record<string, string>;
  set: string;
  agent?: string;
  item?: string;
  name?: string;
  on?: boolean;
  value?: number | string | null;
  /** Of a remedy. */
  kind?: string;
  rule?: string;
  owners?: string[];
  items?: string[];
  /** Of a limit. */
  agents?: string[];
  per?: string;
  orNone?: boolean;
  min?: number;
  max?: number;
}

interface Source {
  file: FileName;
  sideFiles: Record<string, FileName>;
  flags: { flag: string; value: string }[];
  columnRules: ColumnRule[];
  edits: Edit[];
  labels?: Record<string, string>;
}

interface Job { source: Source; allocation?: Bundles; options?: { fairness?: string; objective?: string; price?: boolean; without?: string[] } }

interface Table {
  columns: { letter: string; header: string; role: string; use: string; flag: string }[];
  /** The sheet that was read, if the file is a workbook. */
  sheet: string;
  rows: string[][];
  rowCount: number;
  columnCount: number;
  sheets: string[];
}

interface Control { control: string; values: string[]; typed: string }
type Message = (string | Control)[];

interface Doubt { question: string; choices: { label: string; outcome: string; flags: Record<string, string> }[] }

/** The document beside a refusal. `isPassing` is the page's own mark for trouble that may end by itself. */
interface Details { isPassing?: boolean; missing?: string; doubt?: Doubt; table?: Table | null }

interface Attribute {
  side: Side;
  column: string;
  isNumeric: boolean;
  /** Whether its values could put people in an order. */
  isOrdered: boolean;
  isUsed: boolean;
  use: string;
  /** A rule on the column, or else a sentence, whose amount may still be a guess. */
  suggestion?: { kind: string; amount: string; sentence: string; starter: string; isComplete: boolean };
}

/** A column that a sentence may name. `term` is its shortest name there, and `prefixed` the one that says whose it is. */
interface ColumnChoice {
  side: Side | "pairs";
  column: string;
  term: string;
  prefixed: string;
  values: string[];
  isNumeric: boolean;
  isName: boolean;
}

/** The parts of a sentence, each as the sentence has it. */
interface SentenceTest { column: string; sign: string; values: string[] }
interface SentenceParts {
  groups: string[];
  total: string;
  amount: "at most" | "at least" | "exactly" | "range" | "none" | "all";
  least: string;
  most: string;
  orNone: boolean;
  tests: SentenceTest[];
}

interface ReadingDocument {
  titles: (string | null)[];
  warnings: Message[];
  table: Table | null;
  system: string;
  attributes: Attribute[];
  formats: { key: string; label: string; extension: string }[];
  agents: string[];
  items: string[];
  sample: { agent: string; tiers: { place: string; items: string[]; more: number }[] }[];
  scale: string[];
  hasScores: boolean;
  copies: number[];
  minItems: number[];
  maxItems: (number | null)[];
  weights: number[];
  pinned: string[][];
  leftovers: boolean;
  chores: boolean;
  unranked: string;
  hasMinimums: boolean;
  hasDates: boolean;
  hasOverlaps: boolean;
  /** `control` or `stated` is the rule or the sentence that made a limit. */
  limits: { name: string; sentence: string; control: string; stated: string }[];
  sentences: { sentence: string; agents: number; items: number; parts: SentenceParts }[];
}

interface Place { words: string; tone: string; isForbidden: boolean }
interface Part { count: number; words: string; tone: string }
interface Problem { agent: string | null; item: string | null; sentence: string; whyEnvious: string | null }

interface ReviewDocument {
  isFair: boolean;
  lead: string;
  headline: string;
  problems: Problem[];
  parts: Part[];
  lines: string[];
  waiting: string[];
  closed: string[];
  places: Place[];
  /** For each agent, pairs of an item's number and its place's. */
  held: number[][][];
  /** A header and the first rows, if the items have periods. */
  timetable?: string[][];
}

interface Wishes { places: Place[]; ofAgent: number[]; ofItem: number[]; isForbiddenByName: boolean }
interface Move { item: string; from: string | null; to: string | null }
interface Goal { value: number; bound: number | null; place?: string }
interface Progress { seconds: number; hasAllocation: boolean; lines: string[] }

interface Remedy {
  label: string;
  rules?: Rules;
  search?: Partial<SearchChoices>;
  repair?: Partial<RepairChoices>;
  edit?: Edit;
  liftsBan?: boolean;
}

interface Said { command: string; wasStopped: boolean; wasTimed?: boolean; lead: string; headline: string; lines: string[] }
interface Found extends Said { isProved: boolean; isUnfair?: boolean; standard: string; parts: Part[]; places: Place[]; quality: string[] }
interface NotFound extends Said { reason: string | null; demands: string[]; remedies: Remedy[] }

/** One line of a search that is followed: progress, the result, or a refusal's message. */
interface SearchLine {
  search?: string;
  progress?: Progress;
  result?: { status: string; allocation: Bundles | null; moves: Move[]; goals: Goal[] };
  /** The result's allocation and moves, where the page must tell an item's copies apart. */
  byCopy?: { allocation: Bundles; moves: Move[] };
  said?: Found | NotFound;
  message?: string;
}

interface Answers {
  about: { version: string; limits: { uploadBytes: number; searches: number } };
  allocation: { allocation: Bundles };
  cells: { rows: string[][]; separator: string };
  changes: Record<Side, { went: string[]; renamed: Record<string, string> }> & { lines: string[] };
  columns: { columns: ColumnChoice[] };
  sentence: { sentence: string };
  compare: { changes: { agent: string; effect: "better" | "worse" | "mixed" | "same" }[] };
  delete: { isDeleted: boolean };
  forget: object;
  import: { text: string };
  open: { revision?: string; text?: string };
  projects: { folder: string; names: string[] };
  save: { name: string; revision: string | null };
  read: ReadingDocument & Details;
  review: ReviewDocument & Details;
  /** `weight` is how much speaks against the file holding preferences, and `role` what it would be otherwise. */
  sheet: { letters: string[]; rows: { number: number; cells: string[] }[]; sheets: string[]; weight: number; role: string };
  stop: { stopped: boolean };
  wishes: Wishes;
}
