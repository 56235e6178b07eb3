#!/usr/bin/env node
import { host, loadProgram } from './load-program.ts';

void loadProgram().program.main(process.argv.slice(2), host);
