import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

const BINARY = process.env.TAKT_BIN ?? path.resolve(import.meta.dirname, "../../target/debug/takt");

/** The part of `takt show --json` that tests compare pages with. */
export interface LineState {
  credit: string;
  remaining: Record<string, number | "unlimited">;
}

/** A running `takt demo` on the database in `folder`, and the command line on that database. */
export class Takt {
  private constructor(
    readonly folder: string,
    readonly url: string,
    readonly stop: () => Promise<void>,
  ) {}

  static async start(folder: string): Promise<Takt> {
    // It runs outside the checkout, so it can serve only what it carries.
    const server = spawn(BINARY, ["demo", "--listen", "127.0.0.1:0", ...database(folder)], {
      cwd: folder,
      env: { ...process.env, TAKT_LOG: "error" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exit = once(server, "exit");
    const stop = async (): Promise<void> => {
      server.kill();
      await exit;
    };
    for await (const line of createInterface(server.stdout)) {
      const url = /http:\/\/\S+/.exec(line)?.[0];
      if (url !== undefined) return new Takt(folder, url, stop);
    }
    await exit;
    throw new Error(`${BINARY} ended without printing its address`);
  }

  async run(...args: string[]): Promise<string> {
    return (await promisify(execFile)(BINARY, [...args, ...database(this.folder)], { cwd: this.folder })).stdout;
  }

  async show(number: string): Promise<LineState> {
    return JSON.parse(await this.run("show", number, "--json")) as LineState;
  }

  /** Each record is `kind,direction,peer,quantity,country`, and starts at `start`. */
  async importUsage(number: string, start: Date, records: string[]): Promise<void> {
    const time = start.toISOString().replace(/\.\d+/, "");
    const rows = records.map((record, index) => `${time}-${String(index)},${number},${time},${record}`);
    const file = path.join(this.folder, "usage.csv");
    await writeFile(file, ["id,line,start,kind,direction,peer,quantity,country", ...rows, ""].join("\n"));
    await this.run("import", "usage", file);
  }
}

function database(folder: string): string[] {
  return ["--database", `sqlite://${path.join(folder, "demo.db")}`];
}
