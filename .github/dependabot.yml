# The libraries are bundled: a pull request that changes the lock file also needs `npm run bundle`.
version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      compatible:
        update-types: [minor, patch]
    ignore:
      # The types follow the oldest Node that is supported.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']
      # Its newer releases leave Node 20 behind, without a new major version.
      - dependency-name: '@aws-sdk/*'

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    groups:
      actions:
        patterns: ['*']
