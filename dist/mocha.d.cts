interface Build {
	/** On a pull request, the head commit, never the merge commit. */
	commit: string;
	/** A fork's branch is written `owner:branch`, so that it cannot be confused with a branch of this repository. */
	branch: string;
	/** `branch` is the name of a tag. */
	isTag?: boolean;
	pullRequest: number | null;
	/** Set if the CI system provides it. On GitHub, it is derived from the repository URL. */
	pullRequestUrl?: string;
	/** The branch that the pull request would merge into. */
	baseBranch: string;
	/** The event that started the build, such as `push`. Under `workflow_run`, the event of the triggering workflow. */
	event?: string;
	/** The build tested its branch itself. `pullRequest` and `baseBranch` are those of the branch's open pull request. */
	isPush?: boolean;
	id: string;
	/** A number that is higher for a build that started later, where `id` is not such a number. */
	order?: number;
	attempt: number;
	/** A number that is higher for each retry of the job, on a CI system that does not count attempts. */
	attemptId?: number;
	url: string;
	environment: string;
	workflow: string;
	/** Under `workflow_run`, the workflow that triggered this one. */
	triggeredBy?: string;
	job: string;
	/** Tells apart the steps or parallel copies of one job. It is the same in every build, and for every shard. */
	step?: string;
	/** Tells apart jobs that are equal in all else, such as two calls of a reusable workflow. It differs in every build. */
	instance?: string;
	/** The `check-name` setting. */
	checkName?: string;
	/** The `configurations` setting, in a normal form. */
	configuration?: string;
	/** The matrix values of the job, such as `ubuntu-latest, 20`. */
	matrix: string;
	/** The number of jobs in the matrix. */
	matrixSize?: number;
	/** Present when the job is one of several that write to one run. */
	shard?: Shard;
	/** The repository's web address. */
	repositoryUrl: string;
	/** ISO 8601. */
	startedAt: string;
}
interface Shard {
	/** Starts at 1. */
	index: number;
	count: number;
}
type ErrorCode = "api-disabled" | "invalid-credentials" | "missing-credentials" | "not-found" | "unknown-case" | "unknown-format" | "unknown-priority-name";
declare const SAFEGUARD_CODES: readonly [
	"test-command",
	"missing-results",
	"empty-results",
	"missing-jobs",
	"missing-tests",
	"nothing-judged",
	"unknown-priority"
];
type SafeguardCode = (typeof SAFEGUARD_CODES)[number];
interface Problem {
	level: "error" | "warning" | "notice";
	message: string;
	/**
	 * Its effect on the job. `results`: tests may be missing, so the verdict fails (exit code 2). `setup`: a setting or
	 * rule is wrong (exit code 2). `missing`: a shard or stage is not in the run, so the verdict fails (exit code 1).
	 * `delivery`: something was not recorded or published (exit code 3 with `fail-on: error`).
	 */
	kind?: "results" | "missing" | "setup" | "delivery";
	/** With the code of a safeguard and no `kind`, the rules file decides its effect. */
	code?: ErrorCode | SafeguardCode;
	/** The name of what the problem is about, such as a test or a priority. */
	subject?: string;
}
declare const STATUSES: readonly [
	"passed",
	"failed",
	"error",
	"skipped"
];
type Status = (typeof STATUSES)[number];
interface Outcome {
	status: Status;
	durationMs: number;
	/** The reason for the failure or skip. */
	message: string;
	/** The trace or diff, with its whitespace as the tool wrote it. */
	details: string;
}
type TestOutcome = "success" | "failure" | "cancelled" | "skipped" | number;
interface Step {
	name: string;
	status: Status | "untested";
	message?: string;
}
interface Property {
	name: string;
	value: string;
}
interface SourceNotes {
	/** The test's own and inherited tags. They are also in the test's properties. */
	tags: Property[];
	/** The lines of its comment or docstring that may contain case ids. */
	lines: string[];
}
interface Attachment {
	/** The file name to show and upload under. */
	name: string;
	/** The path from the result file. After matching, it is validated and relative to the workspace. */
	path?: string;
	/** The content, if the result file embeds it instead of naming a file. */
	base64?: string;
	/** The path of the saved copy, relative to the output folder. */
	saved?: string;
}
interface Test extends Outcome {
	name: string;
	classname: string;
	/** The enclosing suites, outermost first. */
	suite: string[];
	/** The test's own title, without its groups. Only for tools that nest tests, whose `name` may join the two. */
	title?: string;
	/** The titles of the enclosing `describe` blocks or parent tests, outermost first. */
	groups?: string[];
	/** The format joined the titles, so a group may be several groups, and `title` may begin with some. */
	joinedName?: boolean;
	/** The source file that declares its title, if the result file names none. */
	declaredIn?: string;
	/** Passed after a failed attempt. */
	flaky: boolean;
	/** The attempts before the final one, oldest first. */
	attempts: Outcome[];
	/** Without a leading `@`. */
	tags: string[];
	properties: Property[];
	steps: Step[];
	attachments: Attachment[];
	description?: string;
	/** What the test printed. */
	output?: string;
	/** The test's source file. Relative to the workspace if it was found there. */
	file?: string;
	line?: number;
	/** `file` was found in the repository. Otherwise it is the unchanged path from the result file. */
	inRepository?: boolean;
	/** The path of `file` in the repository, if that is checked out in a sub-folder of the workspace. */
	repositoryFile?: string;
	source?: SourceNotes;
	/** For an error of a class or module whose tests never ran: its dotted name, the prefix of their automation ids. */
	standsFor?: string;
	/**
	 * An error that only a live reporter receives. It keeps an existing case, but gets no new one and is not unmapped.
	 */
	needsNoCase?: boolean;
	/** It stands for a failure outside any test, such as a file that did not load, and disappears when that is fixed. */
	outsideTest?: boolean;
	/** The result file that it came from, relative to the workspace. */
	resultFile: string;
	/** Data from the job that saved the test, if it was read from a report.json. */
	earlier?: {
		build: Build;
		cases?: number[];
		ruled?: Ruled;
	};
}
type FieldValue = string | number | boolean | (string | number)[];
type FieldValues = Record<string, FieldValue>;
interface Mapping {
	/** The case ids of the test. Empty if its case must be found by automation id or title. */
	caseIds: number[];
	/** Where `caseIds` came from, in words: `its name`, `the rule "name ~ yen"`. */
	caseSource?: string;
	/** `caseIds` may be words that only look like ids, so a case with the test's automation id wins over them. */
	prefersAutomationId?: boolean;
	/** With `resolve-cases-by-name`, the ids that stand for titles. `caseIds` is then empty. */
	caseNames?: number[];
	/** A test that has not run yet may show that `caseIds` is ambiguous. */
	isTentative?: boolean;
	/** The title used to find the case, or to create it. */
	title: string;
	/** A second way to find the case of a test inside groups. Absent if a rule sets the title. */
	own?: OwnTitle;
	suite?: string;
	/** Outermost first, never empty. */
	section: string[];
	automationId: string;
	/** Fields for a new case, by label or system name. Includes `type` and `refs`, but not the priority. */
	caseFields: FieldValues;
	/** The rules' or the result file's priority: a name, `P1`, or `#3` for a TestRail id. Tags are read later. */
	priority?: string;
	/** The priority comes from `defaults` or `always`, so it says nothing about this test in particular. */
	isDefaultPriority?: boolean;
	resultFields: FieldValues;
	/** Text to put first in the result's comment. */
	comment?: string;
	/** A user's email, name or id. */
	assignee?: string;
	/** The test's configurations, each a name or a list of ids. A later one overrides an earlier one in its group. */
	configurations?: string[];
	/** The TestRail status to post, by name or id, where `statuses` overrides the default; `none` posts nothing. */
	postAs?: string;
	quarantined: boolean;
	/** The entry of `knownFailures` that its failure matches. */
	known?: KnownFailure;
	/** Tagged `@no-map`: judged, but neither recorded nor counted as unmapped. */
	noMap: boolean;
	/** The keys of the rules that applied, in order. */
	matchedRules: string[];
}
interface OwnTitle {
	title: string;
	/** Outermost first. */
	groups: string[];
}
interface KnownFailure {
	defects?: string;
	/** `YYYY-MM-DD`, the last day on which the entry applies. */
	until?: string;
	/** Past `until`, so the failure counts again. */
	expired?: boolean;
}
type Ruled = Partial<Pick<Mapping, "caseNames" | "title" | "suite" | "section" | "automationId" | "caseFields" | "priority" | "isDefaultPriority" | "resultFields" | "assignee" | "configurations" | "postAs" | "quarantined" | "known">>;
interface TestRailPage {
	id: number;
	name: string;
	url: string;
}
interface TestRailSummary {
	status: "uploaded" | "partial" | "failed" | "off" | "dry-run";
	/** The instance's base address; absent when TestRail is off. */
	url?: string;
	/** In a dry run, a run or plan that would be created has id 0 and no address. */
	runs: TestRailPage[];
	plan: TestRailPage | null;
	/** Why the status is `off`, as text for messages. */
	reason?: string;
	/** The settings that specify where the results go, so that the report can be sent later. */
	target?: Record<string, string>;
	/** The changes that a dry run would make, one sentence each. */
	changes?: string[];
}
interface CaseLink {
	/** Only cases that exist. */
	cases: number[];
	/** For a test without case ids: how its case or candidate cases were found, such as `automation id`. */
	foundBy?: string;
	/** The highest priority of the cases. */
	priority?: string;
	/** The types of its cases. They are read only if a gate needs them. */
	caseTypes?: string[];
	/** The name of the status that was posted, or would be. */
	postedAs?: string;
	/** The id of the run's test that has the result and its screenshots. */
	testId?: number;
	/** The section in which the case is searched for, if `parent-section` changes it. */
	section?: string[];
	/** `shouldRun` or `select` skipped it because its cases had passed in the run, and they keep that status. */
	alreadyPassed?: boolean;
	/** Its case was created by this job, or would be. */
	newCase?: boolean;
	/** It has no case of its own; in `bucket` mode, `cases` contains the catch-all case. */
	unmapped: boolean;
}
type Verdict = "passed" | "warned" | "failed";
type GateLevel = "fail" | "warn" | "log";
interface Totals {
	total: number;
	passed: number;
	failed: number;
	error: number;
	skipped: number;
	flaky: number;
	unmapped: number;
	/** Percent of the tests that ran, rounded down to two decimals so that 100 means all. */
	passRate: number;
	durationMs: number;
}
interface GateResult {
	/** The gate's name, or a name built from its scope and measure: `Critical failures`. */
	name: string;
	level: GateLevel;
	verdict: "passed" | "failed" | "skipped";
	/** Null when there was nothing to measure. */
	actual: number | null;
	limit: number;
	/** The limit's key in the rules file, such as `maxFailures`. */
	measure: string;
	bound: "max" | "min";
	unit: "" | "%" | " points";
	/** Why the gate was skipped, or another note for the reader. */
	reason?: string;
	/** The row is that of a safeguard that fired. */
	safeguard?: SafeguardCode;
}
interface SafeguardResult {
	code: SafeguardCode;
	level: GateLevel;
	/** The cause and the remedy. */
	message: string;
}
interface MissingTest extends Pick<ReportedTest, "name" | "classname" | "file" | "repositoryFile" | "line" | "cases" | "priority" | "job" | "configuration"> {
	reason: "absent" | "skipped";
}
interface JobResult {
	name: string;
	/** `failed` if one of its tests blocks the build, or if it is incomplete. */
	verdict: Verdict;
	totals: Totals;
	/** It did not report, or it lacks a shard or a result file. */
	incomplete?: boolean;
}
interface ReportedTest extends Test, Omit<CaseLink, "priority"> {
	/** Null when unknown. A failure then counts as the highest priority. */
	priority: string | null;
	/** TestRail is configured, but the test's case could not be read. */
	caseUnknown?: boolean;
	priorityFrom?: "case" | "tag" | "rules";
	/** In the report of `finish`, the stage or leg that ran it. */
	job?: string;
	/** Its own configurations, from its name or a rule. */
	configuration?: string;
	quarantined?: boolean;
	/** Present until the result has been sent. */
	ruled?: Ruled;
	known?: KnownFailure;
	/** The change from the baseline. Absent if there is no baseline, or if the test passed in both builds. */
	change?: "new" | "still-failing" | "fixed";
	/** The baseline does not have this test. */
	added?: boolean;
	/** For an intermittent failure: the number of recent base branch builds in which it failed, or passed on a retry. */
	flips?: {
		failed: number;
		flaky: number;
		of: number;
		branch: string;
	};
	/** For a test that can leave quarantine: the number of consecutive base branch builds in which it passed. */
	greenFor?: number;
	/** A failure counted by a failed gate of level `fail`. */
	blocking?: boolean;
}
interface Report {
	version: 1;
	build: Build;
	verdict: Verdict;
	totals: Totals;
	gates: GateResult[];
	/** The safeguards that fired. Absent in the reports of release 1.0, like `missing`. */
	safeguards?: SafeguardResult[];
	missing?: MissingTest[];
	/** In the report of `finish`, its stages and legs. */
	jobs?: JobResult[];
	/** The build that this one was compared with. */
	baseline?: {
		name: string;
		url?: string;
		totals: Pick<Totals, "total" | "passRate" | "durationMs">;
	};
	/** The priorities' names, highest first. */
	priorities: string[];
	testrail: TestRailSummary;
	/** Where report.html and the screenshots can be downloaded. */
	artifactUrl?: string;
	/** Where the HTML page opens in a browser. */
	pageUrl?: string;
	/** The page of the job's check on GitHub. */
	checkUrl?: string;
	/** The error that stopped the job before it had a verdict. Such a report is published, but never saved. */
	stoppedBy?: string;
	tests: ReportedTest[];
	problems: Problem[];
}
type PluginParams = Record<string, unknown>;
interface PluginContext {
	params: PluginParams;
	build: Build;
	cwd: string;
	dryRun: boolean;
	/** Writes a line to the job's log, with secrets redacted. */
	log: (message: string) => void;
}
interface EndContext extends PluginContext {
	/** The files saved in the output folder. Paths are absolute. */
	files: readonly {
		path: string;
		bytes: number;
	}[];
	/** Aborted when the hook makes no progress for `timeout` seconds. */
	signal: AbortSignal;
	/** Restarts the timeout. */
	progressed: () => void;
}
interface Candidate {
	name: string;
	cases: number[];
	tags: string[];
}
type Awaitable<T> = T | Promise<T>;
interface Plugin {
	/** The name used in messages. Defaults to the module name. */
	name?: string;
	onStart?(context: PluginContext): Awaitable<unknown>;
	/** Runs before the rules. Change the test or return another one. Return `false` or `null` to drop it. */
	onTest?(test: Test, context: PluginContext): Awaitable<Test | false | null | void>;
	/** Runs once, after the test is recorded. Under a live reporter, the build may not be judged yet. */
	onResult?(test: ReportedTest, context: PluginContext): Awaitable<unknown>;
	onEnd?(report: Report, context: EndContext): Awaitable<unknown>;
	/** Return `false` or `{ run: false }` to skip the test. */
	shouldRun?(test: Candidate, context: PluginContext): Awaitable<boolean | {
		run: boolean;
		reason?: string;
	} | void>;
	/** Returns the text to print instead of the default output. */
	render?(report: Report, context: PluginContext): Awaitable<string>;
}
type PluginFactory = (params: PluginParams) => Awaitable<Plugin>;
interface PluginEntry {
	/** A path or a package, resolved from the working directory. `report` also accepts the plugin itself. */
	module: string | Plugin | PluginFactory;
	params?: PluginParams;
	/** `continue` by default. */
	onFailure?: "continue" | "stop";
}
type GivenPlugin = PluginEntry["module"] | PluginEntry;
interface Kind<T> {
	shape: "text" | "lines" | "switch" | "number" | "choice";
	/** The placeholder for the value in `--help`. */
	placeholder: string;
	choices?: readonly string[];
	parse(text: string): T;
}
interface TemplateFile {
	/** The name of a built-in template, or a path. */
	template: string;
	/** Relative to the exports folder. */
	output: string;
}
declare const SETTINGS: {
	readonly files: {
		readonly kind: Kind<string[]>;
		readonly description: "The result files, one glob per line. A glob that starts with `!` excludes files.";
	};
	readonly rules: {
		readonly kind: Kind<string>;
		readonly description: "The rules file.";
		readonly otherwise: "`railgate.yml`, `.yaml` or `.json`, in the workspace or `.github/`";
		readonly trusted: true;
	};
	readonly workingDirectory: {
		readonly kind: Kind<string>;
		readonly description: "The folder in which Railgate looks for the rules file, and at which relative paths and globs start.";
		readonly otherwise: "the current folder, which for the action is the workspace";
		readonly trusted: true;
	};
	readonly attachments: {
		readonly kind: Kind<string[]>;
		readonly description: "Screenshots, videos and traces to attach to failed and flaky tests, one glob per line.";
		readonly otherwise: "the attachments listed in the result files";
	};
	readonly fromArtifacts: {
		readonly kind: Kind<string[]>;
		readonly description: "Workflow artifacts to download and read, one glob per line. `files` and `attachments` then apply inside each artifact.";
		readonly trusted: true;
	};
	readonly testOutcome: {
		readonly kind: Kind<TestOutcome[]>;
		readonly description: "How the test command ended: its step's `outcome`, or its exit code. For several commands, one per line.";
		readonly otherwise: "only the result files count";
		readonly trusted: true;
	};
	readonly mergeRepeats: {
		readonly kind: Kind<boolean>;
		readonly description: "Treat a test with the same name and class as an earlier failed test as a retry of that test.";
		readonly default: "false";
	};
	readonly testrailUrl: {
		readonly kind: Kind<string>;
		readonly description: "The URL of TestRail, or of any page in it.";
		readonly otherwise: "TestRail is off";
		readonly env: readonly [
			"TESTRAIL_URL"
		];
		readonly trusted: true;
	};
	readonly testrailUser: {
		readonly kind: Kind<string>;
		readonly description: "The TestRail user who owns the API key.";
		readonly env: readonly [
			"TESTRAIL_USER"
		];
		readonly trusted: true;
	};
	readonly testrailApiKey: {
		readonly kind: Kind<string>;
		readonly description: "An API key from My Settings in TestRail.";
		readonly otherwise: "TestRail is off";
		readonly env: readonly [
			"TESTRAIL_API_KEY",
			"TESTRAIL_PASSWORD"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly project: {
		readonly kind: Kind<string>;
		readonly description: "The project, by name or id.";
		readonly otherwise: "the only project";
	};
	readonly suite: {
		readonly kind: Kind<string>;
		readonly description: "The suite, by name or id.";
		readonly repeatableIn: readonly [
			"insights"
		];
		readonly otherwise: "the only suite, or the suite of the cases that the tests refer to";
	};
	readonly milestone: {
		readonly kind: Kind<string>;
		readonly description: "The milestone, by name, as `Parent > Child`, or by id. A name that does not exist is created.";
	};
	readonly run: {
		readonly kind: Kind<string>;
		readonly description: "The name of the run. Railgate uses an open run with this name, or creates one.";
		readonly otherwise: "`{{branch}} @ {{shortSha}}`, with the environment and matrix leg";
	};
	readonly plan: {
		readonly kind: Kind<string>;
		readonly description: "The name of the plan. Railgate uses an open plan with this name, or creates one.";
		readonly otherwise: "no plan";
	};
	readonly runId: {
		readonly kind: Kind<number>;
		readonly description: "The id of an existing run to add results to.";
		readonly env: readonly [
			"TESTRAIL_RUN_ID"
		];
	};
	readonly planId: {
		readonly kind: Kind<number>;
		readonly description: "The id of an existing plan to add results to.";
		readonly env: readonly [
			"TESTRAIL_PLAN_ID"
		];
	};
	readonly configurations: {
		readonly kind: Kind<string[]>;
		readonly description: "TestRail configurations as `Group: Name` pairs or ids, one per line. Results are then recorded in a plan.";
	};
	readonly description: {
		readonly kind: Kind<string>;
		readonly description: "Text to add to the description of a new run or plan.";
	};
	readonly runRefs: {
		readonly kind: Kind<string>;
		readonly description: "The references of a new run, such as `SHOP-12`.";
	};
	readonly resolveCasesByName: {
		readonly kind: Kind<boolean>;
		readonly description: "Read an id such as `C77` as the title of a case, for teams whose ids differ between instances.";
		readonly default: "false";
	};
	readonly parentSection: {
		readonly kind: Kind<number>;
		readonly description: "The id of the section that contains the sections for the tests.";
		readonly otherwise: "the top level of the suite";
	};
	readonly unmapped: {
		readonly kind: Kind<"skip" | "create" | "bucket" | "fail">;
		readonly description: "What to do with a test that has no case: `skip`, `create`, `bucket` (one catch-all case) or `fail`.";
		readonly otherwise: "`skip`, with a warning";
	};
	readonly shard: {
		readonly kind: Kind<Shard>;
		readonly description: "Marks this job as shard I of N, written as `I/N`. All shards write to one run, and `finish` checks the gates.";
		readonly trusted: true;
	};
	readonly prune: {
		readonly kind: Kind<"skipped" | "untested" | "off">;
		readonly description: "Which cases `finish` removes from the run: `untested`, `skipped` (untested and skipped), or `off` (none).";
		readonly otherwise: "`untested` in a run that Railgate created without a case filter, otherwise `off`";
		readonly commands: readonly [
			"finish"
		];
	};
	readonly expect: {
		readonly kind: Kind<string[]>;
		readonly description: "The stages or matrix legs that must have reported, by `check-name`, job or leg, one per line.";
		readonly commands: readonly [
			"finish"
		];
	};
	readonly label: {
		readonly kind: Kind<string[]>;
		readonly description: "Include only cases with these labels, or with these values in a tags field, one per line.";
		readonly commands: readonly [
			"start"
		];
	};
	readonly tag: {
		readonly kind: Kind<string[]>;
		readonly description: "An alias for `label`.";
		readonly commands: readonly [
			"start"
		];
	};
	readonly section: {
		readonly kind: Kind<string[]>;
		readonly description: "Include only cases in these sections or their subsections, one per line.";
		readonly commands: readonly [
			"start"
		];
	};
	readonly refs: {
		readonly kind: Kind<string[]>;
		readonly description: "Include only cases with these references, one per line.";
		readonly commands: readonly [
			"start"
		];
	};
	readonly assignee: {
		readonly kind: Kind<string>;
		readonly description: "The user that `start` assigns the run to, by email, name or id.";
		readonly commands: readonly [
			"start"
		];
	};
	readonly grep: {
		readonly kind: Kind<boolean>;
		readonly description: "Print only the ids of the selected cases, as a pattern for a test runner's `--grep`.";
		readonly commands: readonly [
			"start",
			"select"
		];
	};
	readonly dotenv: {
		readonly kind: Kind<string>;
		readonly description: "A file to which `start` adds `TESTRAIL_RUN_ID=\u2026` or `TESTRAIL_PLAN_ID=\u2026`, for later jobs on any CI service.";
		readonly trusted: true;
		readonly commands: readonly [
			"start"
		];
	};
	readonly archive: {
		readonly kind: Kind<string>;
		readonly description: "The section, such as `Archive`, to which `cases sync` moves cases that were removed from the repository.";
		readonly otherwise: "the cases are only listed";
		readonly commands: readonly [
			"cases sync"
		];
	};
	readonly to: {
		readonly kind: Kind<string>;
		readonly description: "The .xml or .csv file that `cases export` writes, or that `cases import` converts its input to without connecting to TestRail.";
		readonly trusted: true;
		readonly commands: readonly [
			"cases import",
			"cases export"
		];
	};
	readonly test: {
		readonly kind: Kind<string>;
		readonly description: "The test for `explain` to describe: part of its name, or its case id.";
		readonly commands: readonly [
			"explain"
		];
	};
	readonly write: {
		readonly kind: Kind<boolean>;
		readonly description: "Let `doctor` try a result, a screenshot and a build record in a scratch run, which it then deletes or closes.";
		readonly trusted: true;
		readonly commands: readonly [
			"doctor"
		];
	};
	readonly selection: {
		readonly kind: Kind<"extend" | "keep">;
		readonly description: "What happens to a case that an existing run does not contain: `extend` adds it, and `keep` lists it and records no result.";
		readonly default: "extend";
	};
	readonly close: {
		readonly kind: Kind<boolean | "passed">;
		readonly description: "Close the run or plan after a complete upload. With `passed`, close it only if the build passed.";
		readonly default: "false";
	};
	readonly textFormat: {
		readonly kind: Kind<"auto" | "markdown" | "html">;
		readonly description: "How TestRail stores text: `markdown` (before 9.8), `html`, or `auto` to detect the format.";
		readonly default: "auto";
	};
	readonly dateOrder: {
		readonly kind: Kind<"auto" | "day-first" | "month-first">;
		readonly description: "The order of day and month in TestRail's date fields: `day-first`, `month-first`, or `auto` to detect it.";
		readonly default: "auto";
	};
	readonly maxComment: {
		readonly kind: Kind<number>;
		readonly description: "The maximum number of characters in a result comment. Longer comments are truncated in the middle.";
		readonly default: "10000";
	};
	readonly maxRequest: {
		readonly kind: Kind<number>;
		readonly description: "The maximum size of one batch of results or cases, in bytes.";
		readonly default: "1000000";
	};
	readonly concurrency: {
		readonly kind: Kind<number>;
		readonly description: "The maximum number of concurrent requests to TestRail.";
		readonly default: "8";
	};
	readonly timeout: {
		readonly kind: Kind<number>;
		readonly description: "How many seconds to wait for a service that makes no progress.";
		readonly default: "300";
	};
	readonly baseline: {
		readonly kind: Kind<string>;
		readonly description: "The branch, run id or report.json to compare with, or `off`.";
		readonly otherwise: "the base branch";
	};
	readonly runs: {
		readonly kind: Kind<number[]>;
		readonly description: "The runs that `insights` reads, by id, one per line.";
		readonly commands: readonly [
			"insights"
		];
	};
	readonly days: {
		readonly kind: Kind<number>;
		readonly description: "How many days of runs `insights` reads, by creation date.";
		readonly otherwise: "30, unless a milestone, a plan or runs are specified";
		readonly commands: readonly [
			"insights"
		];
	};
	readonly maxRuns: {
		readonly kind: Kind<number>;
		readonly description: "The maximum number of runs that `insights` reads. The newest runs are used.";
		readonly default: "200";
		readonly commands: readonly [
			"insights"
		];
	};
	readonly priority: {
		readonly kind: Kind<string[]>;
		readonly description: "Include only cases with these priorities, one per line.";
		readonly commands: readonly [
			"start",
			"insights"
		];
	};
	readonly type: {
		readonly kind: Kind<string[]>;
		readonly description: "Include only cases with these types, one per line.";
		readonly commands: readonly [
			"start",
			"insights"
		];
	};
	readonly environment: {
		readonly kind: Kind<string>;
		readonly description: "The name of the test environment, used in gates, run names and results.";
	};
	readonly commit: {
		readonly kind: Kind<string>;
		readonly description: "The commit that was tested.";
		readonly otherwise: "detected";
	};
	readonly branch: {
		readonly kind: Kind<string>;
		readonly description: "The branch that was tested.";
		readonly otherwise: "detected";
	};
	readonly pullRequest: {
		readonly kind: Kind<number>;
		readonly description: "The number of the pull request that was tested, for an event or CI service that does not name one.";
		readonly otherwise: "detected";
		readonly trusted: true;
	};
	readonly buildId: {
		readonly kind: Kind<string>;
		readonly description: "The id of the build.";
		readonly otherwise: "detected";
	};
	readonly buildUrl: {
		readonly kind: Kind<string>;
		readonly description: "The URL of the build.";
		readonly otherwise: "detected";
		readonly trusted: true;
	};
	readonly matrix: {
		readonly kind: Kind<string>;
		readonly description: "The matrix values of this job. They are added to the default names of the run, check and artifact.";
		readonly otherwise: "the job's matrix";
		readonly actionDefault: "${{ toJSON(matrix) }}";
		readonly trusted: true;
	};
	readonly matrixSize: {
		readonly kind: Kind<number | undefined>;
		readonly description: "The number of jobs in the matrix. If it equals the number of shards, the matrix's jobs are one leg.";
		readonly otherwise: "the size of the job's matrix";
		readonly actionDefault: "${{ strategy.job-total }}";
		readonly trusted: true;
	};
	readonly checkRunId: {
		readonly kind: Kind<string | undefined>;
		readonly description: "The id of the job's check run. It tells apart two calls of one reusable workflow.";
		readonly otherwise: "the job's id";
		readonly actionDefault: "${{ job.check_run_id }}";
		readonly trusted: true;
	};
	readonly jiraUrl: {
		readonly kind: Kind<string>;
		readonly description: "The URL of Jira Cloud or Data Center.";
		readonly env: readonly [
			"JIRA_URL"
		];
		readonly trusted: true;
	};
	readonly jiraUser: {
		readonly kind: Kind<string>;
		readonly description: "The Jira user who owns the token. Omit it for a Data Center personal access token.";
		readonly env: readonly [
			"JIRA_USER"
		];
		readonly trusted: true;
	};
	readonly jiraToken: {
		readonly kind: Kind<string>;
		readonly description: "A Jira API token or personal access token.";
		readonly env: readonly [
			"JIRA_TOKEN",
			"JIRA_API_TOKEN"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly jiraProject: {
		readonly kind: {
			readonly parse: (key: string) => string;
			readonly shape: "text" | "lines" | "switch" | "number" | "choice";
			readonly placeholder: string;
			readonly choices?: readonly string[];
		};
		readonly description: "The Jira project in which to create an issue for each failing test.";
		readonly otherwise: "no issues";
	};
	readonly jiraIssueType: {
		readonly kind: Kind<string>;
		readonly description: "The issue type of new Jira issues.";
		readonly default: "Bug";
	};
	readonly jiraBranches: {
		readonly kind: Kind<string[]>;
		readonly description: "The branches whose builds open and close issues, one glob per line. Pull request builds never do.";
		readonly otherwise: "the default branch";
		readonly trusted: true;
	};
	readonly jiraMaxIssues: {
		readonly kind: Kind<number>;
		readonly description: "The maximum number of Jira issues to create in one build.";
		readonly default: "10";
	};
	readonly plugins: {
		readonly kind: Kind<string[]>;
		readonly description: "The plugins to load, one per line: a path, a package, or `{ module, params, onFailure }`.";
		readonly trusted: true;
	};
	readonly mask: {
		readonly kind: Kind<string[]>;
		readonly description: "Your own secret values to redact from logs, reports and results, one per line.";
		readonly env: readonly [
			"RAILGATE_MASK"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly exposeEnv: {
		readonly kind: Kind<string[]>;
		readonly description: "Environment variables that templates may read as `{{env.NAME}}`, one per line.";
		readonly trusted: true;
	};
	readonly dryRun: {
		readonly kind: Kind<boolean>;
		readonly description: "Show what would change, without changing TestRail or saving a report. The job summary is still written.";
		readonly default: "false";
	};
	readonly failOn: {
		readonly kind: Kind<"error" | "gate" | "never">;
		readonly description: "When the step fails: `gate` (a gate fails), `error` (a gate or publishing fails) or `never`. Invalid input always fails the step.";
		readonly default: "gate";
	};
	readonly output: {
		readonly kind: Kind<string>;
		readonly description: "The folder for report.json, report.html and the screenshots.";
		readonly default: "railgate-report";
	};
	readonly githubToken: {
		readonly kind: Kind<string>;
		readonly description: "The GitHub token used to create the check and the comment.";
		readonly otherwise: "the workflow's token";
		readonly actionDefault: "${{ github.token }}";
		readonly env: readonly [
			"GITHUB_TOKEN"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly check: {
		readonly kind: Kind<boolean>;
		readonly description: "Create a check on the commit.";
		readonly default: "true";
	};
	readonly annotations: {
		readonly kind: Kind<boolean>;
		readonly description: "Annotate failed tests: in the check, or in the log of the step if there is no check.";
		readonly default: "true";
	};
	readonly checkName: {
		readonly kind: Kind<string>;
		readonly description: "The name of the check.";
		readonly otherwise: "`Railgate`";
	};
	readonly comment: {
		readonly kind: Kind<"failure" | "off" | "always">;
		readonly description: "When to comment on the pull request: `always`, on `failure`, or `off`.";
		readonly default: "always";
	};
	readonly commentScope: {
		readonly kind: Kind<"job" | "pull-request">;
		readonly description: "Post one comment for each `job` and matrix leg, or one for the whole `pull-request`.";
		readonly default: "job";
	};
	readonly summary: {
		readonly kind: Kind<boolean>;
		readonly description: "Write the job summary.";
		readonly default: "true";
	};
	readonly artifact: {
		readonly kind: Kind<string>;
		readonly description: "The name of the artifact, or `off`.";
		readonly otherwise: "`railgate-report`, made unique per job";
	};
	readonly slackWebhook: {
		readonly kind: Kind<string>;
		readonly description: "The URL of a Slack incoming webhook.";
		readonly env: readonly [
			"RAILGATE_SLACK_WEBHOOK"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly teamsWebhook: {
		readonly kind: Kind<string>;
		readonly description: "The URL of a Teams workflow that posts cards.";
		readonly env: readonly [
			"RAILGATE_TEAMS_WEBHOOK"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly notify: {
		readonly kind: Kind<"failure" | "always">;
		readonly description: "When to post to Slack and Teams: on `failure`, or `always`.";
		readonly default: "failure";
	};
	readonly webhook: {
		readonly kind: Kind<string>;
		readonly description: "A URL that receives every verdict as JSON.";
		readonly env: readonly [
			"RAILGATE_WEBHOOK"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly webhookSecret: {
		readonly kind: Kind<string>;
		readonly description: "The key used to sign requests to `webhook` (HMAC-SHA256).";
		readonly env: readonly [
			"RAILGATE_WEBHOOK_SECRET"
		];
		readonly trusted: true;
		readonly secret: true;
	};
	readonly kinesisStream: {
		readonly kind: Kind<string>;
		readonly description: "A Kinesis Data Firehose stream that receives one record for each result.";
		readonly trusted: true;
	};
	readonly templates: {
		readonly kind: Kind<TemplateFile[]>;
		readonly description: "Files to write into the output folder, one per line: `junit`, `xunit`, `ctrf`, `log` or `TEMPLATE => OUTPUT`.";
	};
};
type Table = typeof SETTINGS;
type SettingKey = keyof Table;
type SettingOptions = Partial<Record<Exclude<SettingKey, "plugins">, string | number | boolean | readonly string[]>> & {
	/** Only `report` accepts plugin objects. Elsewhere, specify the plugin's module. */
	plugins?: string | readonly GivenPlugin[];
};
interface ReportOptions extends SettingOptions {
	/** The base directory for globs and paths. The default is `process.cwd()`. */
	cwd?: string;
	/** Used instead of `process.env`. */
	env?: Readonly<Record<string, string | undefined>>;
}
interface ReporterOptions extends ReportOptions {
	/**
	 * Whether to send anything from this machine. The default is `RAILGATE_SEND` or, if that is not set, true only in CI.
	 */
	send?: boolean;
}
interface RunnerError {
	message?: string;
	stack?: string | null;
	diff?: string;
}
interface Runnable {
	type?: string;
	title: string;
	file?: string;
	duration?: number;
	parent?: {
		_bail?: boolean;
	};
	titlePath(): string[];
	currentRetry(): number;
}
interface MochaError extends RunnerError {
	actual?: unknown;
	expected?: unknown;
	showDiff?: boolean;
}
interface Runner {
	total?: number;
	/** Mocha says only in this private field that the run was aborted. */
	_abort?: boolean;
	on(event: string, listener: (runnable: Runnable, error?: MochaError) => void): unknown;
	isParallelMode?(): boolean;
	workerReporter?(path: string): unknown;
}
interface MochaOptions {
	isWorker?: boolean;
	dryRun?: boolean;
	bail?: boolean;
	reporterOptions?: MochaReporterOptions;
}
interface MochaReporterOptions extends Omit<ReporterOptions, "send"> {
	send?: boolean | string;
	/** The reporter that prints to the console. The default is `spec`. */
	console?: string;
	/** An option for the console reporter. */
	[option: `console.${string}`]: unknown;
}
/** `reporter: 'railgate/mocha'`. Mocha accepts only one reporter, so this one also runs the console reporter. */
declare class MochaReporter {
	private readonly inner;
	private readonly live?;
	/** Finished tests are kept here until their `afterEach` hooks have run, because the hooks may add notes. */
	private readonly ended;
	private readonly runner;
	private bails;
	private endedTests;
	constructor(runner: Runner, options?: MochaOptions);
	done(failures: number, exit: (failures: number) => void): void;
	private runOutcome;
	private listenTo;
	private flush;
}

declare namespace MochaReporter {
	export { MochaReporter as default };
}

export = MochaReporter;
