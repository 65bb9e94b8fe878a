import { list, literal, location, map, type Placement } from '../../../src/view/index.ts';

export const addressProps = {
  params: map('The location for each parameter, by its name.', location('A place in the data.'), { required: true }),
  push: list(
    'The parameters whose change adds a history entry. Any other replaces the current one.',
    literal('A name in `params`.', { type: 'string' }),
  ),
  in: literal('The part of the address that holds the parameters.', { default: 'query', oneOf: ['query', 'hash'] }),
};

export type AddressPlacement = Placement<typeof addressProps>;
