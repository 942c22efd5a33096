import { escapeXml } from '../../rdf/xml';
import type { Box, Diagram } from '../model';
import type { Look } from '../names';
import { grown, left, top } from '../notation/geometry';
import {
  baselineOf,
  colourOf,
  FONT_FAMILY,
  HALO_WIDTH,
  type Mark,
  type Paint,
  PRINT_PALETTE,
  STROKE_WIDTH,
} from './marks';
import { layersOf, pictureBox } from './scene';

/** What a picture of the diagram takes in, in whole pixels. */
export function frameOf(diagram: Diagram, look: Look): Box {
  const box = grown(pictureBox(diagram, look), 20);
  const even = (length: number) => 2 * Math.ceil(length / 2);
  return { x: Math.round(box.x), y: Math.round(box.y), width: even(box.width), height: even(box.height) };
}

const colour = (paint: Paint | undefined) => escapeXml(colourOf(paint, PRINT_PALETTE)).replaceAll('"', '');
/** XML 1.0 cannot hold control characters, even escaped. */
const plainText = (text: string) => escapeXml(text.replace(/\p{Cc}/gu, ' '));

function markSvg(mark: Mark): string {
  if ('path' in mark) {
    const dash = mark.dash ? ` stroke-dasharray="${mark.dash}"` : '';
    return `<path d="${mark.path}" fill="${colour(mark.fill)}" stroke="${colour(mark.stroke)}"${dash}/>`;
  }
  const halo = mark.halo ? ` stroke="${colour(mark.halo)}" stroke-width="${HALO_WIDTH}" paint-order="stroke"` : '';
  return `<text x="${mark.x}" y="${baselineOf(mark)}" font-size="${mark.size}" fill="${colour(mark.fill)}"${halo}>${plainText(mark.text)}</text>`;
}

export function diagramSvg(diagram: Diagram, look: Look): string {
  const frame = frameOf(diagram, look);
  const size = `width="${frame.width}" height="${frame.height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${left(frame)} ${top(frame)} ${frame.width} ${frame.height}" font-family="${FONT_FAMILY}" text-anchor="middle" stroke-width="${STROKE_WIDTH}" stroke-linejoin="round">`,
    `<title>${plainText(diagram.name)}</title>`,
    `<rect x="${left(frame)}" y="${top(frame)}" ${size} fill="${PRINT_PALETTE.ground}"/>`,
    ...layersOf(diagram, look).map(
      ({ at, marks }) => `<g transform="translate(${at.x} ${at.y})">${marks.map(markSvg).join('')}</g>`,
    ),
    '</svg>\n',
  ].join('\n');
}
