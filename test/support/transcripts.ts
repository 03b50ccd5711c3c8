import { argumentsIn, satlens } from './cli.js';

/** A pipeline of `satlens` commands, without a shell. Returns all that it shows. */
function runPipeline(line, cwd) {
  let [input, errors] = ['', ''];
  for (const command of line.split(/ \| (?=satlens)/)) {
    const { stdout, stderr } = satlens(argumentsIn(command), { cwd, input });
    [input, errors] = [stdout, errors + stderr];
  }
  return errors + input;
}

/** The same transcript, but each `$ satlens …` line is followed by what it shows now. */
export function replay(transcript, cwd) {
  return transcript.replace(
    /^\$ (.*)\n(?:(?!\$ ).*\n)*/gm,
    (_, line) => `$ ${line}\n${runPipeline(line, cwd)}`,
  );
}
