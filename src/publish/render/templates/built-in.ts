import type { BuiltIn } from '../../../job/template-files.js'

const JUNIT = `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Railgate" tests="{{totals.total}}" failures="{{totals.failed}}" errors="{{totals.error}}" skipped="{{totals.skipped}}" time="{{totals.seconds}}">
  {{#suites}}
  <testsuite name="{{name}}" tests="{{totals.total}}" failures="{{totals.failed}}" errors="{{totals.error}}" skipped="{{totals.skipped}}" time="{{totals.seconds}}">
    {{#tests}}
    <testcase name="{{name}}" classname="{{classname}}" time="{{seconds}}"{{#file}} file="{{file}}"{{/file}}>
      <properties>
        {{#properties}}
        <property name="{{name}}" value="{{value}}"/>
        {{/properties}}
        {{#tags}}
        {{^isProperty}}
        <property name="tag" value="{{name}}"/>
        {{/isProperty}}
        {{/tags}}
      </properties>
      {{#failed}}
      <failure message="{{message}}">{{details}}</failure>
      {{/failed}}
      {{#error}}
      <error message="{{message}}">{{details}}</error>
      {{/error}}
      {{#skipped}}
      <skipped message="{{message}}"/>
      {{/skipped}}
      {{#flaky}}
      {{#attempts}}
      <flakyFailure message="{{message}}" time="{{seconds}}"><stackTrace>{{details}}</stackTrace></flakyFailure>
      {{/attempts}}
      {{^attempts}}
      <flakyFailure/>
      {{/attempts}}
      {{/flaky}}
      {{#output}}
      <system-out>{{output}}</system-out>
      {{/output}}
    </testcase>
    {{/tests}}
  </testsuite>
  {{/suites}}
</testsuites>
`

const XUNIT = `<?xml version="1.0" encoding="UTF-8"?>
<assemblies>
  <assembly name="Railgate" test-framework="Railgate" run-date="{{build.date}}" run-time="{{build.time}}" total="{{totals.total}}" passed="{{totals.passed}}" failed="{{totals.failing}}" skipped="{{totals.skipped}}" errors="0" time="{{totals.seconds}}">
    <errors/>
    {{#suites}}
    <collection name="{{name}}" total="{{totals.total}}" passed="{{totals.passed}}" failed="{{totals.failing}}" skipped="{{totals.skipped}}" time="{{totals.seconds}}">
      {{#tests}}
      <test name="{{dottedName}}" type="{{classname}}" method="{{name}}" time="{{seconds}}" result="{{#passed}}Pass{{/passed}}{{#failing}}Fail{{/failing}}{{#skipped}}Skip{{/skipped}}"{{#file}} source-file="{{file}}"{{/file}}{{#line}} source-line="{{line}}"{{/line}}>
        <traits>
          {{#properties}}
          <trait name="{{name}}" value="{{value}}"/>
          {{/properties}}
          {{#tags}}
          {{^isProperty}}
          <trait name="Category" value="{{name}}"/>
          {{/isProperty}}
          {{/tags}}
        </traits>
        {{#failing}}
        <failure><message>{{message}}</message><stack-trace>{{details}}</stack-trace></failure>
        {{/failing}}
        {{#skipped}}
        <reason>{{message}}</reason>
        {{/skipped}}
        {{#output}}
        <output>{{output}}</output>
        {{/output}}
      </test>
      {{/tests}}
    </collection>
    {{/suites}}
  </assembly>
</assemblies>
`

const CTRF = `{
  "reportFormat": "CTRF",
  "specVersion": "0.0.0",
  "generatedBy": "Railgate",
  "results": {
    "tool": { "name": "Railgate" },
    "summary": {
      "tests": {{totals.total}},
      "passed": {{totals.passed}},
      "failed": {{totals.failing}},
      "skipped": {{totals.skipped}},
      "pending": 0,
      "other": 0,
      "start": {{build.startMs}},
      "stop": {{build.stopMs}}
    },
    "environment": { "branchName": "{{build.branch}}", "commit": "{{build.commit}}", "buildUrl": "{{build.url}}" },
    "tests": [
      {{#tests}}
      {
        "name": "{{name}}",
        "suite": ["{{classname}}{{^classname}}{{suite}}{{/classname}}"],
        "status": "{{#failing}}failed{{/failing}}{{^failing}}{{status}}{{/failing}}",
        "rawStatus": "{{status}}",
        "duration": {{durationMs}},
        {{#message}}
        "message": "{{message}}",
        {{/message}}
        {{#details}}
        "trace": "{{details}}",
        {{/details}}
        {{#file}}
        "filePath": "{{file}}",
        {{/file}}
        {{#line}}
        "line": {{line}},
        {{/line}}
        "flaky": {{flaky}},
        "retries": {{attempts.length}},
        "tags": [{{#tags}}"{{name}}"{{^last}}, {{/last}}{{/tags}}],
        "extra": { "annotations": [{{#properties}}{ "type": "{{name}}", "description": "{{value}}" }{{^last}}, {{/last}}{{/properties}}] }
      }{{^last}},{{/last}}
      {{/tests}}
    ]
  }
}
`

const LOG = `{{headline}}
{{counts}} in {{totals.duration}}
{{#build.commit}}
Commit {{build.shortSha}}{{#build.branch}} on {{build.branch}}{{/build.branch}}
{{/build.commit}}
{{#gates}}
{{#safeguard}}
Safeguard {{outcome}}: {{name}}. {{reason}}
{{/safeguard}}
{{^safeguard}}
Gate {{outcome}}: {{name}}, {{actual}} ({{limit}})
{{/safeguard}}
{{/gates}}

{{#tests}}
{{#passed}}PASS {{/passed}}{{#failed}}FAIL {{/failed}}{{#error}}ERROR{{/error}}{{#skipped}}SKIP {{/skipped}} {{fullName}} ({{duration}}{{#flaky}}, flaky{{/flaky}}{{#cases}}, C{{id}}{{/cases}})
{{#steps}}
        - {{status}}: {{summary}}
{{/steps}}
{{#failureLines}}
        {{.}}
{{/failureLines}}
{{/tests}}
`

/** `extension` selects the escaping, regardless of the output file's name. */
export const BUILT_IN_TEMPLATES: Record<BuiltIn, { source: string; extension: string }> = {
  junit: { source: JUNIT, extension: '.xml' },
  xunit: { source: XUNIT, extension: '.xml' },
  ctrf: { source: CTRF, extension: '.json' },
  log: { source: LOG, extension: '.log' },
}
