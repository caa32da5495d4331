import { StringDecoder } from 'node:string_decoder';
import { Parser } from 'htmlparser2';
import JSZip from 'jszip';
import { refuseFile } from '../problems';

const MAX_UNPACKED_MEGABYTES = 200;
/** Far more than any tag or cell needs. The parser would hold a longer stretch whole. */
const LONGEST_STRETCH = 1024 * 1024;

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix, which 한셀 and .NET programs put on every tag. */
interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood between the last tag and this one. */
  close?(name: string, text: string): void;
}

/** A zip of XML parts, each read as a stream. What really comes out is counted, since declared sizes can be false. */
export class XmlArchive {
  private unpacked = 0;

  private constructor(private readonly zip: JSZip) {}

  static async open(bytes: Buffer): Promise<XmlArchive> {
    return new XmlArchive(await JSZip.loadAsync(bytes));
  }

  /** Resolves to whether there is such a part. */
  async read(path: string, { open, close }: XmlListener): Promise<boolean> {
    const [part] = this.zip.filter((name) => name.replace(/^\//, '').toLowerCase() === path.toLowerCase());
    if (!part) return false;
    const bare = (name: string): string => name.slice(name.indexOf(':') + 1);
    let text = '';
    let stretch = 0;
    let isWhole = false;
    let depth = 0;
    const parser = new Parser(
      {
        onopentag(name, attributes) {
          [text, stretch, depth] = ['', 0, depth + 1];
          open?.(bare(name), attributes);
        },
        ontext: (more) => void (text += more),
        onclosetag(name) {
          close?.(bare(name), text);
          text = '';
          isWhole = (depth -= 1) === 0;
        },
      },
      { xmlMode: true },
    );
    const decoder = new StringDecoder();
    await new Promise((resolve, reject) => {
      const stream = part.nodeStream().on('error', reject).on('end', resolve);
      stream.on('data', (chunk: Buffer) => {
        try {
          this.unpacked += chunk.length;
          stretch += chunk.length;
          if (this.unpacked > MAX_UNPACKED_MEGABYTES * 1024 * 1024 || stretch > LONGEST_STRETCH)
            refuseFile('압축을 푼 크기가 너무 큽니다. 필요한 표만 새 파일에 붙여 넣어 주세요.');
          parser.write(decoder.write(chunk));
        } catch (error) {
          stream.removeAllListeners('data').pause();
          reject(error);
        }
      });
    });
    if (!isWhole) throw new Error(`${path} is cut short.`);
    return true;
  }
}
