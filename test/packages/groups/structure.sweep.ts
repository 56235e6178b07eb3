import { checkSample, MOST_QUICK_DEGREE } from './algorithm-checks.ts';

checkSample((degree) => degree > MOST_QUICK_DEGREE);
