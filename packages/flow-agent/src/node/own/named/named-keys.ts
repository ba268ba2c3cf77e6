import { entryCode, storableKey } from "flow-format/internal";
import { Control, type Shared } from "../../shared/memory.js";
import type { Dialect } from "../../shared/named.js";
import { inspection } from "../record/inspection.js";
import type { Recording } from "../record/recording.js";
import { httpKey } from "./http-key.js";
import { sqlKey } from "./sql-key.js";

const KINDS = ["sql", "http", "catch"] as const;
type Kind = (typeof KINDS)[number];

const MAX_KEYS = 10_000;

/** How many statements are remembered as they were written, and the longest. */
const MAX_STATEMENTS = 1000;
const MAX_STATEMENT_LENGTH = 4000;

/** As arguments, these take 64 KB of the stack. */
const STACK_ROOM = new Array(8192).fill(0);

/** A part of a string keeps the whole of it alive, and a copy does not. */
const copyOf = (text: string): string => Buffer.from(text, "utf16le").toString("utf16le");

const codeOf = (id: number): number => entryCode(id) || ~id;

/** Gives one thread the probe's codes for named calls, or undefined if the recording has stopped. */
export class NamedKeys {
  private readonly codes = new Map<string, number>();
  private readonly statements = new Map<string, { dialect: Dialect; code: number }>();
  /** The code of `<other>`, for each kind that takes no more keys. */
  private readonly others = new Map<Kind, number>();

  constructor(
    private readonly shared: Shared,
    private readonly recording: Recording,
  ) {}

  sql(text: string, dialect: Dialect): number | undefined {
    const { statements } = this;
    const isShort = text.length <= MAX_STATEMENT_LENGTH;
    const known = isShort ? statements.get(text) : undefined;
    if (known?.dialect === dialect) return known.code;
    const code = this.find("sql", sqlKey(text, dialect));
    if (statements.size >= MAX_STATEMENTS) statements.clear();
    if (isShort && code !== undefined) statements.set(copyOf(text), { dialect, code });
    return code;
  }

  http(method: string, url: string): number | undefined {
    return this.find("http", httpKey(method, url));
  }

  /** What has no class that can be read is named by its type. */
  caught(value: unknown): number | undefined {
    const name = inspection.classOf(value) ?? (value === null ? "null" : typeof value);
    const key = `catch#${name}`;
    const known = this.codes.get(key);
    if (known !== undefined) return known;
    // A stack overflow is caught with little room left. If there is none for the files, this throws first.
    Reflect.apply(codeOf, undefined, STACK_ROOM);
    return this.find("catch", key);
  }

  private find(kind: Kind, text: string): number | undefined {
    const key = storableKey(text);
    return (
      this.codes.get(key) ??
      this.others.get(kind) ??
      this.recording.attempt(() => this.add(kind, copyOf(key)))
    );
  }

  /** Under the lock. */
  private add(kind: Kind, key: string): number | undefined {
    const { recording, codes } = this;
    const { control } = this.shared;
    const count = Control.namedKeys + KINDS.indexOf(kind);
    const isNew = recording.currentMapping().idOf(key) === undefined;
    if (isNew && control[count] >= MAX_KEYS) return this.close(kind, count);
    const [id] = recording.idsOf([key]) ?? [];
    if (id === undefined) return undefined;
    if (isNew) control[count]++;
    codes.set(key, codeOf(id));
    return codeOf(id);
  }

  /** No thread adds another key of this kind, so from now on the mapping need not be read. */
  private close(kind: Kind, count: number): number | undefined {
    const { recording } = this;
    const { control } = this.shared;
    const other = `${kind}#<other>`;
    const [id] = recording.idsOf([other]) ?? [];
    if (id === undefined) return undefined;
    for (const [key, each] of recording.currentMapping().entries())
      if (key.startsWith(`${kind}#`)) this.codes.set(key, codeOf(each));
    this.others.set(kind, codeOf(id));
    if (control[count] === MAX_KEYS) {
      control[count]++;
      recording.tellUser(`more than 10,000 ${kind} keys; later ones are recorded as ${other}`);
    }
    return codeOf(id);
  }
}
