import { KEYWORDS, OPERATORS } from '../../../../owl/manchester/keywords';

const PIECES = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<[^\s<>]*>|[^\s()[\]{},"']+|./gs;

const isKeyword = (piece: string) => OPERATORS.includes(piece) || KEYWORDS.includes(piece.replace(/:$/, ''));

/** Manchester syntax as Railgraph writes it, with its keywords in colour. */
export const Highlighted = ({ text }: { readonly text: string }) =>
  [...text.matchAll(PIECES)].map(({ 0: piece, index }) =>
    isKeyword(piece) ? (
      <span key={index} className="manchester-keyword">
        {piece}
      </span>
    ) : (
      piece
    ),
  );
