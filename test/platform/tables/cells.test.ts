import {
  type CellType,
  dateCell,
  decimalCell,
  monthCell,
  percentCell,
  wonCell,
} from '../../../server/platform/tables';

function read<T>(type: CellType<T>, cells: string[], header = '') {
  return cells.map(type({ header, cells, date1904: false }));
}

test.each([
  '2024년 1월 2일',
  '2024-01-02 15:30:00',
  '2024.01.02 (화)',
  '2024-01-02 오후 3:30',
  '2024-01-01T15:00:00Z',
  '２０２４／０１／０２',
  '2-Jan-2024',
  'Jan 2, 2024',
  '45293.5',
])('%s is 2024-01-02', (text) => {
  expect(read(dateCell, [text])).toEqual(['2024-01-02']);
});

test('the order of day and month comes from the column or not at all', () => {
  expect(read(dateCell, ['01/02/2024', '13/02/2024'])[0]).toBe('2024-02-01');
  expect(read(dateCell, ['01/02/2024', '01/13/2024'])[0]).toBe('2024-01-02');
  expect(() => read(dateCell, ['01/02/2024'])).toThrow('순서');
  expect(() => read(dateCell, ['24/01/02'])).toThrow('날짜로 읽을 수 없습니다');
});

test.each(['2024-01', '2024/1', '202401', '2024.01', '2024년 1월', 'Jan-24', '2024-01-31', '45292'])(
  '%s is January 2024',
  (text) => expect(read(monthCell, [text])).toEqual(['2024-01']),
);

test('2024.1 is settled by its neighbours, and a daily figure is no month', () => {
  expect(read(monthCell, ['2024.09', '2024.1'])[1]).toBe('2024-10');
  expect(read(monthCell, ['2024.1', '2024.2'])[0]).toBe('2024-01');
  expect(() => read(monthCell, ['2024.1'])).toThrow('1월인지 10월인지');
  expect(() => read(monthCell, ['2024-01-15'])).toThrow('일별');
});

test('a bare percent is read in percent, unless it may be a fraction', () => {
  expect(read(percentCell, ['2.35', '2.35 %', '0.05%'])).toEqual(['0.0235', '0.0235', '0.0005']);
  expect(() => read(percentCell, ['0.05'], '금리(%)')).toThrow('백분율인지 소수인지');
  expect(() => read(percentCell, ['0.0235'])).toThrow('백분율인지 소수인지');
});

test('amounts are whole won in the unit of the header', () => {
  expect(read(wonCell, ['300,000', '₩300,000', '30만원', '300000.00'])).toEqual(Array(4).fill('300000'));
  expect(read(wonCell, ['30', '500원'], '보험료(만원)')).toEqual(['300000', '500']);
});

test.each(['300,00', '300.000', '-1', '1.5', '1.2E+11', '0x10'])('%s is no amount', (text) => {
  expect(() => read(wonCell, [text])).toThrow();
});

test('a stray comma among points is a mistake, not a decimal mark', () => {
  expect(() => read(decimalCell, ['345.67', '345,67'])).toThrow('숫자로 읽을 수 없습니다');
});
