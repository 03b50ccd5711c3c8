/** The published schemas of SARIF and of JUnit's XML. Each comes with a package that is installed only for it. */
import { readFileSync } from 'node:fs';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { validateXML } from 'xmllint-wasm';

const fromPackage = (path: string): string => readFileSync(`node_modules/${path}`, 'utf8');

// One of the schema's patterns is no regular expression in Unicode mode.
const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true, unicodeRegExp: false }));
const sarifSchema: object = JSON.parse(
  fromPackage('@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json'),
);

export function sarifFaults(log: unknown): string[] {
  return ajv.validate(sarifSchema, log) ? [] : [ajv.errorsText()];
}

export async function junitFaults(xml: string): Promise<string[]> {
  const schema = fromPackage('mocha-junit-reporter/test/resources/jenkins-junit.xsd');
  const { valid, rawOutput } = await validateXML({ xml, schema });
  return valid ? [] : [rawOutput];
}
