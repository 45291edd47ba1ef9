import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { testsIn } from '../../support/results.js'

const read = name => testsIn(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)))

test('each assertion is a test, and an error of a request or script is a failure outside them', async () => {
  expect(await read('newman.json')).toMatchObject([
    { name: 'answers 200', status: 'passed', suite: ['Cart / C201 Add item'], description: 'Adds one item.' },
    { name: 'has a total', status: 'failed', message: 'expected 4 to equal 5' },
    { name: 'has vouchers', status: 'skipped' },
    { name: 'answers 200', status: 'passed' },
    { name: 'answers 200', status: 'failed' },
    { name: 'lists', status: 'passed' },
    { name: 'Cart / Pay', status: 'error', message: 'total is not defined', outsideTest: true },
    { name: 'Stock', status: 'error', message: 'socket hang up', outsideTest: true },
  ])
})

test('the names are those of the JUnit file of the same run', async () => {
  const names = tests => tests.map(({ classname, name, suite }) => [classname, name, suite]).sort()
  expect(names(await read('newman.json'))).toEqual(names(await read('runs/newman-same-run.xml')))
})

test('iterations are one test, whose details name each that failed', async () => {
  const tests = await read('runs/newman-iterations.json')
  expect(tests).toHaveLength(8)
  expect(tests[1].details).toMatch(/^Iteration 1: [^]*\nIteration 2: /)
})

test('--bail is a run that stopped early', async () => {
  expect((await read('runs/newman-bail.json')).slice(3)).toMatchObject([{ name: 'Test run', status: 'error' }])
})
