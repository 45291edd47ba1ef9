name: Bug report
description: Railgate gave a wrong result, lost a result, or failed unexpectedly.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: >
        Issues are public. Remove API keys, tokens and private test data from everything that you paste.
        To report a vulnerability, use **Report a vulnerability** on the Security tab instead.
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: textarea
    id: reproduce
    attributes:
      label: How to reproduce it
      description: The workflow step or command, your rules file, and the smallest result file that shows the problem.
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Log
      description: Railgate's output. For a problem with TestRail or GitHub, add the output of `railgate doctor`.
      render: text
  - type: input
    id: version
    attributes:
      label: Railgate version
      description: The output of `railgate --version`, or the tag or commit in `uses`.
    validations:
      required: true
  - type: input
    id: environment
    attributes:
      label: Environment
      description: Your CI service, operating system, Node.js version, test runner, and TestRail Cloud or Server version.
