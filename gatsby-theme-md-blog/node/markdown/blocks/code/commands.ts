/** `$`, `%` or an arrow, perhaps after `(venv)`, `ana@host:~` or `[ana@host ~]`. Then PowerShell's, and cmd's. */
const USER_PROMPT =
  /^\s*(?:\(\S+\) )?(?:(?:\[[^\]]+\]|[\w.-]+@[\w.-]+(?:[: ][^\s$#%]*)? ?|~[^\s$]* ?)[$#%]|[$%❯➜]|PS(?: [^>]*)?>)(?: |$)|^[A-Z]:\\[^>]*> ?/;
/** Beside another prompt, `#` starts a comment and `>` is output. */
const SESSION_PROMPTS = [USER_PROMPT, /^# /, /^> /];
const PYTHON_PROMPT = /^(?:>>>|\.\.\.)(?: |$)/;

function promptOf(lines: string[], language: string): RegExp | undefined {
  const first = lines.find((line) => line.trim() && !line.startsWith("#")) ?? "";
  if (/^(console|terminal|(sh|shell|bash)-?session)$/.test(language))
    return SESSION_PROMPTS.find((prompt) => lines.some((line) => prompt.test(line)));
  // A script cannot start with a prompt, so such a block is a session too.
  if (/^(sh|shell|bash|zsh|fish|powershell|pwsh|ps1|cmd|bat)$/.test(language) && USER_PROMPT.test(first))
    return USER_PROMPT;
  return /^(pycon|python|py)$/.test(language) && first.startsWith(">>> ") ? PYTHON_PROMPT : undefined;
}

/** Whether a shell would ask for another line: after `\`, a pipe or `&&`, in a quotation, or in a here-document. */
function isUnfinished(command: string): boolean {
  const [, , end] = /(?<!<)<<-? ?(["']?)([A-Za-z_]\w*)\1/.exec(command) ?? [];
  if (end) return !command.split("\n").some((line) => line.trim() === end);
  return /["']|(\\|\||&&)$/.test(command.replace(/\\.|'[^']*'|"(?:\\[^]|[^"\\])*"|\s#.*/g, "_"));
}

/** What was typed in a terminal session, without prompts and output. Nothing for other code. */
export function commandsOf(text: string, language = ""): string | undefined {
  const lines = text.split("\n");
  const prompt = promptOf(lines, language.toLowerCase());
  if (!prompt) return undefined;
  const commands: string[] = [];
  let continues = false;
  for (const line of lines) {
    if (prompt.test(line) && !(continues && line.startsWith("> "))) commands.push(line.replace(prompt, ""));
    else if (continues) commands.push(`${commands.pop()}\n${line.replace(/^>(?: |$)/, "")}`);
    else continue;
    // In Windows, `\` ends the name of a folder, and `^` or a backtick continues a line.
    const isWindows: boolean = /^(PS\b|[A-Z]:\\)/.test(line);
    continues = isWindows ? /[`^]$/.test(line) : prompt !== PYTHON_PROMPT && isUnfinished(commands.at(-1) ?? "");
  }
  return commands.join("\n").trimEnd() || undefined;
}
