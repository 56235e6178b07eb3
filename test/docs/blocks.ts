import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export interface Block {
  language: string;
  /** From `file=NAME` after the language: the block is saved under that name for the commands that follow. */
  file?: string;
  code: string;
  line: number;
}

const FENCED = /^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms;

export function blocksOf(page: string): Block[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(FENCED)].map(({ 1: language, 2: file, 3: code, index }) => ({
    language,
    file,
    code,
    line: text.slice(0, index).split('\n').length,
  }));
}

/** The anchors of a page's headings, as GitHub spells them. */
export function anchorsOf(page: string): string[] {
  const prose = readFileSync(page, 'utf8').replace(FENCED, '');
  return [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The commands of a console block, each with the output shown under it. */
export function sessionOf(code: string): { command: string; shown: string }[] {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [, command, shown] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(part)!;
      return { command, shown };
    });
}

/** Output as it is compared: without times, which vary, or the blanks at the ends of lines. */
export const comparable = (text: string) =>
  text
    .replace(/ +\d+(\.\d+)? ms\b */g, ' TIME ')
    .replace(/\btime +/g, 'time ')
    .replace(/ +$/gm, '')
    .trim();
