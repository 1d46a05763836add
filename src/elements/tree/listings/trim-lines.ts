import { hasOnlyEscapes } from './escapes.js';

/** The file in which macOS keeps a folder's icon has a carriage return at the end of its name. */
const MAC_ICON = /(?:^|\/)Icon\r$/;

/** Every folder that these paths lie in. */
function foldersOf(paths: readonly string[]): Set<string> {
  const folders = new Set<string>();
  for (let path of paths) {
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/')) {
      path = path.slice(0, end);
      if (folders.has(path)) break;
      folders.add(path);
    }
  }
  return folders;
}

/**
 * Trims each line, since white space around it usually comes from copying or mixed line ends. It is
 * kept where the listing shows that it is part of a name.
 */
export function trimLines(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.trim());
  const paddedCount = lines.filter((line, at) => trimmed[at] && line !== trimmed[at]).length;
  if (paddedCount === 0) return trimmed;

  const firstSpelling = new Map<string, string>();
  const spelledTwice = new Set<string>();
  lines.forEach((line, at) => {
    if (!firstSpelling.has(trimmed[at])) firstSpelling.set(trimmed[at], line);
    if (firstSpelling.get(trimmed[at]) !== line) spelledTwice.add(trimmed[at]);
  });
  const folders = foldersOf(trimmed);
  const isPaddingRare = paddedCount * 2 <= trimmed.filter(Boolean).length;
  const listsFilesOnly = !lines.some((line) => folders.has(line) || line.endsWith('/'));
  const hasPlainLine = lines.some((line) => line && !line.endsWith('\r'));
  const mayBeEscaped = lines.every(hasOnlyEscapes);

  return lines.map((line, at) => {
    const name = trimmed[at];
    if (!name || name === line) return name;
    const wouldMerge =
      spelledTwice.has(name) ||
      (isPaddingRare && listsFilesOnly && line.endsWith(' ') && folders.has(name));
    const isFolderName = line !== line.trimEnd() && folders.has(line.trimStart());
    const isEscapedSpace = mayBeEscaped && line.endsWith('\\ ');
    const isIcon = hasPlainLine && MAC_ICON.test(line);
    return wouldMerge || isFolderName || isEscapedSpace || isIcon ? line : name;
  });
}
