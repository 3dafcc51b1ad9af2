import { buffer } from "node:stream/consumers";
import { command } from "./packed-command.js";

export async function run(args, { stdin, stdout, stderr }) {
  const child = Bun.spawn([...command, ...args], {
    stdin: new Blob([await buffer(stdin)]),
    stderr: "pipe",
  });
  const [printed, said] = await Promise.all([child.stdout.text(), child.stderr.text()]);
  stdout.write(printed);
  stderr.write(said);
  return child.exited;
}
