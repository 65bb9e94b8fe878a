import type { Definition, NodeContext } from '../plugins/definitions.ts';
import type { Args, Props } from '../plugins/props.ts';

export interface MapperDefinition<P extends Props = Props> extends Definition<P> {
  /** Writes parts of a reply to the data. What it throws is reported at its line. */
  map(args: Args<P>, reply: unknown, context: Omit<NodeContext, 'owner'>): void;
}

export const defineMapper = <P extends Props>(definition: MapperDefinition<P>): MapperDefinition<P> => definition;
