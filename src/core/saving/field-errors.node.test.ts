import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readFieldErrors } from './field-errors.js';

const bad = ['Bad'];
const coded = [{ message: 'Bad', code: 'invalid' }];
const DJANGO = ['title', 'lines-0-unit_price', 'lines-1-unit_price'];
const PHP = ['title', 'lines[0][unit_price]', 'lines[1][unit_price]'];
const RAILS = [
  'order[title]',
  ...[0, 17].map((at) => `order[lines_attributes][${at}][unit_price]`),
];
const DOTNET = ['Order.Title', 'Order.Lines[0].UnitPrice', 'Order.Lines[1].UnitPrice'];

for (const [shape, names, data] of [
  ['plain', PHP, { title: bad, 'lines[1][unit_price]': bad, form: bad }],
  ['Django', DJANGO, { title: coded, 'lines-1-unit_price': coded, __all__: coded }],
  [
    'a Django formset',
    DJANGO,
    { title: coded, lines: [{}, { unit_price: coded }], __all__: coded },
  ],
  [
    'Django REST framework',
    PHP,
    { title: bad, lines: [{}, { unit_price: bad }], non_field_errors: bad },
  ],
  ['Rails', RAILS, { title: bad, 'lines[1].unit_price': bad, base: bad }],
  [
    'Laravel',
    PHP,
    { message: 'Bad (and 2 more)', errors: { title: bad, 'lines.1.unit_price': bad, '': bad } },
  ],
  [
    'ASP.NET Core',
    DOTNET,
    {
      title: 'One or more…',
      status: 400,
      errors: { Title: bad, 'Lines[1].UnitPrice': bad, '': bad },
    },
  ],
  [
    'Spring',
    DOTNET,
    {
      status: 400,
      errors: ['title', 'lines[1].unitPrice', undefined].map((field) => ({
        field,
        defaultMessage: 'Bad',
      })),
    },
  ],
  [
    'Symfony',
    PHP,
    {
      title: 'Validation Failed',
      violations: ['title', 'lines[1].unitPrice', ''].map((propertyPath) => ({
        propertyPath,
        title: 'Bad',
      })),
    },
  ],
]) {
  it(`finds the fields in the errors of ${shape}`, () => {
    assert.deepEqual(readFieldErrors(data, names), { [names[0]]: bad, [names[2]]: bad, '': bad });
  });
}

it('finds an association, an item of a list, and a field named "message"', () => {
  const names = ['a[customer_id]', 'tags[]', 'a[message]'];
  assert.deepEqual(
    Object.keys(readFieldErrors({ customer: bad, 'tags.1': bad, message: bad }, names)),
    names,
  );
});

it('names what no field is for, and never guesses a row', () => {
  assert.deepEqual(readFieldErrors({ unit_price: ['is blank'] }, PHP), {
    '': ['unit_price: is blank'],
  });
});

it('finds nothing in a reason alone', () => {
  for (const data of [
    undefined,
    null,
    { detail: 'No' },
    { type: 'x', title: 'Bad Request', status: 400 },
  ]) {
    assert.deepEqual(readFieldErrors(data, PHP), {});
  }
});

it('reads FastAPI’s errors', () => {
  const detail = [['body', 'lines', 1, 'unit_price'], ['body']].map((loc) => ({ loc, msg: 'Bad' }));
  assert.deepEqual(readFieldErrors({ detail }, PHP), { [PHP[2]]: bad, '': bad });
});
