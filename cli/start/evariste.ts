#!/usr/bin/env node
import { host, loadProgram } from './load-program.ts';

void loadProgram(process.argv[2]).program.main(process.argv.slice(2), host);
