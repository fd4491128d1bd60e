import type { Step } from '../step';

/** Extracts a manual that no model is built from or fitted on, for the scripts in bench/. */
export const benchmarkText: Step = {
  name: 'benchmark-text',
  run(context) {
    context.log(`corpus/django.txt in the cache has ${context.corpus('django').length} sentences`);
  },
};
