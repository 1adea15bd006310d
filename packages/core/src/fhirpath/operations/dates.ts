import { Decimal } from '../../model/decimal.js';
import { fromItem, type Value } from '../item.js';
import { Moment, type MomentType } from '../moment.js';
import { Failure } from '../stop.js';
import { onValue, type Operation, type Operations } from './operation.js';

export const dateOperations: Operations = {
  'now/0': present('DateTime', 0),
  'today/0': present('Date', 0, 10),
  'timeOfDay/0': present('Time', 11, -1),
  'yearOf/0': part(0),
  'monthOf/0': part(1),
  'dayOf/0': part(2),
  'hourOf/0': part(3),
  'minuteOf/0': part(4),
  'secondOf/0': part(5),
  'millisecondOf/0': onMoment(({ local }) => {
    const [, fraction] = local.split('.');
    return fraction && Number(fraction.padEnd(3, '0').slice(0, 3));
  }),
  'timezoneOffsetOf/0': onMoment(({ zone }) => {
    const hours = Number(zone.slice(1, 3)) + Number(zone.slice(4)) / 60;
    return zone ? new Decimal(String(zone.startsWith('-') ? -hours : hours)) : undefined;
  }),
  'dateOf/0': onMoment(({ local, isTimeOfDay }) => (isTimeOfDay ? undefined : Moment.parse(local.slice(0, 10)))),
  'timeOf/0': onMoment(({ local }) => Moment.parse(local.replace(/^\d{4}[^T]*T?/, ''), 'Time')),
};

/** In UTC, so that a verdict is the same on every machine. */
function present(type: MomentType, start: number, end?: number): Operation {
  return (_, __, ___, { host }) => fromItem(Moment.parse(host.state(Clock).now.slice(start, end), type));
}

/** Stands still for one input. */
class Clock {
  readonly now = new Date().toISOString();
}

function onMoment(read: (moment: Moment) => Value | undefined): Operation {
  return onValue((value) => {
    if (!(value instanceof Moment)) throw new Failure();
    return read(value);
  });
}

/** As written, in the value's own zone. */
function part(index: number): Operation {
  return onMoment(({ local, isTimeOfDay }) => local.split(/\D/).map(Number)[isTimeOfDay ? index - 3 : index]);
}
