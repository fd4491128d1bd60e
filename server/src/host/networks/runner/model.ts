import { Tensor } from 'onnxruntime-common';
import type { Inputs, Outputs } from '../../../core';

export type Tensors = Readonly<Record<string, Tensor>>;

/** A loaded network. */
export type Model = (feeds: Tensors) => Tensors | Promise<Tensors>;

/** Errors reach us as exceptions, so the runtime is to print only fatal ones. */
export const QUIET = { logSeverityLevel: 4 } as const;

export function toTensors(inputs: Inputs): Tensors {
  return Object.fromEntries(Object.entries(inputs).map(([name, values]) => [name, new Tensor('int32', values)]));
}

export function toOutputs(tensors: Tensors): Outputs {
  return Object.fromEntries(Object.entries(tensors).map(([name, { data }]) => [name, data as Float32Array]));
}
