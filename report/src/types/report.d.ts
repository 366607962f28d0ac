// What PairData.java writes, and what the report's scripts make of it.

type Content = Node | string | Content[];
type Attributes = Record<string, string | number | boolean>;

interface PairData {
  maxEnvy: number;
  unlimited: number;
  everyone: number;
  items: string[];
  agents: Agent[];
}

/** A gap is [rank, size, own, other, excess], and 0 stands for none. */
interface Agent {
  number: number;
  name: string;
  weight: number;
  goodTiers: number;
  bundle: number[];
  ranks: number[];
  labels: Record<number, string>;
  allowed: Record<number, { goods: number[]; chores: number[] }>;
  gaps: (0 | (0 | number[])[])[];
}

interface Entry { name: string; rank: number; mine: boolean; removed?: boolean }

interface Step {
  rank: number;
  label: string;
  own: number;
  other: number;
  /** Whichever count can cause envy. */
  rival: number;
  /** How high the rival may be, or null for no limit. */
  allowed: number | null;
  /** The envy, at the step with the widest gap. */
  peak: number;
  entries: Entry[];
}

interface Side {
  chores: boolean;
  steps: Step[];
  removed: Entry[];
  gap: { size: number; own: number; theirs: number; excess: number };
}

interface Square { button: HTMLElement; agent: Agent; other: Agent; envy: number }
interface EnvyMap { figure: HTMLElement; data: PairData; squares: Square[] }
