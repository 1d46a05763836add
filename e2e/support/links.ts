import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const proseOf = (file: string): string => readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');

/** The anchors that GitHub and npm give a page's headings. */
const anchorsOf = (file: string): string[] =>
  [...proseOf(file).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

/** The links and pictures of a Markdown page that lead to no file or no heading under `root`. */
export function deadLinksIn(root: string, page: string): string[] {
  const file = join(root, page);
  const links = proseOf(file).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
  function isDead(link: string): boolean {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    if (!target.startsWith(root) || !existsSync(target)) return true;
    return anchor !== undefined && !anchorsOf(target).includes(anchor);
  }
  return links.filter(isDead).map((link) => `${page}: ${link}`);
}
