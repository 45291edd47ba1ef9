import { escapeUTF8 } from 'entities'

/** A JUnit file. A plain string is a passing test's name; `failure` and `skipped` are messages. */
export function junit(tests) {
  return `<testsuite name="Shop">${tests.map(test => testcase(typeof test === 'string' ? { name: test } : test)).join('\n')}</testsuite>`
}

function testcase({
  name,
  classname = 'Shop',
  time = 0.2,
  failure,
  details = '',
  skipped,
  properties = [],
  inside = '',
}) {
  const children = [
    failure && `<failure message="${escapeUTF8(failure)}">${escapeUTF8(details)}</failure>`,
    skipped && `<skipped message="${escapeUTF8(skipped)}"/>`,
    ...properties.map(
      ([key, value]) => `<properties><property name="${key}" value="${escapeUTF8(value)}"/></properties>`,
    ),
    inside,
  ]
  return `<testcase name="${escapeUTF8(name)}" classname="${escapeUTF8(classname)}" time="${time}">${children.filter(Boolean).join('')}</testcase>`
}

export const numbered = (amount, make) => Array.from({ length: amount }, (_, index) => make(index + 1))
