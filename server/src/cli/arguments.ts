import { InvalidArgumentError } from 'commander';

export function wholeNumber(written: string): number {
  if (!/^\d+$/.test(written)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(written);
}

export function positiveInteger(written: string): number {
  if (!/^0*[1-9]\d*$/.test(written)) throw new InvalidArgumentError('It must be a whole number from 1 up.');
  return Number(written);
}
