import { once } from "node:events";
// On Windows npm is a batch file, which Node's own `spawn` cannot start.
import spawn from "cross-spawn";

/**
 * Runs a program in a folder, in the user's sight, and tells whether it succeeded. Microsoft's
 * add-in tools exit with 0 even when they fail, so a line that starts with "Error:" counts too.
 */
export async function runProgram(program: string, args: string[], cwd: string): Promise<boolean> {
  const child = spawn(program, args, { cwd, stdio: ["inherit", "inherit", "pipe"] });
  let complaints = "";
  child.stderr?.on("data", (chunk) => {
    complaints += chunk;
    process.stderr.write(chunk);
  });
  const [exitCode] = await once(child, "close").catch(() => [1]);
  return exitCode === 0 && !/^Error:/m.test(complaints);
}
