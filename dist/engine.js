(function(){var __webpack_modules__={21916:(function(__unused_webpack_module,exports2){"use strict";var __webpack_unused_export__;__webpack_unused_export__=true;exports2.Io=__webpack_unused_export__=void 0;
var peq=new Uint32Array(65536);var myers_32=function(a,b){var n=a.length;var m=b.length;var lst=1<<n-1;var pv=-1;var mv=0;var sc=n;var i=n;while(i--){peq[a.charCodeAt(i)]|=1<<i}for(i=0;i<m;i++){var eq=peq[b.
charCodeAt(i)];var xv=eq|mv;eq|=(eq&pv)+pv^pv;mv|=~(eq|pv);pv&=eq;if(mv&lst){sc++}if(pv&lst){sc--}mv=mv<<1|1;pv=pv<<1|~(xv|mv);mv&=xv}i=n;while(i--){peq[a.charCodeAt(i)]=0}return sc};var myers_x=function(b,a){
var n=a.length;var m=b.length;var mhc=[];var phc=[];var hsize=Math.ceil(n/32);var vsize=Math.ceil(m/32);for(var i=0;i<hsize;i++){phc[i]=-1;mhc[i]=0}var j=0;for(;j<vsize-1;j++){var mv_1=0;var pv_1=-1;var start_1=j*
32;var vlen_1=Math.min(32,m)+start_1;for(var k=start_1;k<vlen_1;k++){peq[b.charCodeAt(k)]|=1<<k}for(var i=0;i<n;i++){var eq=peq[a.charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|
mv_1;var xh=((eq|mb)&pv_1)+pv_1^pv_1|eq|mb;var ph=mv_1|~(xh|pv_1);var mh=pv_1&xh;if(ph>>>31^pb){phc[i/32|0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv_1=mh|~(xv|ph);mv_1=ph&xv}for(var k=start_1;k<
vlen_1;k++){peq[b.charCodeAt(k)]=0}}var mv=0;var pv=-1;var start=j*32;var vlen=Math.min(32,m-start)+start;for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]|=1<<k}var score=m;for(var i=0;i<n;i++){var eq=peq[a.
charCodeAt(i)];var pb=phc[i/32|0]>>>i&1;var mb=mhc[i/32|0]>>>i&1;var xv=eq|mv;var xh=((eq|mb)&pv)+pv^pv|eq|mb;var ph=mv|~(xh|pv);var mh=pv&xh;score+=ph>>>m-1&1;score-=mh>>>m-1&1;if(ph>>>31^pb){phc[i/32|
0]^=1<<i}if(mh>>>31^mb){mhc[i/32|0]^=1<<i}ph=ph<<1|pb;mh=mh<<1|mb;pv=mh|~(xv|ph);mv=ph&xv}for(var k=start;k<vlen;k++){peq[b.charCodeAt(k)]=0}return score};var distance=function(a,b){if(a.length<b.length){
var tmp=b;b=a;a=tmp}if(b.length===0){return a.length}if(a.length<=32){return myers_32(a,b)}return myers_x(a,b)};exports2.Io=distance;var closest=function(str,arr){var min_distance=Infinity;var min_index=0;
for(var i=0;i<arr.length;i++){var dist=distance(str,arr[i]);if(dist<min_distance){min_distance=dist;min_index=i}}return arr[min_index]};__webpack_unused_export__=closest}),57336:(function(module2){let p=process||
{},argv=p.argv||[],env=p.env||{};let isColorSupported=!(!!env.NO_COLOR||argv.includes("--no-color"))&&(!!env.FORCE_COLOR||argv.includes("--color")||p.platform==="win32"||(p.stdout||{}).isTTY&&env.TERM!==
"dumb"||!!env.CI);let formatter=(open,close,replace=open)=>input=>{let string=""+input,index=string.indexOf(close,open.length);return~index?open+replaceClose(string,close,replace,index)+close:open+string+
close};let replaceClose=(string,close,replace,index)=>{let result="",cursor=0;do{result+=string.substring(cursor,index)+replace;cursor=index+close.length;index=string.indexOf(close,cursor)}while(~index);
return result+string.substring(cursor)};let createColors=(enabled=isColorSupported)=>{let f=enabled?formatter:()=>String;return{isColorSupported:enabled,reset:f("\x1B[0m","\x1B[0m"),bold:f("\x1B[1m","\
\x1B[22m","\x1B[22m\x1B[1m"),dim:f("\x1B[2m","\x1B[22m","\x1B[22m\x1B[2m"),italic:f("\x1B[3m","\x1B[23m"),underline:f("\x1B[4m","\x1B[24m"),inverse:f("\x1B[7m","\x1B[27m"),hidden:f("\x1B[8m","\x1B[28m"),
strikethrough:f("\x1B[9m","\x1B[29m"),black:f("\x1B[30m","\x1B[39m"),red:f("\x1B[31m","\x1B[39m"),green:f("\x1B[32m","\x1B[39m"),yellow:f("\x1B[33m","\x1B[39m"),blue:f("\x1B[34m","\x1B[39m"),magenta:f(
"\x1B[35m","\x1B[39m"),cyan:f("\x1B[36m","\x1B[39m"),white:f("\x1B[37m","\x1B[39m"),gray:f("\x1B[90m","\x1B[39m"),bgBlack:f("\x1B[40m","\x1B[49m"),bgRed:f("\x1B[41m","\x1B[49m"),bgGreen:f("\x1B[42m","\
\x1B[49m"),bgYellow:f("\x1B[43m","\x1B[49m"),bgBlue:f("\x1B[44m","\x1B[49m"),bgMagenta:f("\x1B[45m","\x1B[49m"),bgCyan:f("\x1B[46m","\x1B[49m"),bgWhite:f("\x1B[47m","\x1B[49m"),blackBright:f("\x1B[90m",
"\x1B[39m"),redBright:f("\x1B[91m","\x1B[39m"),greenBright:f("\x1B[92m","\x1B[39m"),yellowBright:f("\x1B[93m","\x1B[39m"),blueBright:f("\x1B[94m","\x1B[39m"),magentaBright:f("\x1B[95m","\x1B[39m"),cyanBright:f(
"\x1B[96m","\x1B[39m"),whiteBright:f("\x1B[97m","\x1B[39m"),bgBlackBright:f("\x1B[100m","\x1B[49m"),bgRedBright:f("\x1B[101m","\x1B[49m"),bgGreenBright:f("\x1B[102m","\x1B[49m"),bgYellowBright:f("\x1B[10\
3m","\x1B[49m"),bgBlueBright:f("\x1B[104m","\x1B[49m"),bgMagentaBright:f("\x1B[105m","\x1B[49m"),bgCyanBright:f("\x1B[106m","\x1B[49m"),bgWhiteBright:f("\x1B[107m","\x1B[49m")}};module2.exports=createColors();
module2.exports.createColors=createColors}),20161:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{L:function(){return removeEarlierReport},
n:function(){return settingsOfBrokenRules}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _job_output_paths_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(51739);var _job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(45381);var _job_setting_kinds_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
78769);var _job_settings_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(47378);var _lib_files_read_pieces_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(58319);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(
69388);var _lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_8__=__nccwpck_require__2(56494);var _lib_json_js__WEBPACK_IMPORTED_MODULE_9__=__nccwpck_require__2(18453);var _lib_text_decode_js__WEBPACK_IMPORTED_MODULE_10__=__nccwpck_require__2(
44205);var _read_result_files_js__WEBPACK_IMPORTED_MODULE_11__=__nccwpck_require__2(3517);var _read_saved_report_js__WEBPACK_IMPORTED_MODULE_12__=__nccwpck_require__2(45026);var _rules_load_rules_js__WEBPACK_IMPORTED_MODULE_13__=__nccwpck_require__2(
63013);const REPORT_START='{\n  "version": 1,\n  "build": {\n';const OWN_FILES={"report.html":/^<!doctype html>\n<html lang="en"><head>.*Test report<\/title>/,"summary.md":/^### \S+ .*: .*(passed|failed)/};
async function removeEarlierReport(invocation,fromRules){const{given,cwd,workspace}=invocation;const settings=(0,_job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_3__.gT)({...invocation,fromRules});const{
output,dryRun,templates=[]}=settings;if(!output||dryRun!==false)return;const folder=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,output);const report=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(folder,"report.json");const isFromRules=!given.output?.trim()&&fromRules.output;if(isFromRules&&"refused"in await(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__.DE)(report,workspace))
return;const isPlain=path=>isPlainFile(path,folder,workspace);if(!await isPlain(report)||!await isReport(report))return;const inputs=await inputsOf({...settings,output},cwd);const isInput=async path=>inputs.
includes(await realPathOf(path));if(await isInput(report))return;const paths=[report];for(const[name,start]of Object.entries(OWN_FILES)){const path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,
name);if(await isPlain(path)&&start.test(startOf(path)))paths.push(path)}for(const path of templates.map(each=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_2__.
H1,each.output))){if(await isPlain(path)&&!await isInput(path))paths.push(path)}await Promise.allSettled(paths.map(path=>(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(path)))}async function settingsOfBrokenRules({
given,cwd,workspace,checkout}){const named=given.rules?.trim();const path=named?(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,(0,_lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_8__.F)(named)):
await(0,_rules_load_rules_js__WEBPACK_IMPORTED_MODULE_13__.v)(cwd,workspace,checkout).catch(()=>void 0);const source=path?(0,_lib_text_decode_js__WEBPACK_IMPORTED_MODULE_10__.g)(await bytesOf(path)):"";
const{parseDocument}=await __nccwpck_require__2.e(815).then(__nccwpck_require__2.t.bind(__nccwpck_require__2,38815,19));const parse=text=>{try{return(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_9__.OA)(parseDocument(
text,{logLevel:"silent",uniqueKeys:false,prettyErrors:false}).toJS())}catch{return{}}};const parts=[source,...source.split(/^(?=\w+:)/m).filter(part=>part!==source)].map(parse);const valueOf=key=>(0,_job_setting_kinds_js__WEBPACK_IMPORTED_MODULE_4__.
Ih)(parts.findLast(part=>key in part)?.[key]??"");return Object.fromEntries(_job_settings_js__WEBPACK_IMPORTED_MODULE_5__.Ke.map(([key])=>[key,valueOf(key)]))}async function inputsOf(settings,cwd){const{
paths}=settings.fromArtifacts?.length?{paths:[]}:await(0,_read_result_files_js__WEBPACK_IMPORTED_MODULE_11__.Y6)({cwd,settings});return Promise.all([...paths,...settings.baseline?[(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
resolve)(cwd,settings.baseline)]:[]].map(realPathOf))}async function isPlainFile(file,folder,workspace){const top=(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__.FK)(workspace,folder)?workspace:
(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);for(let path=file;!(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__.ys)(top,path);path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
dirname)(path)){const found=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path).catch(()=>void 0);if(!(path===file?found?.isFile():found?.isDirectory()))return false}return true}async function isReport(path){
if(startOf(path).startsWith(REPORT_START))return true;try{return Boolean((0,_read_saved_report_js__WEBPACK_IMPORTED_MODULE_12__.Ju)(JSON.parse((0,_lib_text_decode_js__WEBPACK_IMPORTED_MODULE_10__.g)(await bytesOf(
path)))))}catch{return false}}function startOf(path){try{const[first=""]=(0,_lib_files_read_pieces_js__WEBPACK_IMPORTED_MODULE_6__.u)(path,4096);return first.toString()}catch{return""}}function bytesOf(path){
return(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(path).catch(()=>Buffer.alloc(0))}function realPathOf(path){return(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(path).catch(
()=>path)}}),75468:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{FO:function(){return exitCodeOf},Uc:function(){
return describeError},dc:function(){return EXIT},gf:function(){return isGreen}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);const EXIT={passed:0,gateFailed:1,badInput:2,
notPublished:3};function isGreen({verdict,problems}){return verdict!=="failed"&&!problems.some(({kind})=>kind==="results"||kind==="setup")}function exitCodeOf({verdict,problems},{failOn}){const has=(...kinds)=>problems.
some(({kind})=>kind&&kinds.includes(kind));if(has("results","setup"))return EXIT.badInput;if(verdict==="failed"&&failOn!=="never")return EXIT.gateFailed;return failOn==="error"&&has("delivery")?EXIT.notPublished:
EXIT.passed}function describeError(error){if(error instanceof _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo)return error.message;return`This is a bug in Railgate; please report it with these lines.
${error instanceof Error&&error.stack||(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)}`}}),94459:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{L:function(){return prepareJob},h:function(){return writesReport}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _job_build_detect_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(22854);var _job_build_pull_request_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
60309);var _job_folders_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(49134);var _job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(45381);var _job_secrets_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(
16118);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(97268);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(69388);var _model_rules_js__WEBPACK_IMPORTED_MODULE_8__=__nccwpck_require__2(
82622);var _rules_load_rules_js__WEBPACK_IMPORTED_MODULE_9__=__nccwpck_require__2(63013);var _earlier_report_js__WEBPACK_IMPORTED_MODULE_10__=__nccwpck_require__2(20161);function writesReport(command){
return command==="report"||command==="finish"}async function prepareJob(given,{skipPullRequest,replacesReport,reportsRulesError,...world},pluginObjects){const{env}=world;const folders=(0,_job_folders_js__WEBPACK_IMPORTED_MODULE_3__.
p)(world.cwd,given.workingDirectory,env);const{cwd,checkout=cwd}=folders;const invocation={given,env,...folders};let rulesError;const hasArtifacts=Boolean(given.fromArtifacts?.trim());const rules=await(0,
_rules_load_rules_js__WEBPACK_IMPORTED_MODULE_9__.A)({path:given.rules?.trim()||void 0,...folders,hasArtifacts}).catch(async error=>{if(replacesReport)await(0,_earlier_report_js__WEBPACK_IMPORTED_MODULE_10__.
L)(invocation,await(0,_earlier_report_js__WEBPACK_IMPORTED_MODULE_10__.n)(invocation));if(!reportsRulesError||!(error instanceof _lib_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo))throw error;rulesError=
error.message;return _model_rules_js__WEBPACK_IMPORTED_MODULE_8__.Wd});if(replacesReport)await(0,_earlier_report_js__WEBPACK_IMPORTED_MODULE_10__.L)(invocation,rules.settings);const sources={given,env,
fromRules:rules.settings};const settings=(0,_job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_4__.Mo)(sources);const detected=await(0,_job_build_detect_js__WEBPACK_IMPORTED_MODULE_1__.C)(settings,{...world,
cwd:checkout});const githubToken=skipPullRequest?void 0:settings.githubToken;const{changes,problems}=await(0,_job_build_pull_request_js__WEBPACK_IMPORTED_MODULE_2__.D)(detected,{settings:{...settings,
githubToken},env,cwd:checkout});const build={...detected,...changes};const job={...world,...folders,settings,fromRules:(0,_job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_4__.pD)(sources),rules,rulesError,
secrets:(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_5__.qb)(given,env),build:{...build,commit:settings.commit??build.commit,branch:settings.branch??build.branch},problems:[...skipPullRequest?[]:problems,
...(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_5__.yq)(given,env)]};confineRulesFile(job);refuseExposedSecrets(job);const plugins=pluginObjects??settings.plugins;if(!plugins?.length)return job;const{Plugins}=await Promise.
all([__nccwpck_require__2.e(815),__nccwpck_require__2.e(663),__nccwpck_require__2.e(790),__nccwpck_require__2.e(175),__nccwpck_require__2.e(17),__nccwpck_require__2.e(713),__nccwpck_require__2.e(51),__nccwpck_require__2.
e(445),__nccwpck_require__2.e(380)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,97210));return{...job,plugins:new Plugins(plugins,job)}}function confineRulesFile({rules,fromRules,cwd,workspace}){
for(const key of["output","files","baseline"]){if(!fromRules?.includes(key))continue;for(const line of rules.settings[key]?.split("\n")??[]){const path=(0,_job_folders_js__WEBPACK_IMPORTED_MODULE_3__.
d)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd,line.trim()));if((0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__.FK)(workspace,path)&&!/(^|[/\\])\.git([/\\]|$)/i.test((0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_7__.
iZ)(workspace,path)))continue;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo(`${rules.file}: ${key} "${line}" is outside the workspace's own files. Give it as an input or flag instead.`)}}}function refuseExposedSecrets({
settings,env,secrets}){for(const name of settings.exposeEnv?.flatMap(line=>line.split(/[\s,]+/))??[]){const value=String(env[name]);if(secrets.includes(value)||(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_5__.
fp)(value,secrets)!==value){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo(`expose-env: ${name} holds a secret, which no template may show. Take it out of the list.`)}}}}),70286:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return publishError}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _job_build_detect_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(22854);var _job_build_pull_request_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(60309);var _job_folders_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
49134);var _job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(45381);var _job_secrets_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(16118);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(
97268);var _model_rules_js__WEBPACK_IMPORTED_MODULE_8__=__nccwpck_require__2(82622);var _publish_destinations_js__WEBPACK_IMPORTED_MODULE_9__=__nccwpck_require__2(48406);var _publish_github_job_summary_js__WEBPACK_IMPORTED_MODULE_10__=__nccwpck_require__2(
35895);var _publish_publish_js__WEBPACK_IMPORTED_MODULE_11__=__nccwpck_require__2(13456);var _earlier_report_js__WEBPACK_IMPORTED_MODULE_12__=__nccwpck_require__2(20161);async function publishError(message,given,runtime,prepared){
const{runner,env}=runtime;if(!runner)return;runner.setOutput("verdict","failed");try{const job=prepared??await jobFromValidSettings(given,runtime);const report=await(0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_11__.
mk)(errorReport((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_6__.fp)(message,job.secrets),job),job,_publish_destinations_js__WEBPACK_IMPORTED_MODULE_9__.pP);for(const problem of report.problems.slice(1))
runner.annotate({...problem,title:"Railgate"});runner.setOutput("check-url",report.checkUrl??"");if(!env.RUNNER_TEMP||job.settings.dryRun)return;const path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(
await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.RUNNER_TEMP,"railgate-error-")),"summary.md");await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.
writeFile)(path,(0,_publish_github_job_summary_js__WEBPACK_IMPORTED_MODULE_10__.s)(report,job));runner.setOutput("summary",path)}catch(error){runner.annotate({level:"warning",title:"Railgate",message:`\
Could not publish the error: ${(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_7__.bD)(error)}`})}}async function jobFromValidSettings(given,runtime){const{env}=runtime;const folders=validFolders(given,runtime);
const cwd=folders.checkout??folders.cwd;const invocation={given,env,...folders};const valid=(0,_job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_5__.gT)({...invocation,fromRules:await(0,_earlier_report_js__WEBPACK_IMPORTED_MODULE_12__.
n)(invocation)});const defaults=(0,_job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_5__.Mo)({given:{},env:{},fromRules:{}});const settings={...defaults,...valid,dryRun:valid.dryRun??true};const detected=await(0,
_job_build_detect_js__WEBPACK_IMPORTED_MODULE_2__.C)(settings,{...runtime,cwd});const{changes,problems}=await(0,_job_build_pull_request_js__WEBPACK_IMPORTED_MODULE_3__.D)(detected,{settings,env,cwd});
const build={...detected,...changes};return{...runtime,...folders,settings,rules:_model_rules_js__WEBPACK_IMPORTED_MODULE_8__.Wd,secrets:(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_6__.qb)(given,env),
build:{...build,commit:settings.commit??build.commit,branch:settings.branch??build.branch},problems}}function validFolders({workingDirectory},{cwd,env}){try{return(0,_job_folders_js__WEBPACK_IMPORTED_MODULE_4__.
p)(cwd,workingDirectory,env)}catch{return(0,_job_folders_js__WEBPACK_IMPORTED_MODULE_4__.p)(cwd,void 0,env)}}function errorReport(message,{build,problems=[]}){return{version:1,build,verdict:"failed",stoppedBy:message,
totals:{total:0,passed:0,failed:0,error:0,skipped:0,flaky:0,unmapped:0,passRate:0,durationMs:0},gates:[],priorities:[],testrail:{status:"off",url:"",runs:[],plan:null},tests:[],problems:[{level:"error",
kind:"setup",message},...problems]}}}),43485:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{L:function(){return COMMANDS},
D:function(){return usesSetting}});var settings=__nccwpck_require__2(47378);var report=__nccwpck_require__2(8938);;const CONNECTION=["rules","workingDirectory","mask","testrailUrl","testrailUser","tes\
trailApiKey","project","suite","concurrency","timeout"];const READING=["files","attachments","fromArtifacts","mergeRepeats"];const FINDING_THE_RUN=["run","plan","runId","planId","configurations","envi\
ronment","commit","branch","pullRequest","buildId","matrix","exposeEnv"];const WRITING_CASES=["textFormat","dateOrder","maxRequest","dryRun"];function allBut(...keys){return settings.Ke.flatMap(([key])=>keys.
includes(key)?[]:key)};const COMMANDS=[{name:"report",description:"Read result files, record them in TestRail, evaluate the gates and publish the report (default).",files:"result files; prefix a patte\
rn with ! to exclude files",examples:["'reports/**/*.xml' --attachments 'screenshots/**' --project Webshop","junit.xml --unmapped create --confirm"],acceptsConfirm:true,run:report.z},{name:"start",description:"\
Create the run or plan before the tests, and pass its id to later steps.",examples:["--run 'Nightly {{date}}' --dotenv testrail.env","--priority Critical --section Checkout --grep"],sharedSettings:[...CONNECTION,
...FINDING_THE_RUN,"milestone","description","runRefs","buildUrl","textFormat","dryRun"],run:onDemand("start")},{name:"finish",description:"Evaluate the gates on the results of all shards and stages, \
and optionally prune and close the run.",examples:["--run-id 42 --close"],sharedSettings:allBut(...READING,"shard","parentSection","resolveCasesByName","maxRequest","jiraProject","jiraIssueType","jira\
Branches","jiraMaxIssues"),run:onDemand("finish")},{name:"select",description:"List the cases in a run or plan that have not passed yet and have no open defect.",examples:["--run-id 42 --grep"],sharedSettings:[
...CONNECTION,...FINDING_THE_RUN,"jiraUrl","jiraUser","jiraToken","plugins"],run:onDemand("select")},{name:"analyze",description:"Mark known failures in an existing run or plan.",examples:["--run-id 4\
2 --dry-run"],sharedSettings:[...CONNECTION,...FINDING_THE_RUN,"textFormat","maxComment","dryRun"],run:onDemand("analyze")},{name:"insights",description:"Write insights.html from TestRail's history: t\
rends, flaky tests, results by priority and type.",examples:["--branch main --days 14","--milestone 'Release 2.0' --priority Critical"],sharedSettings:[...CONNECTION,"milestone","plan","planId","runId",
"branch","exposeEnv","output","summary","dryRun"],skipPullRequest:true,run:onDemand("insights")},{name:"explain",description:"Show a test's rules, case, priority, status, screenshots and gates, and th\
e reason for each.",files:"result files; prefix a pattern with ! to exclude files",examples:["junit.xml --test 'pays in yen'","'reports/*.xml' --test C41 --json"],sharedSettings:[...CONNECTION,...READING,
...FINDING_THE_RUN,"unmapped","shard","baseline","plugins"],run:onDemand("explain")},{name:"cases check",description:"List broken case links, unused mappings and unmapped tests.",files:"result files, \
feature files or test lists; if omitted, only the mappings and rules are checked",examples:["'reports/**/*.xml'"],sharedSettings:[...CONNECTION,"files","mergeRepeats","unmapped","exposeEnv","failOn"],
skipPullRequest:true,run:onDemand("casesCheck")},{name:"cases sync",description:"Create and update TestRail cases from feature files and test lists.",files:"feature files, test lists or result files; \
prefix a pattern with ! to exclude files (default: **/*.feature)",examples:["'features/**/*.feature' --confirm","--archive Archive --dry-run"],sharedSettings:[...CONNECTION,...WRITING_CASES,"files","e\
xposeEnv"],acceptsConfirm:true,skipPullRequest:true,run:onDemand("casesSync")},{name:"cases import",description:"Create and update cases from a CSV, XLSX or TestRail XML file.",files:"the file to impo\
rt",examples:["cases.xlsx --suite Checkout --confirm","cases.csv --to cases.xml"],sharedSettings:[...CONNECTION,...WRITING_CASES,"files"],acceptsConfirm:true,skipPullRequest:true,run:onDemand("casesIm\
port")},{name:"cases export",description:"Write a suite's sections and cases to a TestRail XML or CSV file.",files:"the .xml or .csv file to write",examples:["cases.xml --suite Checkout"],sharedSettings:[
...CONNECTION,"files","dateOrder","dryRun"],skipPullRequest:true,run:onDemand("casesExport")},{name:"init",description:"Create a rules file and a workflow for this repository's test runner. Existing f\
iles are kept.",examples:["--project Webshop","--files 'reports/*.xml' --dry-run"],sharedSettings:["files","attachments","rules","project","suite","dryRun"],skipPullRequest:true,run:onDemand("init")},
{name:"doctor",description:"Check the setup and show how to fix each problem. Writes nothing unless you pass --write.",files:"result files; prefix a pattern with ! to exclude files",examples:["'report\
s/**/*.xml' --project Webshop","'reports/**/*.xml' --write"],sharedSettings:[...CONNECTION,"files","attachments","unmapped","textFormat","githubToken"],reportsRulesError:true,skipPullRequest:true,run:onDemand(
"doctor")}];function usesSetting({name,sharedSettings},key){const{commands}=settings.yy[key];return commands?.includes(name)??sharedSettings?.includes(key)??true}function onDemand(name){return async job=>(await Promise.
all([__nccwpck_require__2.e(815),__nccwpck_require__2.e(663),__nccwpck_require__2.e(790),__nccwpck_require__2.e(175),__nccwpck_require__2.e(17),__nccwpck_require__2.e(713),__nccwpck_require__2.e(51),__nccwpck_require__2.
e(445),__nccwpck_require__2.e(380)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,93696)))[name](job)}}),8938:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use s\
trict";__nccwpck_require__2.d(__webpack_exports__2,{z:function(){return report}});var _judge_judge_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(89474);var _stages_map_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
3822);var _stages_publish_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(66247);var _stages_read_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(90615);var _stages_record_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
62983);async function report(given,{connect=_stages_record_js__WEBPACK_IMPORTED_MODULE_4__.I,read=_stages_read_js__WEBPACK_IMPORTED_MODULE_3__.i,record=_stages_record_js__WEBPACK_IMPORTED_MODULE_4__.U}={}){
const client=await connect(given);let input;try{const{job,results}=input=await read(given);const mapped=await(0,_stages_map_js__WEBPACK_IMPORTED_MODULE_1__.d)(results,job);const recording=await record(
mapped,job,{client});const judged=(0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_0__.S4)({...mapped,recording},job);return await(0,_stages_publish_js__WEBPACK_IMPORTED_MODULE_2__.S)(judged,job)}finally{await Promise.
all([client?.close(),input?.cleanUp?.()])}}}),45379:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$:function(){
return targetOf},Z:function(){return asSavedJob}});var _job_build_detect_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(22854);var _job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
45381);var _map_template_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(54278);const TARGET=["project","suite","milestone","run","plan","runId","planId","configurations","description","unmapped",
"runRefs","parentSection","resolveCasesByName"];const RUN_KEYS=["run","plan","runId","planId"];function targetOf({settings,build,env}){const values=(0,_map_template_js__WEBPACK_IMPORTED_MODULE_2__.XF)(
build,env,settings.exposeEnv);const filled=text=>text.replace(/\{\{\s*env\.[^{}]+\}\}/g,placeholder=>(0,_map_template_js__WEBPACK_IMPORTED_MODULE_2__.ou)(placeholder,values));return Object.fromEntries(
TARGET.flatMap(key=>settings[key]?[[key,filled([settings[key]].flat().join("\n"))]]:[]))}function asSavedJob(job,{build,target}){const{settings}=job;const redirected=RUN_KEYS.some(key=>settings[key]&&
!job.fromRules?.includes(key));const keys=TARGET.filter(key=>!(redirected&&RUN_KEYS.includes(key)));const given=Object.fromEntries(keys.map(key=>[key,target[key]]));const saved=(0,_job_resolve_settings_js__WEBPACK_IMPORTED_MODULE_1__.
Mo)({given,env:{},fromRules:{}});const usesSavedValue=key=>saved[key]&&(!settings[key]||RUN_KEYS.includes(key)&&!redirected);return{...job,settings:{...settings,...Object.fromEntries(keys.filter(usesSavedValue).
map(key=>[key,saved[key]]))},build:{...build,...pullRequestFor(build,job),shard:settings.shard??build.shard,commit:settings.commit??build.commit,branch:settings.branch??build.branch,isTag:settings.branch&&
settings.branch!==build.branch?void 0:build.isTag,environment:settings.environment??build.environment,checkName:settings.checkName??build.checkName,configuration:job.build.configuration??build.configuration??
(0,_job_build_detect_js__WEBPACK_IMPORTED_MODULE_0__.f)(saved.configurations)}}}function pullRequestFor(saved,{build,settings}){const{commit,branch,pullRequest,pullRequestUrl,baseBranch,isPush}=build;
const found={pullRequest,pullRequestUrl,baseBranch,isPush};if(settings.pullRequest&&settings.pullRequest!==saved.pullRequest)return{...found,branch};return!saved.pullRequest&&baseBranch&&commit===saved.
commit&&branch===saved.branch?found:{}}}),3822:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{d:function(){return mapResults}});
var _map_map_tests_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(87652);var _read_test_outcome_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(13439);async function mapResults(results,job){
const ofCommand=(0,_read_test_outcome_js__WEBPACK_IMPORTED_MODULE_1__.k)(job.settings.testOutcome,results.tests);const unfiltered=await job.plugins?.applyOnTest(results.tests)??results.tests;const{tests,
problems}=(0,_map_map_tests_js__WEBPACK_IMPORTED_MODULE_0__.o)(unfiltered,job);return{tests,unfiltered,problems:[...results.problems,...ofCommand,...problems]}}}),66247:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{S:function(){return publishReport}});var _job_secrets_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(16118);var _publish_publish_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
13456);function publishReport(report,job){const{tests,missing,gates,safeguards,problems}=report;if(job.settings.mask)(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__.Ec)({tests,missing,gates,safeguards,
problems},job.secrets);return job.plugins?.publish(report,job)??(0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_1__.mk)(report,job)}}),90615:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{i:function(){return readTests}});var promises_=__nccwpck_require__2(51455);var external_node_os_=__nccwpck_require__2(48161);var external_node_path_=__nccwpck_require__2(
76760);var secrets=__nccwpck_require__2(16118);var pair_attachments=__nccwpck_require__2(3430);;const ALL_BUT_RESULTS=["**","!**/*.{xml,trx,json,jsonl,ndjson,tap}"];const MAX_SUFFIX_PARTS=20;async function pairArtifacts(artifacts,job){
const problems=[];for(const artifact of artifacts.filter(({hasResults})=>hasResults)){const unpaired=artifact.tests.length?await pairInside(artifact,job):[];const named=problem=>({...problem,message:`\
In the artifact "${artifact.name}": ${problem.message}`});problems.push(artifact.problems.concat(unpaired).map(named))}for(const artifact of artifacts.filter(({hasResults})=>!hasResults)){problems.push(
await pairAcross(artifact,artifacts,job))}return problems.flat()}async function pairInside(artifact,job){const{name,folder,tests,files,savedBy}=artifact;for(const{attachments,resultFile}of tests){for(const each of attachments)
each.path&&=uploadedAs(each.path,resultFile,files)}const settings={...job.settings,attachments:savedBy?[]:globsOf(job)};const problems=await(0,pair_attachments.d)(tests,{cwd:folder,workspace:folder,settings});
for(const test of tests){test.resultFile=`${name}/${test.resultFile}`;for(const each of test.attachments)each.path&&=`${name}/${each.path}`}return problems}function pairAcross({folder},all,job){const settings={
...job.settings,attachments:globsOf(job)};const tests=all.flatMap(artifact=>artifact.tests);return(0,pair_attachments.d)(tests,{cwd:folder,workspace:job.workspace,settings})}function globsOf({settings}){
return settings.attachments??ALL_BUT_RESULTS}function uploadedAs(written,resultFile,files){const path=written.replaceAll("\\","/");if(/^https?:/i.test(path)||files.has(external_node_path_.posix.join(external_node_path_.
posix.dirname(resultFile),path)))return written;const parts=path.split("/").slice(-MAX_SUFFIX_PARTS);return parts.map((_,start)=>parts.slice(start).join("/")).find(suffix=>files.has(suffix))??written}
var read_results=__nccwpck_require__2(86781);var locate=__nccwpck_require__2(71034);var repository_paths=__nccwpck_require__2(85815);var saved_job=__nccwpck_require__2(45379);;async function readTests(given){
if(given.settings.fromArtifacts?.length)return readFromArtifacts(given);const read=await(0,read_results.x)(given);(0,secrets.Ec)(read,given.secrets);const job=read.saved?(0,saved_job.Z)(given,read.saved):
given;const inSources=await(0,locate.r)(read.tests,job.workspace);(0,repository_paths.W)(read.tests,job);const unpaired=await(0,pair_attachments.d)(read.tests,job);return{job,results:{tests:read.tests,
problems:[...read.problems,...inSources,...unpaired]}}}async function readFromArtifacts(given){const{readArtifacts}=await Promise.all([__nccwpck_require__2.e(815),__nccwpck_require__2.e(663),__nccwpck_require__2.
e(790),__nccwpck_require__2.e(175),__nccwpck_require__2.e(17),__nccwpck_require__2.e(713),__nccwpck_require__2.e(51),__nccwpck_require__2.e(445),__nccwpck_require__2.e(380)]).then(__nccwpck_require__2.
bind(__nccwpck_require__2,1262));const workspace=await(0,promises_.realpath)(await(0,promises_.mkdtemp)((0,external_node_path_.join)(given.env.RUNNER_TEMP||(0,external_node_os_.tmpdir)(),"railgate-art\
ifacts-")));const cleanUp=()=>(0,promises_.rm)(workspace,{recursive:true,force:true,maxRetries:2});try{const job={...given,workspace};const{artifacts,tests,problems}=await readArtifacts(given,workspace);
const results={tests,problems:[...problems,...await pairArtifacts(artifacts,job)]};(0,secrets.Ec)(results.problems,job.secrets);return{job,results,cleanUp}}catch(error){await cleanUp();throw error}}}),
62983:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{I:function(){return connectEarly},U:function(){return recordResults}});
var _job_testrail_off_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(75691);var _judge_judge_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(89474);var _publish_jira_issues_of_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
9202);var _read_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(99408);var _exit_code_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(75468);var _saved_job_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(
45379);const uploadAll=async(results,job,extras)=>(await Promise.all([__nccwpck_require__2.e(790),__nccwpck_require__2.e(713),__nccwpck_require__2.e(51)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,
13486))).record(results,job,extras);async function connectEarly(job){const{settings}=job;if(job.offline||(0,_job_testrail_off_js__WEBPACK_IMPORTED_MODULE_0__.i)(settings)||!settings.testrailUser||settings.
fromArtifacts?.length)return void 0;const{connect}=await Promise.all([__nccwpck_require__2.e(713),__nccwpck_require__2.e(777)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,28713));const client=connect(
job);client.prefetch("get_projects");return client}async function recordResults(mapped,job,{client,upload=uploadAll}={}){const fromFile=await(0,_read_baseline_file_js__WEBPACK_IMPORTED_MODULE_3__.o)(job);
const issues=await(0,_publish_jira_issues_of_js__WEBPACK_IMPORTED_MODULE_2__.w)(job);const defects=await issues?.file(mapped.tests);const reason=(0,_job_testrail_off_js__WEBPACK_IMPORTED_MODULE_0__.i)(
job.settings)??job.offline;const hasPassed=soFar=>(0,_exit_code_js__WEBPACK_IMPORTED_MODULE_4__.gf)((0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_1__.S4)({...mapped,recording:{...soFar,defects,history:soFar.
history??fromFile}},job));const recording=reason?{testrail:{status:"off",reason,runs:[],plan:null},links:new Map,problems:[]}:await upload(mapped,job,{client,defects,baselineFile:fromFile?.baseline,hasPassed});
if(defects)await issues?.labelCases(defects,recording.links);const inJira=await issues?.close(mapped.tests)??[];return{...recording,defects,history:recording.history??fromFile,testrail:{...recording.testrail,
target:(0,_saved_job_js__WEBPACK_IMPORTED_MODULE_5__.$)(job)},problems:[...inJira,...recording.problems]}}}),75870:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use str\
ict";__nccwpck_require__2.d(__webpack_exports__2,{GY:function(){return withSettings},ZP:function(){return withoutFlagValues},bf:function(){return warnOfRepeatedFlags},cT:function(){return explainUnknownFlag},
j:function(){return givenSettings}});var commander__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(48179);var _commands_registry_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(43485);var _job_settings_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
47378);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(77598);const shared=new Map;function withSettings(command,definition){
for(const[key,setting]of _job_settings_js__WEBPACK_IMPORTED_MODULE_2__.Ke){if(setting.commands&&!setting.commands.includes(definition.name))continue;const isRepeatable=setting.kind.shape==="lines"||Boolean(
setting.repeatableIn?.includes(definition.name));const isUnused=!(0,_commands_registry_js__WEBPACK_IMPORTED_MODULE_1__.D)(definition,key);const id=`${key} ${isRepeatable} ${isUnused}`;const options=shared.
get(id)??optionsOf((0,_job_settings_js__WEBPACK_IMPORTED_MODULE_2__.yu)(key),setting,{isRepeatable,isUnused});shared.set(id,options);for(const option of options)command.addOption(option)}return command}
function optionsOf(name,setting,use){const{shape,placeholder}=setting.kind;const value=shape==="switch"?`[${placeholder}]`:`<${shape==="choice"?"mode":placeholder}>`;const option=new commander__WEBPACK_IMPORTED_MODULE_0__.
c$(`--${name} ${value}`,helpOf(setting,use.isRepeatable)).hideHelp(use.isUnused);if(shape==="switch")return[option,new commander__WEBPACK_IMPORTED_MODULE_0__.c$(`--no-${name}`).hideHelp()];return[use.
isRepeatable?option.argParser(addLine):option]}function givenSettings(flags,globs){const given={};const files=[...globs];for(const[key,{kind}]of _job_settings_js__WEBPACK_IMPORTED_MODULE_2__.Ke){const value=flags[key];
const valueIsGlob=kind.shape==="switch"&&typeof value==="string"&&/[./\\*]/.test(value);if(valueIsGlob)files.unshift(value);if(value!==void 0)given[key]=String(valueIsGlob||value)}return{...given,files:[
...files,given.files??[]].flat().join("\n")}}function addLine(value,earlier){return earlier===void 0?value:`${earlier}
${value}`}function warnOfRepeatedFlags(command){const values=new Map;const warned=new Set;for(const option of command.options){const key=option.attributeName();command.on(`option:${option.name()}`,()=>{
const value=command.getOptionValue(key);if(option.parseArg===addLine||Array.isArray(value))return;const earlier=values.get(key)??String(value);values.set(key,earlier);if(earlier===String(value)||warned.
has(key))return;warned.add(key);const flag=option.negate?option.name().replace(/^no-/,""):option.name();process.stderr.write(`warning: --${flag} is repeated with different values. Only the last value \
is used.
`)})}command.commands.forEach(warnOfRepeatedFlags)}function helpOf({description,env,otherwise,default:fallback=otherwise},isRepeatable){const notes=[isRepeatable&&"repeatable",env&&`env: ${env.join(",\
 ")}`,fallback&&`default: ${fallback}`].filter(Boolean);const text=description.replace(/, one (glob )?per line/,"");return(notes.length?`${text} (${notes.join("; ")})`:text).replaceAll("`","")}function withoutFlagValues(error){
return error.replace(/('--[\w-]+)=.*'/s,"$1'")}function explainUnknownFlag(error,command){const typed=/^error: unknown option '(--[\w-]+)/.exec(error)?.[1];if(!typed)return withoutFlagValues(error);const owners=commandsWithFlag(
typed,command).map(quotedName);if(owners.length)return`error: "${typed}" is a flag of ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)(owners)}, not of ${quotedName(command)}.
`;const flags=command.options.flatMap(({long})=>long?.slice(2)??[]);const nearest=(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_3__.a)(typed.slice(2),[...flags,"help"]).replace('"','"--');return`er\
ror: unknown flag "${typed}".${nearest||" Use --help to list the flags."}
`}function commandsWithFlag(flag,command){if(command.parent)return commandsWithFlag(flag,command.parent);const names=[flag,flag.replace(/^--no-/,"--")];return command.commands.flatMap(child=>[child,...child.
commands]).filter(({options})=>options.some(({long="",hidden})=>!hidden&&names.includes(long)))}function quotedName(command){const group=command.parent?.parent?`${command.parent.name()} `:"";return`"${group}${command.
name()}"`}}),63224:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{b:function(){return runJob},W:function(){return show}});
var external_node_fs_=__nccwpck_require__2(73024);var external_node_path_=__nccwpck_require__2(76760);var earlier_report=__nccwpck_require__2(20161);var exit_code=__nccwpck_require__2(75468);var prepare_job=__nccwpck_require__2(
94459);var publish_error=__nccwpck_require__2(70286);var output_paths=__nccwpck_require__2(51739);var job_secrets=__nccwpck_require__2(16118);var workspace_path=__nccwpck_require__2(69388);var command_result=__nccwpck_require__2(
92924);var json=__nccwpck_require__2(25600);var printable=__nccwpck_require__2(90994);var report_text=__nccwpck_require__2(79199);var interrupt=__nccwpck_require__2(69196);var outputs=__nccwpck_require__2(
22497);var plugin_errors=__nccwpck_require__2(37718);var host_terminal=__nccwpck_require__2(14083);var versions=__nccwpck_require__2(81422);;var external_node_readline_namespaceObject=require("node:re\
adline");var errors=__nccwpck_require__2(97268);;function requireTerminal(){if(process.stdin.isTTY&&process.stderr.isTTY)return;throw new errors.yo("--confirm needs an interactive terminal. Remove --c\
onfirm, or use --dry-run.")}function ask(question,{stdin,stderr}){const lines=(0,external_node_readline_namespaceObject.createInterface)({input:stdin,output:stderr});return new Promise(resolve=>{const onClose=()=>{
stderr.write("\n");resolve(false)};lines.once("close",onClose).question(`
${question} [y/N] `,answer=>{lines.off("close",onClose).close();resolve(/^y(es)?$/i.test(answer.trim()))})})};async function runJob(command,given,flags={}){const{json:json2=false,confirm,toJson,exitCode=exit_code.
FO}=flags;const{env}=process;const secrets=(0,job_secrets.qb)(given,env);const terminal=new host_terminal.B(secrets);if(json2)terminal.reserveOutput();const runner=env.GITHUB_ACTIONS==="true"?(await Promise.
all([__nccwpck_require__2.e(119),__nccwpck_require__2.e(659),__nccwpck_require__2.e(328)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,69165))).gitHubRunner(env,secrets):void 0;const{skipPullRequest,
reportsRulesError}=command;const host={cwd:process.cwd(),program:process.argv[1],versions:versions.S,onInterrupt:interrupt.n};const runtime={...host,env,log:terminal,runner,skipPullRequest,reportsRulesError};
const replacesReport=(0,prepare_job.h)(command.name);let job;let owesVerdict=replacesReport&&!confirm;try{job=await(0,prepare_job.L)(given,{...runtime,replacesReport:replacesReport&&!confirm});if(job.
plugins)(0,plugin_errors.E)();if(confirm&&!job.settings.dryRun){const dry=await(0,prepare_job.L)({...given,dryRun:"true"},runtime);const declined=await confirmDryRun(command,dry);if(declined&&json2)terminal.
printJson(jsonOf(declined));if(declined)return(0,exit_code.FO)(declined,dry.settings);if(replacesReport)await(0,earlier_report.L)({...job,given},job.rules.settings)}const result=await command.run(job);
owesVerdict=false;const shown=json2&&toJson?{text:"",data:toJson(),problems:result.problems}:result;show(shown,job,{terminal,json:json2});if((0,command_result.P)(result)&&!json2)printReportPath(job,terminal);
(0,outputs.n)(result,job);return exitCode(result,job.settings)}catch(error){terminal.problem({level:"error",message:(0,exit_code.Uc)(error)});if(owesVerdict)await(0,publish_error.A)((0,exit_code.Uc)(error),
given,runtime,job);return exit_code.dc.badInput}}async function confirmDryRun({run},dry){requireTerminal();const terminal=new host_terminal.B(dry.secrets,process.stderr);const result=await run({...dry,
log:terminal});show(result,dry,{terminal,json:false});const isValid=(0,exit_code.FO)(result,dry.settings)!==exit_code.dc.badInput;if(isValid&&await ask("Write these changes?",process))return void 0;terminal.
info("Nothing was written.");return result}function printReportPath(job,terminal){const page=(0,external_node_path_.join)((0,output_paths.qi)(job),"report.html");if(job.plugins?.rendered!==void 0||!(0,
external_node_fs_.existsSync)(page)||(0,external_node_fs_.statSync)(page).mtimeMs<performance.timeOrigin)return;terminal.print(`Report: ${(0,printable.f)((0,workspace_path.iZ)(external_node_fs_.realpathSync.
native("."),page))}`)}function jsonOf(result){return(0,command_result.P)(result)?(0,json.I)(result):[Buffer.from(JSON.stringify(result.data))]}function show(result,{settings,secrets,plugins},{terminal,
json:json2}){if(json2)terminal.printJson(jsonOf(result));else if(plugins?.rendered!==void 0)terminal.print(plugins.rendered);else if((0,command_result.P)(result))terminal.print((0,report_text.b)(result,
{...terminal.style,dryRun:settings.dryRun}));else terminal.print((0,printable.f)((0,job_secrets.fp)(result.text,secrets)));for(const problem of result.problems)terminal.problem(problem)}}),1301:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$H:function(){return CLEAR_FLAG},Kr:function(){return COMMAND_FLAGS},Yi:function(){return TRCLI_COMMANDS},an:function(){return GLOBAL_FLAGS},iP:function(){
return flagOf}});const TRCLI_COMMANDS=["parse_junit","parse_robot","add_run"];const SET_BY_HAND="Remove the flag, and edit the run in TestRail.";const CLEAR_FLAG={spec:"--clear-\u2026",unsupported:SET_BY_HAND};
function flagOf(key){return`--${key.replaceAll("_","-")}`}const GLOBAL_FLAGS=[{spec:"-h, --host <url>"},{spec:"--project <name>"},{spec:"--project-id <id>"},{spec:"-u, --username <email>"},{spec:"-p, \
--password <password>"},{spec:"-k, --key <key>"},{spec:"-c, --config <file>"},{spec:"-y, --yes"},{spec:"-n, --no"},{spec:"--proxy <url>"},{spec:"--proxy-user <user:password>"},{spec:"--noproxy <hosts>"},
{spec:"--insecure"},{spec:"-b, --batch-size <n>"},{spec:"-t, --timeout <seconds>"},{spec:"-s, --silent"},{spec:"-v, --verbose"},{spec:"--verify"},{spec:"--parallel-pagination"}];const RUN_FLAGS=[{spec:"\
-f, --file <path>"},{spec:"--title <name>"},{spec:"--run-id <id>"},{spec:"--suite-id <id>"},{spec:"--milestone-id <id>"},{spec:"--run-description <text>"}];const PARSE_FLAGS=[...RUN_FLAGS,{spec:"--cas\
e-matcher <auto|name|property>"},{spec:"--test-outcome <outcome|code>"},{spec:"--suite-name <name>"},{spec:"--plan-id <id>"},{spec:"--config-ids <ids>"},{spec:"--section-id <id>"},{spec:"--case-fields\
 <name:value>",repeatable:true},{spec:"--result-fields <name:value>",repeatable:true},{spec:"--close-run"},{spec:"-a, --assign <emails>",alias:"assign_failed_to"},{spec:"--test-run-ref <refs>"},{spec:"\
--allow-ms"},{spec:"--update-existing-cases [yes|no]"},{spec:"--update-strategy <append|replace>"},{spec:"--json-output"},{spec:"--special-parser <name>",unsupported:"The format is detected from the c\
ontent of each file. Remove the flag."}];const COMMAND_FLAGS={parse_junit:PARSE_FLAGS,parse_robot:PARSE_FLAGS,add_run:[...RUN_FLAGS,{spec:"--run-assigned-to-id <id>"},{spec:"--run-include-all"},{spec:"\
--run-case-ids <ids>"},{spec:"--run-refs <refs>"},{spec:"--run-refs-action <add|update|delete>"},{spec:"--auto-close-run"},{spec:"--run-start-date <date>",unsupported:SET_BY_HAND},{spec:"--run-end-dat\
e <date>",unsupported:SET_BY_HAND}]}}),69196:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{n:function(){return onInterrupt}});
const SIGNALS=["SIGINT","SIGTERM"];function onInterrupt(listener){for(const signal of SIGNALS)process.on(signal,listener);return()=>{for(const signal of SIGNALS)process.off(signal,listener)}}}),22497:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{n:function(){return setOutputs}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(51739);var _model_command_result_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
92924);const OUTPUTS={verdict:{description:"`passed`, `warned` or `failed`.",value:({verdict})=>verdict},total:{description:"The number of tests.",value:({totals})=>totals.total},passed:{description:"\
The number of tests that passed, including flaky tests.",value:({totals})=>totals.passed},failed:{description:"The number of tests that failed, including errors.",value:({totals})=>totals.failed+totals.
error},skipped:{description:"The number of tests that were skipped.",value:({totals})=>totals.skipped},flaky:{description:"The number of tests that passed after failing.",value:({totals})=>totals.flaky},
unmapped:{description:"The number of tests that have no case.",value:({totals})=>totals.unmapped},"pass-rate":{description:"The pass rate, as a percentage of the tests that ran.",value:({totals})=>totals.
passRate},"run-id":{description:"The id of the run. If there are several runs, the id of the first.",value:({testrail})=>testrail.runs[0]?.id||void 0},"run-url":{description:"The URL of the run.",value:({
testrail})=>testrail.runs[0]?.url},"plan-id":{description:"The id of the plan.",value:({testrail})=>testrail.plan?.id||void 0},"plan-url":{description:"The URL of the plan.",value:({testrail})=>testrail.
plan?.url},cases:{description:"The cases that `start` or `select` selected, such as `C1,C2`.",value:()=>void 0},grep:{description:"The ids of the selected cases, as a pattern for a test runner's `--gr\
ep`.",value:()=>void 0},report:{description:"The path of report.json.",value:(_,job)=>job.settings.dryRun?void 0:(0,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.eG)(job)},summary:{description:"Th\
e path of a Markdown file with the summary.",value:(_,job)=>job.settings.dryRun?void 0:(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.qi)(job),"su\
mmary.md")},"check-url":{description:"The URL of the check.",value:({checkUrl})=>checkUrl}};function setOutputs(result,job){const values=(0,_model_command_result_js__WEBPACK_IMPORTED_MODULE_2__.P)(result)?
Object.entries(OUTPUTS).map(([name,output])=>[name,output.value(result,job)]):Object.entries({...result.verdict&&{verdict:result.verdict},...result.outputs});for(const[name,value]of values)job.runner?.
setOutput(name,String(value??""))}}),37718:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{E:function(){return catchPluginErrors}});
var _plugins_async_context_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(12590);function catchPluginErrors(){process.on("uncaughtException",function onUncaught(error){const handler=_plugins_async_context_js__WEBPACK_IMPORTED_MODULE_0__.
m.getStore();if(handler)return handler(error);process.off("uncaughtException",onUncaught);process.nextTick(()=>{throw error})})}}),14083:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{B:function(){return Terminal}});var picocolors__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(57336);var picocolors__WEBPACK_IMPORTED_MODULE_2___default=__nccwpck_require__2.
n(picocolors__WEBPACK_IMPORTED_MODULE_2__);var _job_secrets_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(16118);var _publish_render_terminal_printable_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
90994);const LEVEL_COLORS={error:"red",warning:"yellow",notice:"cyan"};const PROGRESS_DELAY_MS=500;class Terminal{secrets;out;writeOut;started=Date.now();pending;lineIsOpen=false;constructor(secrets,out=process.
stdout){this.secrets=secrets;this.out=out;this.writeOut=out.write.bind(out)}get style(){return{color:hasColor(this.out),width:this.out.columns||160}}reserveOutput(){process.stdout.write=process.stderr.
write.bind(process.stderr)}print(text){this.endProgress();this.writeOut(`${text}
`)}printJson(pieces){this.endProgress();for(const piece of pieces)this.writeOut(piece.includes("##[")?String(piece).replaceAll("##[","##\\u005b"):piece);this.writeOut("\n")}info(message){this.endProgress();
process.stderr.write(`${this.safe(message)}
`)}problem({level,message}){this.endProgress();const paint=picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(hasColor(process.stderr))[LEVEL_COLORS[level]];process.stderr.write(`${paint(`${level}\
:`)} ${this.safe(message)}
`)}progress(message){clearTimeout(this.pending);const show=()=>{const{isTTY,columns}=process.stderr;this.lineIsOpen=isTTY;process.stderr.write(isTTY?`\r\x1B[K${this.safe(message).slice(0,(columns||80)-
2)}\u2026`:`${this.safe(message)}
`)};const waitMs=this.started+PROGRESS_DELAY_MS-Date.now();if(waitMs>0)this.pending=setTimeout(show,waitMs).unref();else show()}endProgress(){clearTimeout(this.pending);if(this.lineIsOpen)process.stderr.
write("\r\x1B[K");this.lineIsOpen=false}safe(message){return(0,_publish_render_terminal_printable_js__WEBPACK_IMPORTED_MODULE_1__.f)((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__.fp)(message,this.secrets))}}
function hasColor({isTTY}){const{NO_COLOR,FORCE_COLOR,TERM}=process.env;return!NO_COLOR&&(FORCE_COLOR?FORCE_COLOR!=="0":Boolean(isTTY)&&TERM!=="dumb")}}),81422:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{S:function(){return VERSIONS}});var _job_version_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(7646);const VERSIONS=`Railgate ${_job_version_js__WEBPACK_IMPORTED_MODULE_0__.
x}, Node ${process.versions.node}`}),11776:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{f:function(){return baselineSource}});
function baselineSource({settings:{baseline},build}){if(!baseline)return{kind:"branch",branch:build.baseBranch||build.branch,named:false};if(/^(off|false)$/i.test(baseline))return{kind:"off"};if(/\.json$/i.
test(baseline))return{kind:"file",path:baseline};const id=/^R?(\d{1,12})$/.exec(baseline)?.[1];return id?{kind:"run",id:Number(id)}:{kind:"branch",branch:baseline,named:true}}}),22854:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{f:function(){return configurationLabel},C:function(){return detectBuild}});var build_git=__nccwpck_require__2(22656);var github=__nccwpck_require__2(
43857);var identity=__nccwpck_require__2(63261);;const SERVICES=[{marker:"GITLAB_CI",read:(env,shard)=>({commit:env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA||env.CI_COMMIT_SHA,branch:withForkOwner(env.CI_MERGE_REQUEST_SOURCE_PROJECT_PATH!==
env.CI_MERGE_REQUEST_PROJECT_PATH&&env.CI_MERGE_REQUEST_SOURCE_PROJECT_PATH,env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME||env.CI_COMMIT_REF_NAME),pullRequest:numberIn(env.CI_MERGE_REQUEST_IID),pullRequestUrl:urlFrom`${env.
CI_MERGE_REQUEST_PROJECT_URL||env.CI_PROJECT_URL}/-/merge_requests/${env.CI_MERGE_REQUEST_IID}`,baseBranch:env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME,isTag:Boolean(env.CI_COMMIT_TAG),event:env.CI_PIPELINE_SOURCE,
id:env.CI_PIPELINE_ID,attemptId:numberIn(env.CI_JOB_ID),url:env.CI_PIPELINE_URL||urlFrom`${env.CI_PROJECT_URL}/-/pipelines/${env.CI_PIPELINE_ID}`,job:env.CI_JOB_NAME?.replace(/ \d+\/\d+$/,""),step:stepOf(
{copy:env.CI_JOB_NAME?.endsWith("]")?void 0:env.CI_NODE_INDEX},shard),repositoryUrl:env.CI_PROJECT_URL})},{marker:"JENKINS_URL",read:(env,shard)=>({commit:env.ghprbActualCommit||env.GIT_COMMIT,branch:withForkOwner(
env.CHANGE_FORK,env.CHANGE_BRANCH||env.ghprbSourceBranch||env.BRANCH_NAME||env.GIT_LOCAL_BRANCH||env.GIT_BRANCH?.replace(/^(refs\/remotes\/)?origin\//,"")),pullRequest:numberIn(env.CHANGE_ID||env.ghprbPullId),
pullRequestUrl:env.CHANGE_URL||env.ghprbPullLink,baseBranch:env.CHANGE_TARGET||env.ghprbTargetBranch,isTag:Boolean(env.TAG_NAME),id:env.BUILD_NUMBER,attemptId:numberIn(env.BUILD_NUMBER),url:env.BUILD_URL,
job:env.BRANCH_NAME?env.JOB_NAME?.replace(/\/[^/]*$/,""):env.JOB_NAME,step:stepOf({names:[env.STAGE_NAME]},shard)})},{marker:"TF_BUILD",read:azure},{marker:"BUILD_BUILDURI",read:azure},{marker:"CIRCLE\
CI",read:(env,shard)=>({commit:env.CIRCLE_SHA1,branch:withForkOwner(env.CIRCLE_PR_USERNAME,env.CIRCLE_BRANCH||env.CIRCLE_TAG),pullRequest:numberIn(env.CIRCLE_PR_NUMBER||env.CIRCLE_PULL_REQUEST),pullRequestUrl:env.
CIRCLE_PULL_REQUEST,id:env.CIRCLE_WORKFLOW_WORKSPACE_ID||env.CIRCLE_BUILD_NUM,isTag:Boolean(env.CIRCLE_TAG&&!env.CIRCLE_BRANCH),order:numberIn(env.CIRCLE_BUILD_NUM),attemptId:numberIn(env.CIRCLE_BUILD_NUM),
url:env.CIRCLE_BUILD_URL,job:env.CIRCLE_JOB,step:stepOf({copy:env.CIRCLE_NODE_TOTAL==="1"?void 0:env.CIRCLE_NODE_INDEX},shard)})},{marker:"BITBUCKET_BUILD_NUMBER",read(env,shard){const repository=urlFrom`https://bitbucket.org/${env.
BITBUCKET_REPO_FULL_NAME}`;return{commit:env.BITBUCKET_COMMIT,branch:env.BITBUCKET_BRANCH||env.BITBUCKET_TAG,pullRequest:numberIn(env.BITBUCKET_PR_ID),pullRequestUrl:urlFrom`${repository}/pull-requests/${env.
BITBUCKET_PR_ID}`,baseBranch:env.BITBUCKET_PR_DESTINATION_BRANCH,id:env.BITBUCKET_BUILD_NUMBER,attempt:numberIn(env.BITBUCKET_STEP_RUN_NUMBER),isTag:Boolean(env.BITBUCKET_TAG&&!env.BITBUCKET_BRANCH),step:stepOf(
{copy:env.BITBUCKET_PARALLEL_STEP},shard),instance:env.BITBUCKET_STEP_UUID,url:urlFrom`${repository}/pipelines/results/${env.BITBUCKET_BUILD_NUMBER}`}}},{marker:"BUILDKITE",read:(env,shard)=>({commit:env.
BUILDKITE_COMMIT==="HEAD"?void 0:env.BUILDKITE_COMMIT,branch:env.BUILDKITE_BRANCH,pullRequest:numberIn(env.BUILDKITE_PULL_REQUEST),baseBranch:env.BUILDKITE_PULL_REQUEST_BASE_BRANCH,id:env.BUILDKITE_BUILD_NUMBER,
attempt:Number(env.BUILDKITE_RETRY_COUNT)+1,url:env.BUILDKITE_BUILD_URL,workflow:env.BUILDKITE_PIPELINE_SLUG,job:env.BUILDKITE_STEP_KEY,step:stepOf({names:[env.BUILDKITE_LABEL],copy:env.BUILDKITE_PARALLEL_JOB},
shard),instance:env.BUILDKITE_STEP_ID,isTag:Boolean(env.BUILDKITE_TAG)&&env.BUILDKITE_TAG===env.BUILDKITE_BRANCH,event:env.BUILDKITE_SOURCE})}];function azure(env,shard){const named=name=>name==="__de\
fault"?void 0:name;const leg=shard&&Number(env.SYSTEM_TOTALJOBSINPHASE)===shard.count?void 0:named(env.SYSTEM_JOBNAME);const branchOf=ref=>ref?.replace(/^refs\/(heads|tags)\//,"");const project=env.SYSTEM_TEAMPROJECT&&
encodeURIComponent(env.SYSTEM_TEAMPROJECT);const collection=(env.SYSTEM_COLLECTIONURI||env.SYSTEM_TEAMFOUNDATIONCOLLECTIONURI)?.replace(/\/$/,"");return{commit:env.SYSTEM_PULLREQUEST_SOURCECOMMITID||env.
BUILD_SOURCEVERSION,branch:withForkOwner(/^true$/i.test(env.SYSTEM_PULLREQUEST_ISFORK??"")&&"fork",branchOf(env.SYSTEM_PULLREQUEST_SOURCEBRANCH||env.BUILD_SOURCEBRANCH)),pullRequest:numberIn(env.SYSTEM_PULLREQUEST_PULLREQUESTNUMBER||
env.SYSTEM_PULLREQUEST_PULLREQUESTID),baseBranch:branchOf(env.SYSTEM_PULLREQUEST_TARGETBRANCH),id:env.BUILD_BUILDID||env.BUILD_BUILDNUMBER,attempt:numberIn(env.SYSTEM_JOBATTEMPT),attemptId:numberIn(env.
SYSTEM_STAGEATTEMPT),isTag:env.BUILD_SOURCEBRANCH?.startsWith("refs/tags/"),event:env.BUILD_REASON,url:urlFrom`${collection}/${project}/_build/results?buildId=${env.BUILD_BUILDID}`,workflow:env.BUILD_DEFINITIONNAME,
job:env.SYSTEM_PHASENAME,step:stepOf({names:[named(env.SYSTEM_STAGENAME),leg]},shard)}}function otherCiBuild(env,shard){const build=SERVICES.find(({marker})=>env[marker])?.read(env,shard)??{};return Object.
fromEntries(Object.entries(build).filter(([,value])=>value))}function stepOf({names=[],copy},shard){const name=names.filter(Boolean).join(", ");return shard?(0,identity.iW)(name,shard):[name,copy].filter(
Boolean).join(", ")}function withForkOwner(owner,branch){return owner&&branch?`${owner}:${branch}`:branch}function numberIn(text){return Number(/\d+$/.exec(text??"")?.[0])||void 0}function urlFrom(fixed,...parts){
return parts.every(Boolean)?String.raw(fixed,...parts):void 0};async function detectBuild(settings,{env,cwd}){const ci=env.GITHUB_ACTIONS==="true"||env.GITHUB_SHA?await(0,github.EO)(env):otherCiBuild(
env,settings.shard);const commit=settings.commit??ci.commit;const branch=settings.branch??ci.branch;const git=commit&&branch?{}:await(0,build_git.$)(cwd);return{commit:commit??git.commit??"",branch:branch??
git.branch??"",isTag:settings.branch&&settings.branch!==ci.branch?void 0:ci.isTag,pullRequest:ci.pullRequest??null,pullRequestUrl:ci.pullRequestUrl,baseBranch:ci.baseBranch??"",event:ci.event,isPush:ci.
isPush,id:settings.buildId??ci.id??"",order:ci.order,attempt:ci.attempt??1,attemptId:ci.attemptId,url:settings.buildUrl??ci.url??"",environment:settings.environment??"",workflow:ci.workflow??"",triggeredBy:ci.
triggeredBy,job:ci.job??"",step:ci.step,instance:settings.checkRunId??ci.instance,checkName:settings.checkName,configuration:configurationLabel(settings.configurations),matrix:matrixLabel(settings.matrix??
""),matrixSize:settings.matrixSize||void 0,shard:settings.shard,repositoryUrl:ci.repositoryUrl??"",startedAt:new Date().toISOString()}}function configurationLabel(lines=[]){const normalized=lines.map(
line=>line.trim().replace(/\s*:\s*/g,": "));return normalized.sort().join(", ")||void 0}function matrixLabel(matrix){const leaves=value=>typeof value==="object"?Object.values(value??{}).flatMap(leaves):
[value];try{return leaves(JSON.parse(matrix)).filter(leaf=>leaf!=="").join(", ")}catch{return matrix.startsWith("${{")?"":matrix}}}),22656:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$:function(){return gitBuild}});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(31421);var node_child_process__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);var _lib_files_checkout_root_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(26396);async function gitBuild(cwd){if(!(0,_lib_files_checkout_root_js__WEBPACK_IMPORTED_MODULE_1__.
R)(cwd))return{};const output=await new Promise(resolve=>{(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git",["rev-parse","HEAD","--abbrev-ref","HEAD"],{cwd},(error,stdout)=>resolve(error?
"":stdout))});const[commit,branch]=output.split(/\r?\n/);return{commit,branch:branch==="HEAD"?void 0:branch}}}),43857:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use \
strict";__nccwpck_require__2.d(__webpack_exports__2,{EO:function(){return gitHubBuild},dV:function(){return defaultBranchOf},j_:function(){return readEvent},oA:function(){return branchIn},oS:function(){
return placeholderBranch},ok:function(){return isDefaultBranch},zx:function(){return pullRequestAmong}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(24195);const DEFAULT_BRANCH_EVENTS=["schedule","workflow_run","issue_comment"];
async function readEvent(env){try{return JSON.parse(await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(env.GITHUB_EVENT_PATH??"","utf8"))??{}}catch{return{}}}async function defaultBranchOf(env){
if(env.CI_DEFAULT_BRANCH)return env.CI_DEFAULT_BRANCH;const named=(await readEvent(env)).repository?.default_branch;return named??(DEFAULT_BRANCH_EVENTS.includes(env.GITHUB_EVENT_NAME??"")?env.GITHUB_REF_NAME:
void 0)}function isDefaultBranch(branch,defaultBranch){return(defaultBranch?[defaultBranch]:["main","master"]).includes(branch)}async function gitHubBuild(env){const{GITHUB_REPOSITORY:repository,GITHUB_RUN_ID:id}=env;
const repositoryUrl=repository&&`${env.GITHUB_SERVER_URL||"https://github.com"}/${repository}`;const event=await readEvent(env);const run=event.workflow_run;return{id,order:run?.id,event:(run?run.event:
env.GITHUB_EVENT_NAME)||void 0,attempt:Number(env.GITHUB_RUN_ATTEMPT)||1,url:repositoryUrl&&id&&`${repositoryUrl}/actions/runs/${id}`,workflow:env.GITHUB_WORKFLOW,triggeredBy:run&&(run.name||env.GITHUB_WORKFLOW),
job:env.GITHUB_JOB,step:env.GITHUB_ACTION||void 0,instance:env.RUNNER_NAME?(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)([env.RUNNER_NAME,env.GITHUB_RUN_ATTEMPT??""],12):void 0,repositoryUrl,
...testedChange(event,env)}}function testedChange(event,env){const{pull_request:pull,workflow_run:run,merge_group:queue,issue}=event;if(pull){return{commit:pull.head?.sha,branch:branchIn(pull.head?.repo,
env.GITHUB_HEAD_REF||pull.head?.ref,env),pullRequest:pull.number,baseBranch:env.GITHUB_BASE_REF||pull.base?.ref}}if(run){const branch=branchIn(run.head_repository,run.head_branch,env);const listed=run.
event?.startsWith("pull_request")&&branch===run.head_branch?run.pull_requests:[];const ours=listed?.filter(({base})=>base?.repo?.id===event.repository?.id);return{commit:run.head_sha,branch,...pullRequestAmong(
ours??[],run.head_sha)}}if(issue?.pull_request&&issue.number){return{commit:env.GITHUB_SHA,branch:placeholderBranch(issue.number),pullRequest:issue.number}}return{commit:queue?.head_sha??env.GITHUB_SHA,
branch:env.GITHUB_REF_NAME||env.GITHUB_REF?.replace(/^refs\/\w+\//,""),isTag:env.GITHUB_REF_TYPE==="tag"||env.GITHUB_REF?.startsWith("refs/tags/")||void 0,baseBranch:queue?.base_ref?.replace("refs/hea\
ds/","")}}function placeholderBranch(pullRequest){return`pull/${pullRequest}`}function branchIn(repository,name,{GITHUB_REPOSITORY:ours}){const isOurs=repository!==null&&(repository?.full_name??ours)?.
toLowerCase()===ours?.toLowerCase();return isOurs?name:`${repository?.owner?.login??repository?.full_name?.split("/")[0]??"fork"}:${name}`}function pullRequestAmong(pulls,commit){const oldestFirst=pulls.
toSorted((one,other)=>one.number-other.number);const current=oldestFirst.find(({head})=>(head?.sha??commit)===commit);const baseBranch=(current??oldestFirst[0])?.base?.ref;return{...current&&{pullRequest:current.
number},...baseBranch&&{baseBranch}}}}),60309:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{D:function(){return resolvePullRequest}});
var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_github_client_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(12080);var _git_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
22656);var _github_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(43857);const MAX_SECONDS=8;const NO_ACCESS='Check that it exists, and that "github-token" has the permission "pull-requests: rea\
d"';async function resolvePullRequest(build,context){const number=context.settings.pullRequest??build.pullRequest;const isComplete=number?number===build.pullRequest&&build.branch!==(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.
oS)(number):Boolean(build.baseBranch);if(isComplete)return{changes:{},problems:[]};const defaultBranch=await(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.dV)(context.env);return number?byNumber(build,{...context,
number,defaultBranch}):byHead(build,{...context,defaultBranch})}async function byNumber(build,{number,defaultBranch,...context}){const{env,cwd}=context;const{answer:pull,failure}=await ask(context,async({
api,repo})=>(await api.rest.pulls.get({...repo,pull_number:number})).data);const named={pullRequest:number,...number!==build.pullRequest&&{pullRequestUrl:void 0}};const{commit:checkedOut}=await(0,_git_js__WEBPACK_IMPORTED_MODULE_2__.
$)(cwd);if(pull){const branch2=(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.oA)(pull.head?.repo,pull.head?.ref,env)??(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.oS)(number);const isKnown=[void 0,env.GITHUB_SHA,
build.commit,pull.merge_commit_sha].includes(checkedOut);const commit2=branch2===build.branch?build.commit:(isKnown?pull.head?.sha:checkedOut)??build.commit;const baseBranch2=pull.base?.ref??defaultBranch??
"";return{changes:{...named,commit:commit2,branch:branch2,baseBranch:baseBranch2,isTag:void 0},problems:[]}}const isOnDefault=(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.ok)(build.branch,defaultBranch);
const branch=isOnDefault?(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.oS)(number):build.branch;const commit=branch===(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.oS)(number)&&checkedOut||build.commit;const baseBranch=defaultBranch??
(isOnDefault?build.branch:"");const message=`Could not read pull request #${number}, so its branch and base may be wrong. ${failure??NO_ACCESS}.`;return{changes:{...named,commit,branch,baseBranch},problems:env.
GITHUB_REPOSITORY?[{level:"warning",message}]:[]}}async function byHead(build,{defaultBranch,...context}){const{env,settings}=context;const{branch,commit,event=""}=build;const onDefaultBase={baseBranch:defaultBranch??
""};if(!env.GITHUB_REPOSITORY||build.isTag)return{changes:{},problems:[]};if(build.triggeredBy&&event==="issue_comment")return{changes:onDefaultBase,problems:[]};const isProposed=event.startsWith("pul\
l_request")||branch.includes(":");const mayBeElsewhere=!env.GITHUB_REF_NAME||branch===commit||!build.triggeredBy&&commit!==env.GITHUB_SHA;const{answer,failure}=await ask(context,async github=>{const ofBranch=branch?
await openPullRequestsOfBranch(github,branch):[];if(ofBranch.length)return{...(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.zx)(ofBranch,commit),isPush:!isProposed||void 0};return mayBeElsewhere&&commit?
(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.zx)(await openPullRequestsOfCommit(github,commit),commit):{}});if(failure&&(isProposed||!(0,_github_js__WEBPACK_IMPORTED_MODULE_3__.ok)(branch,defaultBranch))){
const message=`Could not look up the pull request of this build, so there is no comment, and the default branch is used as its base. ${failure}.`;const kind=settings.comment==="off"?void 0:"delivery";
return{changes:{...onDefaultBase,isPush:!isProposed||void 0},problems:[{level:"warning",kind,message}]}}return{changes:{...isProposed&&onDefaultBase,...answer},problems:[]}}function openPullRequestsOfBranch({
api,repo},branch){const head=branch.includes(":")?branch:`${repo.owner}:${branch}`;return api.paginate(api.rest.pulls.list,{...repo,head,state:"open",per_page:100})}async function openPullRequestsOfCommit({
api,repo},commit){const query={...repo,commit_sha:commit,per_page:100};const pulls=await api.paginate(api.rest.repos.listPullRequestsAssociatedWithCommit,query);return pulls.filter(({state,head})=>state===
"open"&&head.sha===commit)}async function ask({env,settings},request){if(!settings.githubToken||!env.GITHUB_REPOSITORY)return{};const signal=AbortSignal.timeout(MAX_SECONDS*1e3);const job={env,settings:{
...settings,timeout:Math.min(settings.timeout,MAX_SECONDS)}};try{const github=await _lib_github_client_js__WEBPACK_IMPORTED_MODULE_1__.g.connect({job,signal},"pull-requests: read");return{answer:await github.
send(()=>request(github).catch(_lib_github_client_js__WEBPACK_IMPORTED_MODULE_1__.S))}}catch(error){const late=`GitHub did not respond within ${MAX_SECONDS} seconds. Run the job again later`;return{failure:signal.
aborted?late:(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)}}}}),49134:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{d:function(){return realPathOf},p:function(){return foldersOf}});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(73024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(97268);var _lib_files_checkout_root_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(26396);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
69388);const MAX_CHECKOUT_DEPTH=4;const MAX_SEARCHED_FOLDERS=2e3;function foldersOf(start,workingDirectory,env){const cwd=node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(withWorkingDirectory(
start,workingDirectory?.trim()));const workspace=env.GITHUB_WORKSPACE&&realPathOf(env.GITHUB_WORKSPACE);if(!workspace||!(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.FK)(workspace,cwd))
return{cwd,workspace:(0,_lib_files_checkout_root_js__WEBPACK_IMPORTED_MODULE_3__.R)(cwd)??cwd};return{cwd,workspace,checkout:checkoutBelow(workspace,cwd,env.GITHUB_REPOSITORY)}}function realPathOf(path){
try{return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path)}catch{const parent=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path,"..");return parent===path?path:(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
resolve)(realPathOf(parent),(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.iZ)(parent,path))}}function withWorkingDirectory(start,written){if(!written)return start;const folder=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
resolve)(start,written.replaceAll("\\","/"));if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)&&(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder).isDirectory())return folder;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.
yo(`working-directory: "${written}" is not a folder in ${start}. Fix the path, and check out the repository before this step.`)}function checkoutBelow(workspace,cwd,repository=""){const isOurs=folder=>isCheckout(
folder)&&mayBeCloneOf(folder,repository);if(isOurs(workspace))return void 0;for(let folder=cwd;(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.iZ)(workspace,folder);folder=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
resolve)(folder,"..")){if(isOurs(folder))return folder}if(isCheckout(workspace))return void 0;const[only,another]=checkoutsIn(workspace).filter(isOurs);return another?void 0:only}function isCheckout(folder){
return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,".git"))||(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(folder,".github/workflows"))}function mayBeCloneOf(folder,repository){const config=orElse(()=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(
folder,".git/config"),"utf8"),"").toLowerCase();const urls=[...config.matchAll(/^\s*url\s*=\s*(\S+)/gm)].map(([,url=""])=>url.replace(/(\.git)?\/?$/,""));return!repository||!urls.length||urls.some(url=>url.
replaceAll(":","/").endsWith(`/${repository.toLowerCase()}`))}function checkoutsIn(workspace){const found=[];let parents=[workspace];for(let depth=0;depth<MAX_CHECKOUT_DEPTH;depth++){const folders=parents.
flatMap(subfoldersOf).slice(0,MAX_SEARCHED_FOLDERS);parents=[];for(const folder of folders){if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,
".git")))found.push(folder);else parents.push(folder)}}return found}function subfoldersOf(folder){return orElse(()=>(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder,{withFileTypes:true}),[]).
filter(entry=>entry.isDirectory()&&!/^\.|^node_modules$/.test(entry.name)).map(entry=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,entry.name))}function orElse(read,fallback){try{return read()}catch{
return fallback}}}),63261:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{OD:function(){return distinctLabels},OP:function(){
return jobLabel},S8:function(){return testKey},So:function(){return buildOfOrigin},TI:function(){return isBranchBuild},Xk:function(){return seriesKey},Yk:function(){return legOf},cY:function(){return compareAttempts},
iW:function(){return withoutShardNumber},jX:function(){return attemptKey},kQ:function(){return shardKey},mJ:function(){return orderOf},q2:function(){return branchKey},sI:function(){return buildKey},tv:function(){
return jobKey},y3:function(){return originKey},z5:function(){return checkNameOf},zG:function(){return configurationNames}});var _lib_collections_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(34114);
var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(24195);var _model_build_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(59217);var _model_test_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
44213);function seriesKey(build){const{repositoryUrl,workflow,triggeredBy,job,environment,configuration}=build;return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([repositoryUrl,triggeredBy??
workflow,job,checkNameOf(build),legOf(build),environment,configuration??""],12)}function jobKey(build){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([seriesKey(build),build.step??""],16)}
function shardKey(build){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([jobKey(build),build.matrix,(0,_model_build_js__WEBPACK_IMPORTED_MODULE_2__.$_)(build)],16)}function buildKey({commit,
id}){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([commit,id],12)}function legOf(build){const{matrix,shard}=build;if(!shard)return matrix;if(build.matrixSize===shard.count)return"";const values=matrix.
split(", ");const fromOne=values.findLastIndex(value=>value===`${shard.index}`||value===(0,_model_build_js__WEBPACK_IMPORTED_MODULE_2__.$_)(build));const at=fromOne<0?values.lastIndexOf(`${shard.index-
1}`):fromOne;return values.filter((value,index)=>index!==at&&value!==`${shard.count}`).join(", ")}function orderOf({order,id,startedAt}){return order??(/^\d{1,15}$/.test(id)?Number(id):Date.parse(startedAt))}
function compareAttempts(one,other){return one.attempt-other.attempt||(one.attemptId??0)-(other.attemptId??0)}function isBranchBuild({branch,pullRequest,isPush,event,triggeredBy}){const mayBePullRequest=Boolean(
triggeredBy)&&(event==="issue_comment"||Boolean(event?.startsWith("pull_request")));return!branch.includes(":")&&!mayBePullRequest&&(!pullRequest||Boolean(isPush))}function jobLabel(build){const name=checkNameOf(
build)||build.job||"Tests";const details=[legOf(build),build.environment,configurationNames(build)].filter(detail=>detail&&!name.includes(detail));return details.length?`${name} (${[...new Set(details)].
join(", ")})`:name}function testKey(build,{automationId,configurations=[]}){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([seriesKey(build),build.branch,configurations,(0,_model_test_js__WEBPACK_IMPORTED_MODULE_1__.
r8)(automationId)],20)}function checkNameOf({checkName="",shard}){return shard?withoutShardNumber(checkName,shard):checkName}function withoutShardNumber(name,{count}){const numbers=[...name.matchAll(/(?<![\d.])(\d+)(?:(?: ?\/ ?| of )\d+)?(?![\da-z.])/gi)];
const last=numbers.findLast(([,number])=>Number(number)<=count);if(!last)return name;return(name.slice(0,last.index)+name.slice(last.index+last[0].length)).replace(/\(\s*(shard\s*)?\)/i,"").trim()}function branchKey({
repositoryUrl},branch){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([repositoryUrl,branch],6)}function originKey(build){return keysOf(build).origin}function buildOfOrigin(origin){return origin.
slice(0,6)}function attemptKey(build){return keysOf(build).attempt}const cache=new WeakMap;function keysOf(build){const known=cache.get(build);if(known)return known;const[ofBuild,ofJob]=[buildKey(build),
shardKey(build)];const attempt=(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([ofBuild,ofJob,build.instance??"",build.attempt,build.attemptId??0],16);const keys={origin:buildOfOrigin(ofBuild)+
ofJob.slice(0,2),attempt};cache.set(build,keys);return keys}function configurationNames({configuration=""}){return configuration.split(", ").map(each=>each.replace(/^[^:]*: /,"")).sort().join(", ")}function distinctLabels(builds){
const byLabel=(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)(builds,jobLabel);return build=>{const label=jobLabel(build);const isAmbiguous=!build.shard&&byLabel.get(label)?.some(other=>other.
step&&other.step!==build.step);return isAmbiguous&&build.step?`${label}, step ${build.step}`:label}}}),45089:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{L:function(){return toRawSettings}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
72289);var _settings_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(47378);function toLine(value){if(typeof value!=="object"&&typeof value!=="function")return String(value);if("module"in value&&
typeof value.module==="string")return JSON.stringify(value);throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("plugins: only report() accepts a plugin object. Put the plugin in a module and spe\
cify its path.")}function toRawSettings(options){const keys=_settings_js__WEBPACK_IMPORTED_MODULE_2__.Ke.map(([key])=>key);const entries=Object.entries(options).flatMap(([key,value])=>{if(!keys.includes(
key))throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`unknown option "${key}".${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.a)(key,keys)}`);return value==null?[]:[[key,[value].flat().
map(toLine).join("\n")]]});return Object.fromEntries(entries)}}),51739:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{DW:function(){return pageArtifactName},H1:function(){return EXPORTS_FOLDER},U9:function(){return isPageArtifact},eG:function(){return reportPath},g6:function(){return RECORDS_FOLDER},qi:function(){return outputFolder}});
var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
24195);const EXPORTS_FOLDER="exports";const RECORDS_FOLDER="records";function outputFolder({cwd,settings}){return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd,settings.output)}function reportPath(job){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(outputFolder(job),"report.json")}const MAX_NAME_BYTES=200;function pageArtifactName(archiveName){const ending=`-${archiveName}`.replace(/^-railgate-report(?=$|[ -])/,
"");return`railgate-page${Buffer.byteLength(ending)>MAX_NAME_BYTES?`-${(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_1__.b)(ending,16)}`:ending}.html`}function isPageArtifact(name){return/^railgate-page([ -].*)?\.html$/.
test(name)}}),14775:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Z:function(){return packageRoot},a:function(){
return enginePath}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var node_url__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(73136);var node_url__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_url__WEBPACK_IMPORTED_MODULE_1__);function packageRoot(){
return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(require("url").pathToFileURL(__filename).
href)))}function enginePath(){return(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(packageRoot(),"dist","engine.js")}}),45381:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Mo:function(){return resolveSettings},gT:function(){return validSettings},pD:function(){return settingsFromRules}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
97268);var _settings_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(47378);function resolveSettings(sources){return Object.fromEntries(_settings_js__WEBPACK_IMPORTED_MODULE_1__.Ke.flatMap(entry=>resolveSetting(
entry,sources)))}function validSettings(sources){const entries=_settings_js__WEBPACK_IMPORTED_MODULE_1__.Ke.flatMap(entry=>{try{return resolveSetting(entry,sources)}catch{return[]}});return Object.fromEntries(
entries)}function resolveSetting(entry,sources){const[key,{kind}]=entry;const{place=key,text}=effectiveSource(entry,sources)??{};return text?[[key,(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.C$)(place,
()=>kind.parse(text.trim()))]]:[]}function settingsFromRules(sources){const written=_settings_js__WEBPACK_IMPORTED_MODULE_1__.Ke.filter(([key])=>key in sources.fromRules);return written.filter(entry=>effectiveSource(
entry,sources)?.isRules).map(([key])=>key)}function effectiveSource([key,setting],{given,env,fromRules}){const candidates=[{place:(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__.yu)(key),text:given[key]},
...(setting.env??[]).map(name=>({place:name,text:env[name]})),{place:key,text:setting.trusted?void 0:fromRules[key],isRules:true},{place:key,text:setting.default}];return candidates.find(candidate=>candidate.
text?.trim())}}),16118:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Ec:function(){return redactSecretsIn},aR:function(){
return basicAuthorization},fp:function(){return _lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__.fp},qb:function(){return collectSecrets},yq:function(){return maskWarnings}});var _lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
39158);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(77598);var _settings_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(47378);function basicAuthorization(user,key){return Buffer.
from(`${user}:${key}`).toString("base64")}function collectSecrets(given,env){const values=(key,names=[])=>[given[key],...names.map(name=>env[name])].flatMap(value=>value?.trim()||[]);const byKey=new Map(
_settings_js__WEBPACK_IMPORTED_MODULE_0__.Ke.map(([key,setting])=>[key,values(key,setting.env)]));byKey.set("mask",maskedValues(given,env).filter(_lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__.Ce).flatMap(
spellingsOf));const secrets=_settings_js__WEBPACK_IMPORTED_MODULE_0__.Ke.flatMap(([key,{secret}])=>secret&&byKey.get(key)||[]);const headers=["testrailApiKey","jiraToken"].flatMap(secret=>{const[user=""]=byKey.
get(secret==="jiraToken"?"jiraUser":"testrailUser")??[];return byKey.get(secret)?.map(key=>basicAuthorization(user,key))??[]});const all=[...new Set([...headers,...secrets,env.ACTIONS_RUNTIME_TOKEN||[]].
flat())];(0,_lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__.dg)(all);return all}function maskedValues(given,env){const texts=[given.mask,..._settings_js__WEBPACK_IMPORTED_MODULE_0__.yy.mask.env.map(name=>env[name])];
return texts.flatMap(text=>text?.split(/[\r\n]+/)??[]).map(line=>line.trim())}function spellingsOf(value){const inForm=new URLSearchParams({value}).toString().slice("value=".length);return[value,JSON.
stringify(value).slice(1,-1),inForm,encodeURIComponent(Buffer.from(value).toString())]}function maskWarnings(given,env){const short=new Set(maskedValues(given,env).filter(value=>!(0,_lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__.
Ce)(value)&&/[\p{L}\p{N}]/u.test(value)));const message=`mask: Railgate does not redact ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.U9)(short.size,"line")} with fewer than ${_lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__.
vb} characters, because such short text also occurs in test names and case ids. Use a longer secret.`;return short.size?[{level:"warning",message}]:[]}function isKeyword(key,value){return/^(status|level|verdict|kind|code|reason|change|safeguard|priorityFrom)$/.
test(key)&&/^[a-z-]+$/.test(value)}function redactSecretsIn(data,secrets){if(!secrets.length||Array.isArray(data)&&!data.length)return;const fields=data;for(const key in fields){const value=fields[key];
if(typeof value==="string"&&value){const redacted=(0,_lib_text_redact_js__WEBPACK_IMPORTED_MODULE_1__.fp)(value,secrets);if(redacted!==value&&!isKeyword(key,value))fields[key]=redacted}else if(typeof value===
"object"&&value)redactSecretsIn(value,secrets)}}}),78769:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{IS:function(){
return shardOf},Id:function(){return testRailId},Ih:function(){return asLines},Kd:function(){return pullRequestNumber},Mn:function(){return lines},Qq:function(){return text},Ro:function(){return onOff},
TM:function(){return fromExpression},Ud:function(){return testOutcomes},bH:function(){return testRailIds},c$:function(){return onOffOrPassed},nd:function(){return integer},q3:function(){return httpUrl},
uQ:function(){return casesFile},yL:function(){return oneOf}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_json_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
18453);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(77598);var _model_build_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
59217);function text(placeholder){return{shape:"text",placeholder,parse:value=>value}}function lines(placeholder){const parse=value=>value.split(/\r?\n/).flatMap(line=>line.trim()||[]);return{shape:"l\
ines",placeholder,parse}}const onOff={shape:"switch",placeholder:"on|off",parse(value){if(/^(true|on|yes|1)$/i.test(value))return true;if(/^(false|off|no|0)$/i.test(value))return false;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo(`expected true or false, got "${value}".`)}};const onOffOrPassed={shape:"switch",placeholder:"on|off|passed",parse(value){if(/^passed$/i.test(value))return"passed";try{return onOff.parse(value)}catch{
throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`expected true, false or passed, got "${value}".`)}}};function integer(placeholder,min=1){return{shape:"number",placeholder,parse(value){if(/^\d{1,15}$/.
test(value)&&Number(value)>=min)return Number(value);throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`expected an integer of at least ${min}, got "${value}".`)}}}const testRailId={shape:"text",
placeholder:"id",parse:value=>integer("id").parse(value.replace(/^R(?=\d)/i,""))};const testRailIds={shape:"lines",placeholder:"id",parse:value=>value.split(/[\s,]+/).flatMap(id=>id?testRailId.parse(id):
[])};const pullRequestNumber={shape:"text",placeholder:"number",parse:value=>integer("number").parse(value.replace(/^#(?=\d)/,""))};function fromExpression(kind){return{...kind,parse:value=>value.startsWith(
"${{")?void 0:kind.parse(value)}}function oneOf(...choices){return{shape:"choice",placeholder:choices.join("|"),choices,parse(value){const typed=value.toLowerCase()==="false"?"off":value.toLowerCase();
const choice=choices.find(candidate=>candidate===typed);if(choice)return choice;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`"${value}" is not a valid value. Use ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__.
p_)(choices,"or")}.${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__.a)(value,choices)}`)}}}const httpUrl={shape:"text",placeholder:"url",parse(value){if(!/^https?:\/\//i.test(value)||!URL.canParse(
value)){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("the value is not a valid URL. Use a full URL that starts with https://.")}const{username,password}=new URL(value);if(username||password)
throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("the URL contains a user name or password. Remove them from the URL.");return value}};const STEP_OUTCOMES=["success","failure","cancelled","ski\
pped"];const testOutcomes={shape:"lines",placeholder:"outcome|code",parse:value=>value.split(/[\s,]+/).flatMap(word=>{if(!word)return[];if(/^-?\d{1,10}$/.test(word))return[Number(word)];const spelled=word.
toLowerCase().replace(/^(succeeded|passed)$/,"success").replace(/^failed$/,"failure").replace(/^(canceled|aborted)$/,"cancelled");const outcome=STEP_OUTCOMES.find(known=>known===spelled);if(outcome)return[
outcome];throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`"${word}" is not a valid value. Use ${STEP_OUTCOMES.join(", ")} or an exit code.${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_2__.
a)(word,STEP_OUTCOMES)}`)})};const shardOf={shape:"text",placeholder:"i/n",parse(value){const[index=0,count=0]=/^(\d+) *\/ *(\d+)$/.exec(value)?.slice(1).map(Number)??[];if(index>=1&&index<=count&&count<=
_model_build_js__WEBPACK_IMPORTED_MODULE_4__.hH)return{index,count};throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`"${value}" is not a valid shard. Use the shard number (starting at 1) and \
the total, such as 2/8.`)}};const casesFile={shape:"text",placeholder:"file",parse(value){if(/\.(xml|csv)$/i.test(value))return value;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`cannot e\
xport to "${value}". Use a file name that ends in .xml or .csv.`)}};function asLines(value){if(Array.isArray(value))return value.map(asLines).join("\n");return(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Gv)(value)?asLines(Object.entries(value).map(pair=>pair.join(": "))):String(value)}}),47378:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{Ke:function(){return SETTING_ENTRIES},yu:function(){return inputName},yy:function(){return SETTINGS}});var _setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(78769);
var _template_files_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(28343);const SETTINGS={files:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("glob"),description:"The result files,\
 one glob per line. A glob that starts with `!` excludes files."},rules:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("file"),description:"The rules file.",otherwise:"`railgate.yml`, `.y\
aml` or `.json`, in the workspace or `.github/`",trusted:true},workingDirectory:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("folder"),description:"The folder in which Railgate looks fo\
r the rules file, and at which relative paths and globs start.",otherwise:"the current folder, which for the action is the workspace",trusted:true},attachments:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Mn)("glob"),description:"Screenshots, videos and traces to attach to failed and flaky tests, one glob per line.",otherwise:"the attachments listed in the result files"},fromArtifacts:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Mn)("glob"),description:"Workflow artifacts to download and read, one glob per line. `files` and `attachments` then apply inside each artifact.",trusted:true},testOutcome:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Ud,description:"How the test command ended: its step's `outcome`, or its exit code. For several commands, one per line.",otherwise:"only the result files count",trusted:true},mergeRepeats:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Ro,description:"Treat a test with the same name and class as an earlier failed test as a retry of that test.",default:"false"},testrailUrl:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.q3,description:"\
The URL of TestRail, or of any page in it.",otherwise:"TestRail is off",env:["TESTRAIL_URL"],trusted:true},testrailUser:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("email"),description:"\
The TestRail user who owns the API key.",env:["TESTRAIL_USER"],trusted:true},testrailApiKey:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("key"),description:"An API key from My Settings \
in TestRail.",otherwise:"TestRail is off",env:["TESTRAIL_API_KEY","TESTRAIL_PASSWORD"],trusted:true,secret:true},project:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name|id"),description:"\
The project, by name or id.",otherwise:"the only project"},suite:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name|id"),description:"The suite, by name or id.",repeatableIn:["insights"],
otherwise:"the only suite, or the suite of the cases that the tests refer to"},milestone:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name|id"),description:"The milestone, by name, as \
`Parent > Child`, or by id. A name that does not exist is created."},run:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("template"),description:"The name of the run. Railgate uses an open\
 run with this name, or creates one.",otherwise:"`{{branch}} @ {{shortSha}}`, with the environment and matrix leg"},plan:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("template"),description:"\
The name of the plan. Railgate uses an open plan with this name, or creates one.",otherwise:"no plan"},runId:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Id,description:"The id of an existing \
run to add results to.",env:["TESTRAIL_RUN_ID"]},planId:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Id,description:"The id of an existing plan to add results to.",env:["TESTRAIL_PLAN_ID"]},configurations:{
kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("group: name"),description:"TestRail configurations as `Group: Name` pairs or ids, one per line. Results are then recorded in a plan."},description:{
kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("template"),description:"Text to add to the description of a new run or plan."},runRefs:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Qq)("refs"),description:"The references of a new run, such as `SHOP-12`."},resolveCasesByName:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Ro,description:"Read an id such as `C77` as the title\
 of a case, for teams whose ids differ between instances.",default:"false"},parentSection:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.nd)("id"),description:"The id of the section that cont\
ains the sections for the tests.",otherwise:"the top level of the suite"},unmapped:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.yL)("skip","create","bucket","fail"),description:"What to do \
with a test that has no case: `skip`, `create`, `bucket` (one catch-all case) or `fail`.",otherwise:"`skip`, with a warning"},shard:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.IS,description:"\
Marks this job as shard I of N, written as `I/N`. All shards write to one run, and `finish` checks the gates.",trusted:true},prune:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.yL)("untested",
"skipped","off"),description:"Which cases `finish` removes from the run: `untested`, `skipped` (untested and skipped), or `off` (none).",otherwise:"`untested` in a run that Railgate created without a \
case filter, otherwise `off`",commands:["finish"]},expect:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("name"),description:"The stages or matrix legs that must have reported, by `check-\
name`, job or leg, one per line.",commands:["finish"]},label:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("name"),description:"Include only cases with these labels, or with these values\
 in a tags field, one per line.",commands:["start"]},tag:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("name"),description:"An alias for `label`.",commands:["start"]},section:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Mn)("path"),description:"Include only cases in these sections or their subsections, one per line.",commands:["start"]},refs:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("reference"),description:"\
Include only cases with these references, one per line.",commands:["start"]},assignee:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("user"),description:"The user that `start` assigns the\
 run to, by email, name or id.",commands:["start"]},grep:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Ro,description:"Print only the ids of the selected cases, as a pattern for a test runner's\
 `--grep`.",commands:["start","select"]},dotenv:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("file"),description:"A file to which `start` adds `TESTRAIL_RUN_ID=\u2026` or `TESTRAIL_PLAN_ID=\u2026\
`, for later jobs on any CI service.",trusted:true,commands:["start"]},archive:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("section"),description:"The section, such as `Archive`, to wh\
ich `cases sync` moves cases that were removed from the repository.",otherwise:"the cases are only listed",commands:["cases sync"]},to:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.uQ,description:"\
The .xml or .csv file that `cases export` writes, or that `cases import` converts its input to without connecting to TestRail.",trusted:true,commands:["cases import","cases export"]},test:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Qq)("text"),description:"The test for `explain` to describe: part of its name, or its case id.",commands:["explain"]},write:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Ro,description:"Let `do\
ctor` try a result, a screenshot and a build record in a scratch run, which it then deletes or closes.",trusted:true,commands:["doctor"]},selection:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
yL)("extend","keep"),description:"What happens to a case that an existing run does not contain: `extend` adds it, and `keep` lists it and records no result.",default:"extend"},close:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
c$,description:"Close the run or plan after a complete upload. With `passed`, close it only if the build passed.",default:"false"},textFormat:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.yL)(
"auto","markdown","html"),description:"How TestRail stores text: `markdown` (before 9.8), `html`, or `auto` to detect the format.",default:"auto"},dateOrder:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
yL)("auto","day-first","month-first"),description:"The order of day and month in TestRail's date fields: `day-first`, `month-first`, or `auto` to detect it.",default:"auto"},maxComment:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
nd)("characters",200),description:"The maximum number of characters in a result comment. Longer comments are truncated in the middle.",default:"10000"},maxRequest:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
nd)("bytes",1e3),description:"The maximum size of one batch of results or cases, in bytes.",default:"1000000"},concurrency:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.nd)("n"),description:"\
The maximum number of concurrent requests to TestRail.",default:"8"},timeout:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.nd)("seconds"),description:"How many seconds to wait for a service \
that makes no progress.",default:"300"},baseline:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("branch|run|file"),description:"The branch, run id or report.json to compare with, or `off`\
.",otherwise:"the base branch"},runs:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.bH,description:"The runs that `insights` reads, by id, one per line.",commands:["insights"]},days:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
nd)("n"),description:"How many days of runs `insights` reads, by creation date.",otherwise:"30, unless a milestone, a plan or runs are specified",commands:["insights"]},maxRuns:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
nd)("n"),description:"The maximum number of runs that `insights` reads. The newest runs are used.",default:"200",commands:["insights"]},priority:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Mn)("name"),description:"Include only cases with these priorities, one per line.",commands:["start","insights"]},type:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("name"),description:"I\
nclude only cases with these types, one per line.",commands:["start","insights"]},environment:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("label"),description:"The name of the test env\
ironment, used in gates, run names and results."},commit:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("sha"),description:"The commit that was tested.",otherwise:"detected"},branch:{kind:(0,
_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name"),description:"The branch that was tested.",otherwise:"detected"},pullRequest:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Kd,description:"\
The number of the pull request that was tested, for an event or CI service that does not name one.",otherwise:"detected",trusted:true},buildId:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)(
"id"),description:"The id of the build.",otherwise:"detected"},buildUrl:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.q3,description:"The URL of the build.",otherwise:"detected",trusted:true},matrix:{
kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("json"),description:"The matrix values of this job. They are added to the default names of the run, check and artifact.",otherwise:"the job's\
 matrix",actionDefault:"${{ toJSON(matrix) }}",trusted:true},matrixSize:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.TM)((0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.nd)("n",0)),description:"\
The number of jobs in the matrix. If it equals the number of shards, the matrix's jobs are one leg.",otherwise:"the size of the job's matrix",actionDefault:"${{ strategy.job-total }}",trusted:true},checkRunId:{
kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.TM)((0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("id")),description:"The id of the job's check run. It tells apart two calls of one reus\
able workflow.",otherwise:"the job's id",actionDefault:"${{ job.check_run_id }}",trusted:true},jiraUrl:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.q3,description:"The URL of Jira Cloud or Dat\
a Center.",env:["JIRA_URL"],trusted:true},jiraUser:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("email"),description:"The Jira user who owns the token. Omit it for a Data Center persona\
l access token.",env:["JIRA_USER"],trusted:true},jiraToken:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("token"),description:"A Jira API token or personal access token.",env:["JIRA_TOKE\
N","JIRA_API_TOKEN"],trusted:true,secret:true},jiraProject:{kind:{...(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("key"),parse:key=>key.toUpperCase()},description:"The Jira project in which t\
o create an issue for each failing test.",otherwise:"no issues"},jiraIssueType:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name"),description:"The issue type of new Jira issues.",default:"\
Bug"},jiraBranches:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("glob"),description:"The branches whose builds open and close issues, one glob per line. Pull request builds never do.",otherwise:"\
the default branch",trusted:true},jiraMaxIssues:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.nd)("n",0),description:"The maximum number of Jira issues to create in one build.",default:"10"},
plugins:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("module"),description:"The plugins to load, one per line: a path, a package, or `{ module, params, onFailure }`.",trusted:true},mask:{
kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("value"),description:"Your own secret values to redact from logs, reports and results, one per line.",env:["RAILGATE_MASK"],trusted:true,secret:true},
exposeEnv:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Mn)("name"),description:"Environment variables that templates may read as `{{env.NAME}}`, one per line.",trusted:true},dryRun:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Ro,description:"Show what would change, without changing TestRail or saving a report. The job summary is still written.",default:"false"},failOn:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
yL)("gate","error","never"),description:"When the step fails: `gate` (a gate fails), `error` (a gate or publishing fails) or `never`. Invalid input always fails the step.",default:"gate"},output:{kind:(0,
_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("folder"),description:"The folder for report.json, report.html and the screenshots.",default:"railgate-report"},githubToken:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Qq)("token"),description:"The GitHub token used to create the check and the comment.",otherwise:"the workflow's token",actionDefault:"${{ github.token }}",env:["GITHUB_TOKEN"],trusted:true,secret:true},
check:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Ro,description:"Create a check on the commit.",default:"true"},annotations:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Ro,description:"\
Annotate failed tests: in the check, or in the log of the step if there is no check.",default:"true"},checkName:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name"),description:"The nam\
e of the check.",otherwise:"`Railgate`"},comment:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.yL)("always","failure","off"),description:"When to comment on the pull request: `always`, on `f\
ailure`, or `off`.",default:"always"},commentScope:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.yL)("job","pull-request"),description:"Post one comment for each `job` and matrix leg, or one\
 for the whole `pull-request`.",default:"job"},summary:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Ro,description:"Write the job summary.",default:"true"},artifact:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.
Qq)("name"),description:"The name of the artifact, or `off`.",otherwise:"`railgate-report`, made unique per job"},slackWebhook:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.q3,description:"The \
URL of a Slack incoming webhook.",env:["RAILGATE_SLACK_WEBHOOK"],trusted:true,secret:true},teamsWebhook:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.q3,description:"The URL of a Teams workflow\
 that posts cards.",env:["RAILGATE_TEAMS_WEBHOOK"],trusted:true,secret:true},notify:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.yL)("failure","always"),description:"When to post to Slack a\
nd Teams: on `failure`, or `always`.",default:"failure"},webhook:{kind:_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.q3,description:"A URL that receives every verdict as JSON.",env:["RAILGATE_WEBHOOK"],
trusted:true,secret:true},webhookSecret:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("key"),description:"The key used to sign requests to `webhook` (HMAC-SHA256).",env:["RAILGATE_WEBHOO\
K_SECRET"],trusted:true,secret:true},kinesisStream:{kind:(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_0__.Qq)("name"),description:"A Kinesis Data Firehose stream that receives one record for each res\
ult.",trusted:true},templates:{kind:_template_files_js__WEBPACK_IMPORTED_MODULE_1__.o,description:"Files to write into the output folder, one per line: `junit`, `xunit`, `ctrf`, `log` or `TEMPLATE => \
OUTPUT`."}};const SETTING_ENTRIES=Object.entries(SETTINGS);function inputName(key){return key.replace(/[A-Z]/g,letter=>`-${letter.toLowerCase()}`)}}),28343:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{o:function(){return templateFiles},q:function(){return isBuiltIn}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);
var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(77598);var _setting_kinds_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
78769);const BUILT_IN_OUTPUTS={junit:"junit.xml",xunit:"xunit.xml",ctrf:"ctrf.json",log:"tests.log"};function isBuiltIn(template){return Object.hasOwn(BUILT_IN_OUTPUTS,template)}const templateFiles={shape:"\
lines",placeholder:"name|template => output",parse(value){const files=(0,_setting_kinds_js__WEBPACK_IMPORTED_MODULE_2__.Mn)("").parse(value).flatMap(line=>line.includes("=>")?[parsePair(line)]:(line.match(
/[^\s,]+/g)??[]).map(builtInNamed));const outputs=files.map(({output})=>output.toLowerCase());const duplicate=files[outputs.findIndex((output,index)=>outputs.indexOf(output)<index)];if(duplicate)throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo(`"${duplicate.output}" would be written twice. Give each template its own output.`);return files}};function builtInNamed(name){const template=name.toLowerCase();if(isBuiltIn(template))return{template,
output:BUILT_IN_OUTPUTS[template]};const names=Object.keys(BUILT_IN_OUTPUTS);throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`"${name}" is not a built-in template. Use ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__.
p_)(names,"or")}, or write TEMPLATE => OUTPUT.${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.a)(name,names)}`)}function parsePair(line){const[template,output,...more]=line.split("=>").map(side=>side.
trim());if(!template||!output||more.length>0){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`"${line}" is not valid. Use the format TEMPLATE => OUTPUT, such as ci/results.mustache => result\
s.csv.`)}const parts=output.split(/[/\\]/).filter(part=>part!==".");if(!parts.length||parts.some(part=>/^\.*$|[":<>|*?]/.test(part))){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`"${output}\
" is not a valid file name inside the output folder. Use a name such as results.csv.`)}return{template:isBuiltIn(template.toLowerCase())?template.toLowerCase():template,output:parts.join("/")}}}),75691:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{g:function(){return requireTestRail},i:function(){return whyTestRailIsOff}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
97268);function whyTestRailIsOff({testrailUrl,testrailApiKey}){if(!testrailUrl)return"testrail-url is not set";return testrailApiKey?void 0:"testrail-api-key is not set"}function requireTestRail(settings,need="\
This command needs TestRail",otherwise=""){const off=whyTestRailIsOff(settings);if(!off)return;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${need}, but ${off}. Set testrail-url, testrail\
-user and testrail-api-key. ${otherwise}`.trim())}}),7646:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{x:function(){
return package_namespaceObject.rE}});;var package_namespaceObject={"rE":"1.0.0"};;}),79378:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{h2:function(){return gateName},xp:function(){return gateResult},$U:function(){return judgeGate},Gc:function(){return whyNotCounted}});var once=__nccwpck_require__2(14150);var words=__nccwpck_require__2(
77598);var priority=__nccwpck_require__2(21860);var report=__nccwpck_require__2(55235);var totals=__nccwpck_require__2(56754);var conditions=__nccwpck_require__2(9954);var model_test=__nccwpck_require__2(
44213);;function scopeOf(gate,tests,scale){const{where,priorities}=gate;const lacksType=test=>where?.attribute==="type"&&Boolean(test.caseUnknown);const selected=where?tests.filter(test=>lacksType(test)||
(0,conditions.D)(test,where)):tests;if(!priorities.length&&where?.attribute!=="type")return{selected,own:selected,unknown:[],assumed:[]};const known=priorityNames(gate,scale);const offScale=priorities.
flatMap(({name})=>(0,priority.CT)(name,scale)?[]:(0,words.Rc)(name));const hasPriority=test=>!priorities.length||known.includes(test.priority??"")||offScale.length>0&&(0,priority.q6)(test).some(tag=>offScale.
includes((0,words.Rc)(tag)));const isOwn=test=>hasPriority(test)&&!lacksType(test);const isUnknown=test=>Boolean(test.caseUnknown)&&(hasPriority(test)||test.priority===null);const takesHighest=offScale.
length>0||known.includes(scale[0]?.name??"");const others=selected.filter(test=>!isOwn(test));return{selected,own:selected.filter(isOwn),unknown:others.filter(isUnknown),assumed:others.filter(test=>(0,
model_test.N6)(test)&&(isUnknown(test)||takesHighest&&test.priority===null))}}function priorityNames({priorities},scale){return priorities.flatMap(({name})=>(0,priority.CT)(name,scale)?.name??[])}function missedScope({
builds},build){return builds.find(scope=>!scope.includes(build[scope.attribute]))};const DEFERRED_TO_FINISH={reason:"A single shard cannot check this limit. The finish command checks it for all shards\
."};const UNDECIDED={reason:"It depends on cases that could not be read from TestRail.",isUndecided:true};function judgeGate(gate,facts){const{build,scale}=facts;const row=({limit,value},measurement)=>gateResult(
{name:gateName(gate,limit,scale),level:gate.level,limit,value},measurement);const judged={gate,results:[],failures:[],undecided:[],applies:false};const missed=missedScope(gate,build);if(missed)return{
...judged,results:gate.limits.map(limit=>row(limit,{reason:outOfScopeReason(missed,build)}))};const{selected,own,unknown,assumed}=scopeOf(gate,facts.tests,scale);const isSkipped=({status,alreadyPassed})=>status===
"skipped"&&!alreadyPassed;const missing=facts.missing&&scopeOf(gate,facts.missing,scale);const context={...facts,priorities:priorityNames(gate,scale),before:(0,once.O)(()=>tallyBefore(gate,selected,facts))};
for(const entry of gate.limits){const{limit}=entry;const measure=(tests2,absent=missing?.own)=>limit.measure({...context,tests:tests2,totals:(0,totals.v)(tests2),missing:absent});const tests=limit.countsFailure?
own.concat(assumed):own;let measurement=build.shard&&!limit.onlyGrows?DEFERRED_TO_FINISH:measure(tests);if((unknown.length||missing?.unknown.length)&&!limit.countsFailure&&"actual"in measurement){const withUnknown=measure(
own.concat(unknown),missing?.own.concat(missing.unknown));const isFailed=each=>row(entry,each).verdict==="failed";if(isFailed(measurement)!==isFailed(withUnknown))measurement=UNDECIDED}const result=row(
entry,measurement);judged.results.push(result);if("isUndecided"in measurement&&measurement.isUndecided)judged.undecided.push(result.name);if(!limit.countsFailure||result.verdict==="skipped")continue;const assumedCount=assumed.
filter(limit.countsFailure).length;if(assumedCount){result.reason=[result.reason,`Counts ${(0,words.U9)(assumedCount,"failure")} of unknown priority.`].filter(Boolean).join(" ")}if(result.verdict==="f\
ailed"&&gate.level!=="log")judged.failures=judged.failures.concat(tests.filter(limit.countsFailure))}return{...judged,applies:true,selectsNothing:!build.shard&&!selected.length&&facts.tests.length>0,allSkipped:own.
length>0&&!unknown.length&&own.every(isSkipped)&&!assumed.length,mayBeAllSkipped:unknown.length>0&&own.every(isSkipped)&&own.concat(unknown).some(isSkipped)}}function whyNotCounted(test,{gate,limit},{
scale,build}){if(!(0,report.h)(test))return test.quarantined?"The test is quarantined.":"This is a known failure.";const missed=missedScope(gate,build);if(missed)return outOfScopeReason(missed,build);
const{selected,own,assumed}=scopeOf(gate,[test],scale);if(!selected.length)return`The test does not match "${gate.where?.text}".`;if(!own.length&&!(limit.countsFailure&&assumed.length))return`The test\
's priority is ${test.priority??"unknown"}.`;return build.shard&&!limit.onlyGrows?DEFERRED_TO_FINISH.reason:void 0}function tallyBefore(gate,selected,{history:{baseline},scale}){const{where}=gate;if(!baseline?.
tests||!(where??gate.priorities.length))return baseline?.counted;const isByCase=where&&(baseline.byCase??where.attribute==="type");const cases=new Set(selected.flatMap(test=>test.cases));const tests=baseline.
tests.filter(test=>(0,report.h)(test)&&(!isByCase||test.cases.some(id=>cases.has(id))));const{own,assumed}=scopeOf(isByCase?{...gate,where:void 0}:gate,tests,scale);return(0,totals.v)(own.concat(assumed))}
function gateResult({name,level,limit,value},measurement){const{key:measure,bound,unit}=limit;const row={name,level,verdict:"skipped",actual:null,limit:value,measure,bound,unit};if("reason"in measurement)
return{...row,reason:measurement.reason};const{actual,note}=measurement;const within=bound==="max"?actual<=value:actual>=value;const hundredths=Number((actual*100).toFixed(6));const shown=(bound==="ma\
x"?Math.ceil(hundredths):Math.floor(hundredths))/100;return{...row,verdict:within?"passed":"failed",actual:shown,...note&&{reason:note}}}function gateName(gate,{noun},scale){if(gate.name)return gate.limits.
length>1?`${gate.name}: ${noun}`:gate.name;const priorities=(0,words.p_)(gate.priorities.map(({name})=>(0,priority.CT)(name,scale)?.name??name));return[priorities?`${priorities} ${noun}`:(0,words.ZH)(
noun),...gate.where?[`where ${gate.where.text}`]:[],...gate.builds.map(({attribute,patterns})=>`${attribute==="branch"?"on":"in"} ${(0,words.p_)(patterns,"or")}`)].join(" ")}function outOfScopeReason({
attribute,patterns},build){const actual=build[attribute]?`the ${attribute} ${build[attribute]}`:`no ${attribute}`;return`The gate applies to the ${attribute} ${(0,words.p_)(patterns,"or")}, but this j\
ob has ${actual}.`}}),89474:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{og:function(){return gatesOf},S4:function(){
return judge},_K:function(){return scaleOf}});var baseline_source=__nccwpck_require__2(11776);var priority=__nccwpck_require__2(21860);var report=__nccwpck_require__2(55235);var model_totals=__nccwpck_require__2(
56754);var suggest=__nccwpck_require__2(72289);var words=__nccwpck_require__2(77598);var rules=__nccwpck_require__2(82622);var model_test=__nccwpck_require__2(44213);;function adviceOn(judgement){return[
priorityNames,unusedPriorityTags,emptyScopes,unknownPriorities,unmappedTests].flatMap(advise=>advise(judgement))}function priorityNames({judged,facts:{scale,recording}}){const names=scale.map(({name})=>name);
const unknown=judged.flatMap(({gate})=>gate.priorities).filter(({name})=>!(0,priority.CT)(name,scale));return unknown.map(named=>{if(recording.priorities?.length){const message2=(0,priority.dU)(named,
scale);return{level:"error",kind:"setup",message:message2,code:"unknown-priority-name",subject:named.name}}const message=`${named.at}: without TestRail the priorities are ${(0,words.p_)(names)}, so th\
e gate on "${named.name}" counts every failure of unknown priority. List your TestRail priorities under "priorities", highest first.${(0,suggest.a)(named.name,names)}`;return{level:"warning",message}})}
function unusedPriorityTags({judged,facts:{tests,scale}}){const[highest]=scale;if(!highest||!judged.some(({gate})=>gate.priorities.length))return[];const standard=rules.Wd.priorities.map(name=>({name}));
const tags=tests.filter(test=>test.newCase&&!(0,priority.ZT)({test,mapping:{}},scale)).flatMap(priority.q6).filter(tag=>(0,priority.CT)(tag,standard)&&!/^p\d+$/i.test(tag));if(!tags.length)return[];const example=(0,
priority.gY)(highest,scale);const message=`TestRail has no priority ${(0,words.p_)([...new Set(tags)].map(tag=>`"${tag}"`),"or")}, so the tag does not set the priority of a new case. TestRail has ${(0,
words.p_)(scale.map(({name})=>name))}. Use ${example?`a tag such as ${example}, or `:""}a rule. If the case was already created, change its priority in TestRail.`;return[{level:"warning",message}]}function emptyScopes({
judged}){const conditions=judged.flatMap(({gate,selectsNothing})=>selectsNothing&&gate.where?.text||[]);return[...new Set(conditions)].map(text=>({level:"warning",message:`No test matches the gate con\
dition "${text}". Fix the condition, or add minTests to make the gate fail when no test matches.`}))}function unknownPriorities({judged,facts:{tests,scale}}){const unknown=tests.filter(test=>test.priority===
null&&!test.caseUnknown&&(0,model_test.N6)(test)).length;if(!unknown||!judged.some(({gate})=>gate.priorities.length))return[];const message=`${(0,words.U9)(unknown,"failed test has","failed tests have")}\
 no known priority and ${unknown===1?"counts":"count"} as ${scale[0]?.name}, the highest. To set the priority of a test, use a TestRail case, a tag such as @P2, or a rule.`;return[{level:"notice",message}]}
function unmappedTests({withoutIds,facts,settings}){const unmapped=withoutIds.filter(test=>test.unmapped).length;if(!unmapped||settings.unmapped||facts.recording.testrail.status==="off")return[];const message=`${(0,
words.U9)(unmapped,"test has","tests have")} no case in TestRail and ${unmapped===1?"is":"are"} not recorded there. Set "unmapped" to "create" to create the missing cases, or to "skip" to hide this wa\
rning.`;return[{level:"warning",message}]}var collections=__nccwpck_require__2(34114);var safeguard=__nccwpck_require__2(6415);;function jobRows(names,tests,problems,warned){const byJob=(0,collections.
$z)(tests,test=>test.job);const incomplete=new Set(problems.flatMap(problem=>(0,safeguard.UI)(problem)&&problem.level==="error"&&problem.subject||[]));return[...new Set([...names,...incomplete])].map(
name=>{const own=byJob.get(name)??[];const isFailed=incomplete.has(name)||own.some(test=>test.blocking);const verdict=isFailed?"failed":own.some(test=>warned.has(test))?"warned":"passed";return{name,verdict,
totals:(0,model_totals.v)(own),...incomplete.has(name)&&{incomplete:true}}})}var judge_gate=__nccwpck_require__2(79378);var limits=__nccwpck_require__2(87038);var build_summary=__nccwpck_require__2(89288);
;const STABLE_BUILDS=10;function markChanges(tests,{baseline,recent}){if(!baseline)return;const keysOf=(0,build_summary.zU)(tests,baseline.hasVariants);const plainKeysOf=(0,build_summary.zU)(tests);const failedBefore=new Map;
for(const key of baseline.failing)failedBefore.set(key,(failedBefore.get(key)??0)+1);const claim=keys=>{const matching=keys.filter(key=>failedBefore.get(key));for(const key of matching)failedBefore.set(
key,(failedBefore.get(key)??0)-1);return matching.length>0};const builds=(recent?.builds??[]).map(({failing,flaky,steady})=>({failing:new Set(failing),flaky:new Set(flaky),steady:new Set(steady)}));for(const test of[
...tests.filter(model_test.N6),...tests.filter(test2=>!(0,model_test.N6)(test2))]){const failed=(0,model_test.N6)(test);if(!failed&&!failedBefore.size&&!test.quarantined)continue;const keys=keysOf(test);
const isIn=set=>[...keys,...plainKeysOf(test)].some(key=>set.has(key));if(failed)test.change=claim(keys)?"still-failing":"new";else if(test.status==="passed"&&claim(keys))test.change="fixed";if(!recent)
continue;if(failed){const[failures,retried]=[builds.filter(past=>isIn(past.failing)),builds.filter(past=>isIn(past.flaky))];const flipped=builds.slice(0,failures.length).some(past=>!isIn(past.failing));
if(flipped||retried.length){test.flips={failed:failures.length,flaky:retried.length,of:builds.length,branch:recent.branch}}}else if(test.quarantined&&test.status==="passed"&&!test.flaky){const broken=builds.
findIndex(past=>!isIn(past.steady));const streak=broken<0?builds.length:broken;if(streak>=STABLE_BUILDS)test.greenFor=streak}}}var map_tests=__nccwpck_require__2(87652);var model_history=__nccwpck_require__2(
38585);;const GENERATED_VALUE=/\b(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|\d{4}-\d\d-\d\d(?:[T ][\d:.]+Z?)?|0x[\da-f]+|[\da-f]{6,}|\d{4,})\b/g;const IDENTITIES=[inSameJob(byName),inSameJob(byCase),
byName,byCase,byNameWithoutValues];function compareTests(tests,baseline,context){if(!baseline?.tests||baseline.isLegacy)return void 0;const pair=baseline.byCase?pairByCase:pairOneToOne;const[earlier,present]=[
baseline.tests.filter(isRealTest),tests.filter(isRealTest)];const ran=pair([...earlier.filter(hasRun),...earlier.filter(isSkipped)],present.filter(hasRun));const notRun=earlier.filter(test=>hasRun(test)&&
!ran.has(test));const skipped=pair(notRun,present.filter(isSkipped));const isExcused=excuses(context);const missing=notRun.filter(test=>!isExcused(test)&&!skipped.get(test)?.quarantined&&!skipped.get(
test)?.alreadyPassed).map(test=>({...test,...presentCase(test,context),reason:skipped.has(test)?"skipped":"absent"}));if(baseline.byCase)return{missing,added:withNewCases(present,earlier)};const unpaired=without(
present,[...ran.values(),...skipped.values()]);const stillSkipped=pair(earlier.filter(test=>isSkipped(test)&&!ran.has(test)),unpaired);return{missing,added:without(unpaired,stillSkipped.values())}}function withNewCases(present,earlier){
const known=new Set(earlier.flatMap(ownCases));return present.filter(test=>ownCases(test).length>0&&!ownCases(test).some(id=>known.has(id)))}function without(tests,excluded){const set=new Set(excluded);
return tests.filter(test=>!set.has(test))}function toMissingTest(test){const{name,classname,file,repositoryFile,line,priority:priority2,job,configuration,reason}=test;return{name,classname,file,repositoryFile,
line,cases:ownCases(test),priority:priority2,job,configuration,reason}}function excuses({cases,rules:rules2}){const matchRules=(0,map_tests.P)(rules2);const isIgnored=test=>matchRules(test).layer.ignore??
rules2.defaults?.ignore??false;const areDeleted=ids=>ids.length>0&&ids.every(id=>cases?.get(id)===null);return test=>Boolean(test.quarantined)||areDeleted(ownCases(test))||isIgnored(test)}function presentCase(test,{
cases,isTestRailUnread}){const found=ownCases(test).flatMap(id=>cases?.get(id)??[]);const[highest]=found.toSorted((a,b)=>a.rank-b.rank);if(highest)return{priority:highest.priority,caseTypes:found.flatMap(
({type})=>type??[])};return{caseUnknown:isTestRailUnread&&!test.unmapped}}const pairOneToOne=(earlier,present)=>{const pairs=new Map;const free=new Set(present);for(const keysOf of IDENTITIES){if(pairs.
size===earlier.length||!free.size)break;const index=indexBy([...free],keysOf);const take=key=>{const candidates=index.get(key)??[];for(let next=candidates.pop();next;next=candidates.pop())if(free.delete(
next))return next;return void 0};for(const test of earlier.filter(each=>!pairs.has(each))){const found=keysOf(test).reduce((taken,key)=>taken??take(key),void 0);if(found)pairs.set(test,found)}}return pairs};
const pairByCase=(earlier,present)=>{const index=new Map(present.flatMap(test=>ownCases(test).map(id=>[id,test])));return new Map(earlier.flatMap(test=>{const[found]=ownCases(test).flatMap(id=>index.get(
id)??[]);return found?[[test,found]]:[]}))};function indexBy(tests,keysOf){const index=new Map;for(const test of tests)for(const key of keysOf(test))(0,collections.DN)(index,key,test);return index}function byName(test){
return[JSON.stringify([(0,model_test.r8)(test.classname),test.name,(0,model_test.v8)(test)])]}function byCase(test){return ownCases(test).map(id=>`C${id} ${(0,model_test.v8)(test)??""}`)}function byNameWithoutValues(test){
if(ownCases(test).length)return[];return[JSON.stringify([(0,model_test.r8)(test.classname),test.name.replace(GENERATED_VALUE,"#"),(0,model_test.v8)(test),test.priority])]}function inSameJob(keysOf){return test=>keysOf(
test).map(key=>`${key} ${test.job} ${test.configuration}`)}function ownCases({cases,unmapped}){return unmapped?[]:cases}function isRealTest({outsideTest,job}){return!outsideTest&&job!==model_history.i}
function isSkipped({status}){return status==="skipped"}function hasRun(test){return!isSkipped(test)}var reported_test=__nccwpck_require__2(38829);var judge_safeguards=__nccwpck_require__2(10576);;function judge(input,job){
const{rules:rules2,build,settings}=job;const{recording}=input;const scale=scaleOf(recording,rules2);const isTestRailUnread=mayLackTestRail(recording,job);const tests=input.tests.map(mapped=>(0,reported_test.
u)(mapped,recording,{scale,isUnread:isTestRailUnread}));const totals=(0,model_totals.v)(tests);const casesKnown=recording.testrail.status==="off"&&!isTestRailUnread||input.tests.every(mapped=>mapped.mapping.
noMap||recording.links.has(mapped));const history=recording.history??withoutHistory(recording,job,{isTestRailUnread,hasTests:tests.length>0});markChanges(tests,history);const compared=build.shard?void 0:
compareTests(tests.concat(recording.beforeRetry??[]),history.baseline,{cases:recording.cases,rules:rules2,isTestRailUnread});const missing=compared?.missing;for(const test of compared?.added??[])test.
added=true;const facts={tests:tests.filter(report.h),history,missing,scale,build,recording,casesKnown,isTestRailUnread};const problems=[...job.problems??[],...input.problems,...recording.problems].map(
each=>(0,judge_safeguards.X)(each,rules2));const judged=gatesOf(job).map(gate=>failOnUnknownPriority(gate,facts,problems)??(0,judge_gate.$U)(gate,facts));const failuresAt=level=>judged.flatMap(({gate,
failures})=>gate.level===level?failures:[]);for(const test of failuresAt("fail"))test.blocking=true;const safeguards=(0,judge_safeguards.y)({facts,tests,totals,judged,problems,rules:rules2});const rows=safeguards.
map(({row})=>row);const results=[...rows.filter(({level})=>level==="fail"),...judged.flatMap(({results:results2})=>results2),...rows.filter(({level})=>level!=="fail")];const withoutIds=tests.filter((_,index)=>!input.
tests[index]?.mapping.caseIds.length);const advice=adviceOn({judged,facts,settings,withoutIds});const jobs=recording.jobs&&jobRows(recording.jobs,tests,problems,new Set(failuresAt("warn")));return{version:1,
build,verdict:verdictOf(results),totals,gates:results,safeguards:safeguards.map(({result})=>result),missing:missing?.map(toMissingTest)??[],...jobs?.length&&{jobs},...history.baseline&&{baseline:summaryOf(
history.baseline)},priorities:scale.map(({name})=>name),testrail:recording.testrail,tests,problems:[...problems,...advice.filter(({message})=>!problems.some(known=>known.message===message))]}}function mayLackTestRail({
testrail},{settings,build,offline}){if(testrail.status!=="off")return true;const isConfigured=Boolean(settings.testrailUrl??(build.branch.includes(":")&&settings.project));return isConfigured&&!offline&&
!settings.testrailApiKey}function scaleOf({priorities},rules2){return priorities?.length?priorities:rules2.priorities.map(name=>({name}))}function gatesOf({rules:rules2,settings}){const gates=rules2.gates.
length?rules2.gates:[noneAllowed(limits.kg)];return settings.unmapped==="fail"?[...gates,noneAllowed(limits.iI)]:gates}function withoutHistory({testrail},job,{isTestRailUnread,hasTests}){if((0,baseline_source.
f)(job).kind==="off")return{reason:"The baseline is off."};if(!hasTests&&testrail.status!=="off")return{reason:"There are no tests to compare with a baseline."};const reason=testrail.status==="off"?`N\
o baseline file is set, and TestRail was not used${testrail.reason?`: ${testrail.reason}`:""}.`:"The baseline could not be read from TestRail.";return{reason,isUnknown:isTestRailUnread}}function summaryOf({
name,url,totals}){return{name,url,totals:{total:totals.total,passRate:(0,model_totals.F)(totals),durationMs:totals.durationMs}}}function noneAllowed(limit){return{level:"fail",priorities:[],builds:[],
limits:[{limit,value:0}]}}function failOnUnknownPriority(gate,{recording,scale},problems){const isUnknown=named=>recording.priorities?.length?!(0,priority.CT)(named.name,scale):problems.some(({code,subject})=>code===
"unknown-priority-name"&&subject===named.name);const unknown=gate.priorities.find(isUnknown);if(!unknown)return void 0;const isAmbiguous=(0,priority.C_)(unknown.name,scale).length>1;const reason=`Test\
Rail has ${isAmbiguous?"more than one":"no"} priority "${unknown.name}".`;const results=gate.limits.map(({limit,value})=>{const row=(0,judge_gate.xp)({name:(0,judge_gate.h2)(gate,limit,scale),level:"f\
ail",limit,value},{reason});return{...row,verdict:"failed"}});return{gate,results,failures:[],undecided:[],applies:true}}function verdictOf(results){const levels=results.filter(({verdict})=>verdict===
"failed").map(({level})=>level);return levels.includes("fail")?"failed":levels.includes("warn")?"warned":"passed"}}),87038:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{b1:function(){return LIMITS},kg:function(){return maxFailures},Kw:function(){return minPassRate},iI:function(){return unmappedCount}});var model_test=__nccwpck_require__2(
44213);;const maxNewFailures={key:"maxNewFailures",noun:"new failures",description:"The maximum number of failed tests that did not fail in the baseline.",bound:"max",unit:"",countsFailure:test=>(0,model_test.
N6)(test)&&test.change!=="still-failing",measure({tests,history}){const actual=tests.filter(test=>maxNewFailures.countsFailure?.(test)).length;return history.baseline||!actual?{actual}:{actual,note:`E\
very failure counts as new. ${history.reason}`}}};const maxMissing={key:"maxMissing",noun:"missing tests",description:"The maximum number of tests that ran in the baseline and are now absent or skippe\
d.",bound:"max",unit:"",measure({missing,history}){if(missing)return{actual:missing.length};return history.baseline?{reason:"The baseline was recorded by Railgate 1.0, which did not list its tests."}:
withoutBaseline(history)}};function withoutBaseline({reason="There is no baseline.",isUnknown}){return{reason,isUndecided:isUnknown}}const maxPassRateDrop={key:"maxPassRateDrop",noun:"drop in pass rat\
e",description:"The maximum drop in pass rate compared with the baseline, in percentage points.",bound:"max",unit:" points",comparesTotals:true,countsFailure:model_test.N6,measure:evidence=>compared(evidence.
tests.some(model_test.N6)?evidence:{...evidence,history:{...evidence.history,isUnknown:false}},(now,before)=>{const rate=({passed,total,skipped})=>100*passed/(total-skipped);return Number(Math.max(0,rate(
before)-rate(now)).toFixed(9))})};const maxDurationIncrease={key:"maxDurationIncrease",noun:"increase in duration",description:"The maximum increase in test duration compared with the baseline, in per\
cent.",bound:"max",unit:"%",comparesTotals:true,measure:evidence=>evidence.before()?.durationMs===0&&evidence.before()?.total?{reason:"The baseline has no durations."}:compared(evidence,(now,before)=>Math.
max(0,100*(now.durationMs-before.durationMs)/before.durationMs))};function compared({totals,before,history},difference){const past=before();if(!past)return withoutBaseline(history);if(totals.total===totals.
skipped)return{reason:"No test in the scope of this gate ran."};return past.total===past.skipped?{reason:"No test in the scope of this gate ran in the baseline."}:{actual:difference(totals,past)}};const EMPTY_SCOPE={
reason:"No test is in the scope of this gate."};const CASES_UNKNOWN={reason:"The cases could not be read from TestRail.",isUndecided:true};const maxFailures={key:"maxFailures",noun:"failures",description:"\
The maximum number of tests that may fail or end in an error.",bound:"max",unit:"",countsFailure:model_test.N6,onlyGrows:true,measure:({totals})=>({actual:totals.failed+totals.error})};const minPassRate={
key:"minPassRate",noun:"pass rate",description:"The minimum percentage of tests that must pass. Skipped tests are not counted.",bound:"min",unit:"%",countsFailure:model_test.N6,measure({totals:{total,
passed,skipped}}){if(!total)return EMPTY_SCOPE;return total===skipped?{reason:"Every test in the scope of this gate was skipped."}:percent(passed,total-skipped)}};const minTests={key:"minTests",noun:"\
tests",description:"The minimum number of tests that the results must contain, including skipped tests.",bound:"min",unit:"",measure:({totals})=>({actual:totals.total})};const maxSkipped={key:"maxSkip\
ped",noun:"skipped tests",description:"The maximum number of tests that may be skipped.",bound:"max",unit:"",onlyGrows:true,measure:({totals})=>({actual:totals.skipped})};const maxFlaky={key:"maxFlaky",
noun:"flaky tests",description:"The maximum number of tests that may pass only after failing.",bound:"max",unit:"",onlyGrows:true,measure:({totals})=>({actual:totals.flaky})};const maxUnmapped={key:"m\
axUnmapped",noun:"unmapped tests",description:"The maximum percentage of tests that may have no case.",bound:"max",unit:"%",measure({totals,casesKnown}){if(!casesKnown)return CASES_UNKNOWN;return totals.
total?percent(totals.unmapped,totals.total):EMPTY_SCOPE}};const minReported={key:"minReported",noun:"cases reported",description:"The minimum percentage of the run's cases that must have a result.",bound:"\
min",unit:"%",measure({recording:{coverage,testrail},priorities,isTestRailUnread}){if(!coverage){const reason=`No run was read from TestRail${testrail.reason?`: ${testrail.reason}`:""}.`;return{reason,
isUndecided:isTestRailUnread&&testrail.status!=="dry-run"}}const parts=priorities.length?priorities.flatMap(name=>coverage.byPriority?.get(name)??[]):[coverage];const sum=key=>parts.reduce((total,part)=>total+
part[key],0);if(sum("cases"))return percent(sum("reported"),sum("cases"));return{reason:priorities.length?"The run contains no case of this priority.":"The run contains no cases."}}};const LIMITS=[maxFailures,
minPassRate,minTests,maxSkipped,maxFlaky,maxUnmapped,minReported,maxNewFailures,maxMissing,maxPassRateDrop,maxDurationIncrease];const unmappedCount={...maxUnmapped,onlyGrows:true,unit:"",measure:({totals,
casesKnown})=>casesKnown?{actual:totals.unmapped}:CASES_UNKNOWN};function percent(part,total){return{actual:100*part/total}}}),38829:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{u:function(){return reportedTest}});var _map_fields_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(84129);var _map_priority_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
21860);var _model_test_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(44213);function reportedTest(mapped,recording,{scale,isUnread}){const{mapping,test}=mapped;const found=recording.links.get(mapped);
const link=found??assumedLink(mapped,recording);const lacksCase=found?!found.unmapped&&found.cases.length>0&&found.priority===void 0:!mapping.noMap;const caseUnknown=isUnread&&lacksCase;const ruled=caseUnknown&&
mapping.isDefaultPriority?void 0:mapping.priority;const declared=link.priority===void 0?(0,_map_priority_js__WEBPACK_IMPORTED_MODULE_1__.ZT)({test,mapping:{priority:ruled}},scale):void 0;const priority=link.
priority??declared?.priority.name??null;const reported=Object.assign((0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__.j7)(mapped.test),link,{priority});if(priority!==null)reported.priorityFrom=declared?.
from??"case";if(caseUnknown)reported.caseUnknown=true;const type=!link.caseTypes&&(link.unmapped||!link.cases.length||recording.testrail.status==="off")&&(0,_map_fields_js__WEBPACK_IMPORTED_MODULE_0__.
t1)(mapping);if(type)reported.caseTypes=[type];if(mapped.job)reported.job=mapped.job;if(mapped.mapping.configurations)reported.configuration=mapped.mapping.configurations.join(", ");if(mapped.mapping.
quarantined)reported.quarantined=true;if(mapped.mapping.known)reported.known=mapped.mapping.known;if(reported.earlier)reported.earlier={build:reported.earlier.build};if(recording.testrail.status!=="up\
loaded"&&isRuled(mapped.mapping))reported.ruled=ruledOf((0,_map_fields_js__WEBPACK_IMPORTED_MODULE_0__.sf)(mapped.mapping,recording.defects?.get(mapped)));return reported}function isRuled({matchedRules,
postAs,known,caseNames}){return matchedRules.length>0||caseNames!==void 0||postAs!==void 0||known!==void 0}function ruledOf({caseNames,title,suite,section,automationId,caseFields,priority,isDefaultPriority,
resultFields,assignee,configurations,postAs}){return{caseNames,title,suite,section,automationId,caseFields,priority,isDefaultPriority,resultFields,assignee,configurations,postAs}}function assumedLink({
test,mapping},{testrail}){if(mapping.noMap)return{cases:[],unmapped:false};return{cases:mapping.caseIds,unmapped:testrail.status==="off"&&!mapping.caseIds.length&&!mapping.caseNames&&!test.needsNoCase}}}),
10576:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{X:function(){return withSafeguardLevel},y:function(){return checkSafeguards}});
var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(77598);var _model_history_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(
38585);var _model_safeguard_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(6415);var _model_test_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(44213);var _judge_gate_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
79378);var _limits_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(87038);const MAX_MISSING_SHARE=.2;const MAX_LISTED=3;const LEVELS=["log","warn","fail"];const UNREAD={measure:"maxResultProblems"};
const NONE={measure:"minTests",bound:"min",actual:0,limit:1};const SAFEGUARDS={"test-command":{name:"Test command failed",level:"fail",find:withCode("test-command")},"missing-results":{name:"Problems \
with result files",level:"fail",find:situation=>[...withKind("results",situation),...withCode("missing-results")(situation)]},"empty-results":{name:"Result files without tests",level:"warn",find:situation=>[
...noTests(situation),...withCode("empty-results")(situation)]},"missing-jobs":{name:"Shards or stages incomplete",level:"fail",find:situation=>[...withKind("missing",situation),...withCode("missing-j\
obs")(situation)]},"missing-tests":{name:"Tests missing since the baseline",level:"warn",find:missingTests},"nothing-judged":{name:"Nothing judged",level:"warn",find:nothingJudged},"unknown-priority":{
name:"Gates not decided",level:"warn",find:undecidedGates}};function checkSafeguards(situation){return _model_safeguard_js__WEBPACK_IMPORTED_MODULE_0__.I5.flatMap(code=>{const findings=SAFEGUARDS[code].
find(situation);if(!findings.length)return[];const levels=[levelOf(code,situation.rules),...findings.flatMap(({minimum})=>minimum??[])];const level=LEVELS.findLast(each=>levels.includes(each))??"fail";
const rest=findings.length>MAX_LISTED?[`\u2026 and ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.K9)(findings.length-MAX_LISTED)} more.`]:[];const message=[...findings.slice(0,MAX_LISTED).map(each=>each.
message),...rest].join(" ");const row={name:SAFEGUARDS[code].name,level,verdict:"failed",actual:findings.length,limit:0,measure:code,bound:"max",unit:"",...findings[0]?.row,reason:message,safeguard:code};
return{result:{code,level,message},row}})}function levelOf(code,{safeguards}){return safeguards[code]??SAFEGUARDS[code].level}function withSafeguardLevel(problem,rules){const code=_model_safeguard_js__WEBPACK_IMPORTED_MODULE_0__.
I5.find(each=>each===problem.code);if(!code||problem.kind)return problem;const level={fail:"error",warn:"warning",log:"notice"}[levelOf(code,rules)];return{...problem,level}}function withCode(code){return({
problems})=>problems.filter(each=>each.code===code&&!each.kind)}function withKind(kind,{problems}){return problems.filter(each=>each.kind===kind).map(({message})=>({message,minimum:"fail",row:UNREAD}))}
function noTests({totals}){const message="No tests were found. Check that the tests ran, and that the rules do not ignore them all.";return totals.total?[]:[{message,minimum:"fail",row:{name:"Tests fo\
und",...NONE}}]}function missingTests({facts:{missing,history,scale},tests,totals}){const{baseline}=history;if(!baseline||!totals.total||baseline.byCase&&!baseline.isLegacy)return[];const manual=baseline.
tests?.filter(({job,status})=>job===_model_history_js__WEBPACK_IMPORTED_MODULE_5__.i&&status!=="skipped")??[];const before=baseline.totals.total-baseline.totals.skipped-manual.length;const absent=missing?.
length??before-tests.filter(test=>test.status!=="skipped"||test.alreadyPassed).length;const highest=scale[0]?.name;const important=missing?.filter(test=>test.priority===highest)??[];const isMany=absent>
before*MAX_MISSING_SHARE;if(!important.length&&!isMany)return[];const names=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)((important.length?important:missing??[]).map(test=>`"${(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_6__.
S)((0,_model_test_js__WEBPACK_IMPORTED_MODULE_1__.fq)(test),100)}"`),"and",MAX_LISTED);const subject=isMany?`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.K9)(absent)} of the ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.
U9)(before,"test")}`:(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.U9)(important.length,`${highest} test`);const lead=important.length&&isMany?", including":":";const message=`${subject} that ran\
 in ${baseline.name} did not run in this build${names&&`${lead} ${names}`}. Look for a skip, a filter such as .only, or a test run that stopped early. If a test was renamed, give it the id of its case\
. If it was removed on purpose, delete its case in TestRail or add a rule with "ignore: true". If this job is meant to run only some tests, set "baseline" to "off".`;return[{message,row:{actual:absent}}]}
function nothingJudged({facts,tests,totals,judged}){if(!totals.total)return[];const remedy="Look for a skip or a filter such as .only.";const hasPass=tests.some(({status,alreadyPassed})=>status==="pas\
sed"||alreadyPassed);if(totals.skipped===totals.total&&!hasPass){return[{message:`Every test was skipped. ${remedy}`,minimum:"warn",row:{name:"Tests that ran",...NONE}}]}if(facts.build.shard)return[];
const findings=judged.flatMap(({gate,allSkipped})=>{const limits=gate.limits.map(({limit:limit2})=>limit2).filter(limit2=>limit2.countsFailure);const limit=limits.includes(_limits_js__WEBPACK_IMPORTED_MODULE_3__.
Kw)?_limits_js__WEBPACK_IMPORTED_MODULE_3__.Kw:limits[0];if(!allSkipped||!limit||gate.level==="log")return[];const name=(0,_judge_gate_js__WEBPACK_IMPORTED_MODULE_2__.h2)(gate,limit,facts.scale);const message=`\
Every test in the scope of the gate "${name}" was skipped. ${remedy}`;return[{message,minimum:limit===_limits_js__WEBPACK_IMPORTED_MODULE_3__.Kw?"warn":void 0,row:{name:`${name}: tests that ran`,...NONE}}]});
const isStopped=judged.some(({results})=>results.some(({verdict,level})=>verdict==="failed"&&level==="fail"));const failures=facts.tests.filter(_model_test_js__WEBPACK_IMPORTED_MODULE_1__.N6).length;if(failures&&
!judged.some(({applies,selectsNothing})=>applies&&!selectsNothing)){const message=`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.U9)(failures,"test")} failed, but no gate applies to this build.\
 Check the "branch", "environment" and "where" of your gates, or add a gate without them.`;findings.push({message})}else if(!isStopped&&!hasPass){findings.push({message:'No test passed, and no gate fa\
iled. Check that "knownFailures", quarantine and the gates do not excuse every failure.'})}return findings}function undecidedGates({facts,judged,rules}){const names=judged.flatMap(({gate,undecided})=>gate.
level==="log"?[]:undecided);if(levelOf("missing-tests",rules)==="fail"&&facts.history.isUnknown&&!facts.build.shard)names.push(SAFEGUARDS["missing-tests"].name);if(levelOf("nothing-judged",rules)==="f\
ail"&&!facts.build.shard&&judged.some(({mayBeAllSkipped})=>mayBeAllSkipped))names.push(SAFEGUARDS["nothing-judged"].name);if(!names.length)return[];const message=`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.
p_)(names.map(name=>`"${name}"`))} could not be decided, because priorities or earlier results could not be read from TestRail. Run the step again when TestRail is available and the API key is set.`;return[
{message,row:{actual:names.length}}]}}),34114:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$z:function(){return groupBy},
DN:function(){return addTo},iv:function(){return chunk}});function groupBy(items,keyOf){const groups=new Map;for(const item of items)addTo(groups,keyOf(item),item);return groups}function addTo(groups,key,item){
const group=groups.get(key);if(group)group.push(item);else groups.set(key,[item])}function chunk(items,size){return Array.from({length:Math.ceil(items.length/size)},(_,index)=>items.slice(index*size,(index+
1)*size))}}),97268:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{C$:function(){return checkAt},bD:function(){return messageOf},
yo:function(){return UserError}});class UserError extends Error{code;subject;name="UserError";constructor(message,code,subject){super(message);this.code=code;this.subject=subject}}function checkAt(place,check){
const rethrowWithPlace=error=>{if(!(error instanceof UserError))throw error;throw new UserError(`${typeof place==="string"?place:place()}: ${error.message}`,error.code,error.subject)};try{const checked=check();
return checked instanceof Promise?checked.catch(rethrowWithPlace):checked}catch(error){return rethrowWithPlace(error)}}function messageOf(error){return typeof error==="object"&&error&&"message"in error?
String(error.message):String(error)}}),26396:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{R:function(){return checkoutRoot}});
var node_fs__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(73024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);function checkoutRoot(folder){if((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(
(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder,".git")))return folder;return(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)===folder?void 0:checkoutRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.
dirname)(folder))}}),51738:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{DC:function(){return exclusionsIn},PH:function(){
return expandBraces},lY:function(){return findFiles},rl:function(){return hasWildcard},tL:function(){return includingGlobs}});var minimatch__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(90100);var node_fs__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
73024);var node_fs__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default=__nccwpck_require__2.
n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);var node_path__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_3___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
var _workspace_path_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(69388);var _written_path_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(56494);const SKIPPED_FOLDERS=new Set(["node_modul\
es",".git"]);const WILDCARD=/[*?[]|[+@!]\(/;const ANY_DEPTH="**";const IGNORES_CASE=node_path__WEBPACK_IMPORTED_MODULE_3__.sep==="\\";const ANY_NAME=matcherOf("*");async function findFiles(globs,cwd){
const state={found:new Set,isExcluded:await exclusionsIn(globs,cwd),followed:[]};const searches=await searchesFor(includingGlobs(globs),cwd);await Promise.all(searches.map(({base,parts})=>walk(base,parts.
map(toStep),state)));return withoutDuplicates([...state.found].sort())}function hasWildcard(glob){return WILDCARD.test(glob)}function includingGlobs(globs){return globs.map(glob=>glob.trim()).filter(glob=>!glob.
startsWith("!"))}async function exclusionsIn(globs,cwd){const excluding=globs.map(glob=>glob.trim()).flatMap(glob=>glob.startsWith("!")?glob.slice(1).trim():[]);const exclusions=(await searchesFor(excluding,
cwd)).map(toExclusion);return path=>exclusions.some(covers=>covers(path))}function expandBraces(line,cwd){const glob=(0,_written_path_js__WEBPACK_IMPORTED_MODULE_5__.F)(line);return glob.includes("{")&&
!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(cwd,glob))?[...new Set((0,minimatch__WEBPACK_IMPORTED_MODULE_0__.KA)(glob))]:[glob]}function searchesFor(globs,cwd){
const variants=globs.filter(Boolean).flatMap(glob=>expandBraces(glob,cwd));return Promise.all(variants.map(variant=>split(variant,cwd)))}async function split(glob,cwd){const parts=glob.split("/");const pathOf=length=>(0,
node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(cwd,length?`${parts.slice(0,length).join("/")}/`:".");let plain=0;for(const part of parts){if(WILDCARD.test(part)&&!await statOf(pathOf(plain+1)))break;
plain++}const base=pathOf(plain);if(plain<parts.length)return{base,parts:parts.slice(plain).map(part=>part||ANY_DEPTH)};return{base,parts:(await statOf(base))?.isDirectory()?[ANY_DEPTH]:[]}}function toStep(part){
return part===ANY_DEPTH||!WILDCARD.test(part)?part:matcherOf(part)}function toExclusion({base,parts}){if(!parts.length)return path=>(0,_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.ys)(base,path);const matcher=matcherOf(
parts.join("/"),{dot:true});return path=>(0,_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.FK)(base,path)&&matcher.match((0,_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.iZ)(base,path))}function matcherOf(glob,options){
return new minimatch__WEBPACK_IMPORTED_MODULE_0__.VR(glob,{...options,nocase:IGNORES_CASE,nocomment:true,nonegate:true})}async function walk(path,steps,state){if(state.isExcluded(path))return;const[step,
...rest]=steps;if(step===void 0){if((await statOf(path))?.isFile())state.found.add(path)}else if(step===ANY_DEPTH){await Promise.all([walk(path,rest.length?rest:[ANY_NAME],state),walkFolders(path,steps,
state)])}else if(typeof step==="string"){await walk((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(path,step),rest,state)}else{const entries=(await entriesOf(path)).filter(({name})=>step.match(name));
await Promise.all(entries.map(({name})=>walk((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(path,name),rest,state)))}}async function walkFolders(path,steps,state){const entries=(await entriesOf(path)).
filter(({name})=>!name.startsWith("."));await Promise.all(entries.map(async entry=>{const child=(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(path,entry.name);if(entry.isDirectory())return walk(child,
steps,state);if(!entry.isSymbolicLink()||!(await statOf(child))?.isDirectory())return;const target=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.realpath)(child);if((0,_workspace_path_js__WEBPACK_IMPORTED_MODULE_4__.
FK)(target,await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.realpath)(path))||state.followed.includes(target))return;return walk(child,steps,{...state,followed:[...state.followed,target]})}))}async function withoutDuplicates(paths){
const reals=await Promise.all(paths.map(path=>(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.realpath)(path).catch(()=>path)));const kept=new Map;paths.forEach((path,index)=>{const real=reals[index]??
path;if(!kept.has(real)||real===path)kept.set(real,path)});return[...kept.values()].sort()}function statOf(path){return(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path).catch(()=>void 0)}async function entriesOf(path){
const entries=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir)(path,{withFileTypes:true}).catch(()=>[]);return entries.filter(({name})=>!SKIPPED_FOLDERS.has(name))}}),58319:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{u:function(){return readPieces}});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(73024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);const PIECE_BYTES=32*1024;const MAX_CHARACTER_BYTES=4;function*readPieces(path,size=PIECE_BYTES){const buffer=Buffer.allocUnsafe(size+MAX_CHARACTER_BYTES);const file=(0,
node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path,"r");try{for(let position=0,length;length=(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file,buffer,{position});position+=length){if(length===buffer.
length)length=characterStart(buffer,size);yield buffer.subarray(0,length)}}finally{(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file)}}function characterStart(bytes,from){const offset=bytes.subarray(
from).findIndex(byte=>byte>>6!==2);return offset<0?bytes.length:from+offset}}),69388:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{DE:function(){return checkWorkspacePath},FK:function(){return isInside},iZ:function(){return relativePath},ys:function(){return isSamePath}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);const SENSITIVE_NAMES=[/^\.(git|hg|svn)$/,/^\.env|\.env$/,/^\.(npmrc|yarnrc|yarnrc\.yml|pypirc|gitconfig|git-credentials|pgpass|my\.cnf|htpasswd|terraformrc)$/,
/^[._]netrc$/,/^\.(ssh|gnupg|aws|azure|gcloud|kube|docker|m2|secrets|vault-token|s3cfg|boto|dockercfg)$/,/^id_(rsa|dsa|ecdsa|ed25519)(_sk)?$/,/\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|tfvars|tfstate|tfstate\.backup)$/,
/^(credentials|secrets?)\.(json|ya?ml|toml|xml|ini)$/,/^(gha-creds-|client_secret|service[-_]?account|application_default_credentials).*\.json$/,/^(kubeconfig|cypress\.env\.json|nuget\.config)$/];async function checkWorkspacePath(path,workspace){
const root=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(workspace).catch(()=>workspace);const written=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace,path);const base=[
workspace,root].find(folder=>isInside(folder,written));if(base===void 0)return{refused:"outside"};if(isSensitive(relativePath(base,written)))return{refused:"sensitive"};try{const realPath=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.
realpath)(written);if(!isInside(root,realPath))return{refused:"outside"};const inWorkspace=relativePath(root,realPath);if(isSensitive(inWorkspace))return{refused:"sensitive"};const found=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.
stat)(realPath);return found.isFile()?{realPath,path:inWorkspace,bytes:found.size}:{refused:"not-a-file"}}catch{return{refused:"missing"}}}function isInside(folder,path,system=node_path__WEBPACK_IMPORTED_MODULE_1___default()){
const relative=system.relative(folder,path);return relative!==".."&&!relative.startsWith(`..${system.sep}`)&&!system.isAbsolute(relative)}function isSamePath(one,other,system=node_path__WEBPACK_IMPORTED_MODULE_1___default()){
return system.relative(one,other)===""}function relativePath(folder,path,system=node_path__WEBPACK_IMPORTED_MODULE_1___default()){return system.relative(folder,path).replaceAll(system.sep,"/")}function isSensitive(path){
return path.split("/").some(part=>{const name=part.toLowerCase().replace(/:.*|(?<![. ])[. ]+$/s,"");return SENSITIVE_NAMES.some(pattern=>pattern.test(name))})}}),27880:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{f:function(){return makeFolder},y:function(){return replaceFile}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);
var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.
n(node_path__WEBPACK_IMPORTED_MODULE_1__);var _workspace_path_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(69388);async function makeFolder(folder,roots){const below=path=>roots.some(root=>(0,
_workspace_path_js__WEBPACK_IMPORTED_MODULE_2__.FK)(root,path))&&!roots.some(root=>(0,_workspace_path_js__WEBPACK_IMPORTED_MODULE_2__.ys)(root,path));for(let path=folder;below(path);path=(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
dirname)(path)){const found=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path).catch(()=>void 0);if(found?.isSymbolicLink())throw new Error(`${path} is a symbolic link`)}await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.
mkdir)(folder,{recursive:true})}async function replaceFile(path,content){await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(path,{force:true});const file=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.
open)(path,"wx");try{let writing;for(const piece of typeof content==="string"||content instanceof Uint8Array?[content]:content){await writing;writing=file.writeFile(piece);writing.catch(()=>{})}await writing;
return{path,bytes:(await file.stat()).size}}finally{await file.close()}}}),56494:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{F:function(){return normalizePath},M:function(){return fileName}});var node_querystring__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(41792);var node_querystring__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);const FILE_URL=/^file:(?:\/\/(?:localhost(?=\/))?(?=\/|[a-z]:)|(?=\/))/i;function normalizePath(written){const slashed=written.replaceAll("\\","/");if(FILE_URL.
test(slashed))return(0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(slashed.replace(FILE_URL,"")).replace(/^\/(?=[a-z]:)/i,"");return slashed.replace(/^\/\/\?\/(?:UNC\/|(?=[a-z]:))/i,prefix=>/UNC/i.
test(prefix)?"//":"")}function fileName(path){return path.slice(Math.max(path.lastIndexOf("/"),path.lastIndexOf("\\"))+1)}}),12080:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{S:function(){return ignoreForbidden},g:function(){return GitHub}});var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
58500);var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);var _errors_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
97268);var _text_cut_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(10691);var _missing_permission_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(54463);const BACKOFF_MS=[500,1500,4e3];const RATE_LIMIT_WAIT_MS=6e4;
const IDLE_TIMEOUT_MS={min:2e3,max:15e3};class GitHub{api;repo;caller;permission;constructor(api,repo,caller,permission){this.api=api;this.repo=repo;this.caller=caller;this.permission=permission}static async connect(caller,permission){
const{env,settings}=caller.job;if(!settings.githubToken)throw new _missing_permission_js__WEBPACK_IMPORTED_MODULE_2__.A(permission);const{getOctokit}=await Promise.all([__nccwpck_require__2.e(119),__nccwpck_require__2.
e(351)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,61351));const api=getOctokit(settings.githubToken,{userAgent:"railgate",...env.GITHUB_API_URL&&{baseUrl:env.GITHUB_API_URL}});api.hook.wrap(
"request",(request,options)=>withIdleTimeout(caller,async signal=>{options.request.signal=signal;const reply=await request(options);const isTruncated=[200,201].includes(reply.status)&&typeof reply.data!==
"object";if(isTruncated)throw connectionError("the response was incomplete");return reply}));const[owner="",repo=""]=(env.GITHUB_REPOSITORY??"").split("/");return new GitHub(api,{owner,repo},caller,permission)}send(request){
return this.writeOnce(request,()=>Promise.resolve(void 0))}download(url,save){const throughProxy=this.api.request.endpoint.DEFAULTS.request?.fetch??fetch;return withIdleTimeout(this.caller,async(signal,resetTimer)=>{
const{ok,status,body}=await throughProxy(url,{signal});if(!ok||!body)throw new Error(`the storage server returned ${status}`);async function*chunks(stream){for await(const chunk of stream){resetTimer();
yield chunk}}await save(chunks(body))}).catch(error=>Promise.reject(connectionError((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error))))}async writeOnce(write,findExisting){const backoff=[...BACKOFF_MS];
let mayHaveSucceeded=false;let remainingMs=this.caller.job.settings.timeout*1e3;for(;;){try{const result=(mayHaveSucceeded?await findExisting():void 0)??await write();this.caller.progressed?.();return result}catch(error){
const failure=error;const limited=rateLimitWait(failure);const transient=(failure.status??0)>=500;const wait=limited??(transient?backoff.shift():void 0);if(wait===void 0||wait>remainingMs)throw this.toError(
failure);remainingMs-=wait;mayHaveSucceeded||=transient;await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait,void 0,{signal:this.caller.signal})}}}toError(failure){const{status=0,
response}=failure;const detail=(0,_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.S)((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(failure).replace(/ - https:\/\/\S+$/,""),300);const explain=message=>new Error(
message,{cause:failure});if(rateLimitWait(failure)!==void 0)return explain(`GitHub's rate limit lasts longer than "timeout". Run the job again later`);if(status===403)return new _missing_permission_js__WEBPACK_IMPORTED_MODULE_2__.
A(this.permission);if(status===401)return explain('GitHub rejected the token (401). Check "github-token"');if(!response)return explain(`GitHub could not be reached (${detail}). Run the job again later`);
if(status>=500)return explain(`GitHub keeps returning ${status}. Run the job again later`);return explain(`GitHub returned ${status} (${detail}). Check that the token can access the repository and the\
 commit`)}}function connectionError(message){return Object.assign(new Error(message),{status:500})}async function withIdleTimeout({job,signal},request){const ms=Math.min(Math.max(job.settings.timeout*
1e3/4,IDLE_TIMEOUT_MS.min),IDLE_TIMEOUT_MS.max);const idle=new AbortController;const timer=setTimeout(()=>idle.abort(connectionError(`no response for ${Math.round(ms/1e3)} s`)),ms);try{return await request(
signal?AbortSignal.any([signal,idle.signal]):idle.signal,()=>timer.refresh())}finally{clearTimeout(timer)}}function ignoreForbidden(error){const failure=error;if((failure.status===403||failure.status===
404)&&rateLimitWait(failure)===void 0)return void 0;throw error}function rateLimitWait(failure){if(failure.status!==403&&failure.status!==429)return void 0;const headers=failure.response?.headers??{};
const seconds=value=>Number.isFinite(value)?Math.max(1,value)*1e3:RATE_LIMIT_WAIT_MS;if(headers["retry-after"])return seconds(Number(headers["retry-after"]));if(headers["x-ratelimit-remaining"]==="0")
return seconds(Number(headers["x-ratelimit-reset"])-Date.now()/1e3);return failure.status===429||/rate limit|abuse/i.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(failure))?RATE_LIMIT_WAIT_MS:void 0}}),
54463:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return MissingPermissionError}});class MissingPermissionError extends Error{permission;constructor(permission){
super(`the token lacks "${permission}"`);this.permission=permission}}}),18453:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{Gv:function(){return isObject},JD:function(){return objects},OA:function(){return fields},Qq:function(){return text},Te:function(){return texts},eT:function(){return lineNumber},nM:function(){return numberOrZero}});
const NO_FIELDS=Object.freeze({});function isObject(value){return typeof value==="object"&&value!==null&&!Array.isArray(value)}function fields(value){return isObject(value)?value:NO_FIELDS}function objects(value){
return Array.isArray(value)?value.filter(isObject):[]}function text(value){return typeof value==="string"||typeof value==="number"||typeof value==="boolean"?String(value):""}function texts(value){return(Array.
isArray(value)?value:[value]).map(text).filter(Boolean)}function numberOrZero(value){const number=Number(text(value));return Number.isFinite(number)?number:0}function lineNumber(value){const line=numberOrZero(
value);return Number.isInteger(line)&&line>0?line:void 0}}),14150:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{O:function(){return once}});function once(make){let made;return()=>(made??={value:make()}).value}}),10691:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{S:function(){return truncateEnd},k:function(){return truncateMiddle}});var _redact_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(39158);var _words_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
77598);function truncateEnd(whole,max){const text=whole.length>max?(0,_redact_js__WEBPACK_IMPORTED_MODULE_0__.Ok)(whole):whole;return text.length<=max?text:`${head(text,max-1)}\u2026`}const CUT_MARK=/\n\[… ([\d,]{1,15}) characters cut …\]\n/g;
const cutMark=cut=>`
[\u2026 ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(cut)} characters cut \u2026]
`;function truncateMiddle(whole,max,preserved=""){const text=whole.length>max?(0,_redact_js__WEBPACK_IMPORTED_MODULE_0__.Ok)(whole):whole;if(text.length<=max)return text;const available=max-preserved.
length-cutMark(lengthBeforeCuts(text)).length;if(available<2)return truncateEnd(text,max);const[start,end]=[head(text,Math.ceil(available/2)),tail(text,Math.floor(available/2))];const middle=text.slice(
start.length,text.length-end.length);return start+preserved+cutMark(lengthBeforeCuts(middle)-preserved.length)+end}function lengthBeforeCuts(text){let{length}=text;for(const[mark,cut=""]of text.matchAll(
CUT_MARK)){length+=Math.max(0,Number(cut.replaceAll(",",""))-mark.length)}return length}function head(text,length){return text.slice(0,Math.max(0,length)).replace(/[\uD800-\uDBFF]$/,"")}function tail(text,length){
return text.slice(-length).replace(/^[\uDC00-\uDFFF]/,"")}}),44205:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{I:function(){return decodePieces},g:function(){return decodeText}});var node_buffer__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(4573);var node_buffer__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);const SAMPLE_BYTES=1024;const WINDOWS_1252="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
const UTF8_SEQUENCE_OR_BYTE=/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;function decodeText(bytes){const buffer=Buffer.from(bytes.buffer,bytes.byteOffset,
bytes.byteLength);return[...decodePieces(()=>[buffer])()].join("")}function decodePieces(read){const newDecoder=decoderFor(read);return function*(){const decode=newDecoder();let pending="";for(const bytes of read()){
const text=pending+decode(bytes).replaceAll("\uFEFF","");pending=["\r\r","\r"].find(end=>text.endsWith(end))??"";yield withPlainLineEnds(text.slice(0,text.length-pending.length))}const rest=pending+decode();
if(rest)yield withPlainLineEnds(rest)}}function withPlainLineEnds(text){return text.includes("\r")?text.replace(/\r\r?\n|\r/g,"\n"):text}function decoderFor(read){const[first=Buffer.alloc(0)]=read();const utf16=utf16Encoding(
first);if(utf16)return standard(utf16);const declared=first.toString("utf8",0,3)==="\uFEFF"?pieceByPiece(asMixed):declaredIn(first);if(isAllUtf8(read()))return pieceByPiece(asMixed);return declared??pieceByPiece(
isMostlyUtf8(read())?asMixed:asWindows1252)}function standard(encoding){return()=>{const decoder=new TextDecoder(encoding);return bytes=>decoder.decode(bytes,{stream:Boolean(bytes)})}}function pieceByPiece(decode){
return()=>bytes=>bytes?decode(bytes):""}function isAllUtf8(pieces){for(const bytes of pieces)if(!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))return false;return true}function utf16Encoding(bytes){
if(bytes[0]===255&&bytes[1]===254)return"utf-16le";if(bytes[0]===254&&bytes[1]===255)return"utf-16be";const pairs=Math.min(bytes.length,SAMPLE_BYTES)>>1;let balance=0;for(let pair=0;pair<pairs;pair++)
balance+=Number(bytes[2*pair+1]===0)-Number(bytes[2*pair]===0);if(Math.abs(balance)<=pairs/4)return void 0;return balance>0?"utf-16le":"utf-16be"}function declaredIn(bytes){const label=/<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/i.
exec(bytes.toString("latin1",0,SAMPLE_BYTES))?.[1];if(!label)return void 0;try{const{encoding}=new TextDecoder(label);if(encoding.startsWith("utf-"))return void 0;return encoding==="windows-1252"?pieceByPiece(
asWindows1252):standard(encoding)}catch{return void 0}}function isMostlyUtf8(pieces){let balance=0;for(const bytes of pieces){const text=bytes.toString("utf8");for(let index=0;index<text.length;index++){
const code=text.charCodeAt(index);if(code>127)balance+=code===65533?-1:4}}return balance>0}function asMixed(bytes){if((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))return bytes.toString("\
utf8");return bytes.toString("latin1").replace(UTF8_SEQUENCE_OR_BYTE,found=>{const part=Buffer.from(found,"latin1");return part.length>1?part.toString("utf8"):asWindows1252(part)})}function asWindows1252(bytes){
return bytes.toString("latin1").replace(/[\x80-\x9F]/g,byte=>WINDOWS_1252.charAt(byte.charCodeAt(0)-128))}}),24195:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use str\
ict";__nccwpck_require__2.d(__webpack_exports__2,{b:function(){return digest}});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(55217);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);function digest(data,length){return sha256(JSON.stringify(data)).slice(0,length)}function sha256(text){return node_crypto__WEBPACK_IMPORTED_MODULE_0___default().
hash?.("sha256",text)??node_crypto__WEBPACK_IMPORTED_MODULE_0___default().createHash("sha256").update(text).digest("hex")}}),56065:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{F:function(){return matchesPieces}});function matchesPieces(text,pieces){if(pieces.length===1)return pieces[0]===text;const padded=` ${text} `;
const[first,last]=[` ${pieces[0]??""}`,`${pieces.at(-1)??""} `];if(!padded.startsWith(first)||!padded.endsWith(last))return false;const after=(piece,index)=>index+piece.length-Number(piece.endsWith(" "));
let from=after(first,0);for(const piece of pieces.slice(1,-1)){const index=padded.indexOf(piece,from);if(index<0)return false;from=after(piece,index)}return from<=padded.length-last.length}}),39158:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Ce:function(){return canBeRedacted},Ok:function(){return redactKnownSecrets},dg:function(){return registerSecrets},fp:function(){return redactSecrets},
vb:function(){return MIN_SECRET_LENGTH}});const MIN_SECRET_LENGTH=6;const knownSecrets=[];function canBeRedacted(secret){return secret.length>=MIN_SECRET_LENGTH}function redactSecrets(text,secrets){if(!containsAny(
text,secrets))return text;const found=[];for(const secret of secrets){if(!canBeRedacted(secret))continue;for(let at=text.indexOf(secret);at>=0;at=text.indexOf(secret,at+1))found.push([at,at+secret.length])}
if(!found.length)return text;let[redacted,position]=["",0];for(const[start,end]of found.sort(([one],[other])=>one-other)){if(start>=position)redacted+=`${text.slice(position,start)}***`;position=Math.
max(position,end)}return redacted+text.slice(position)}function containsAny(text,secrets){for(const secret of secrets)if(text.length>=secret.length&&text.includes(secret))return true;return false}function registerSecrets(secrets){
for(const secret of secrets)if(!knownSecrets.includes(secret))knownSecrets.push(secret)}function redactKnownSecrets(text){return redactSecrets(text,knownSecrets)}}),72289:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{a:function(){return didYouMean}});var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(21916);function didYouMean(typed,choices){
let nearest;let minEdits=Math.max(2,Math.floor(typed.length/3))+1;for(const choice of choices){const edits=(0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__.Io)(typed.toLowerCase(),choice.toLowerCase());
if(edits<minEdits)[nearest,minEdits]=[choice,edits]}return nearest===void 0?"":` Did you mean "${nearest}"?`}}),77598:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use \
strict";__nccwpck_require__2.d(__webpack_exports__2,{Bs:function(){return dotted},K9:function(){return groupDigits},Rc:function(){return nameKey},TH:function(){return trimMarkup},TM:function(){return firstLine},
U9:function(){return count},ZH:function(){return capitalize},p0:function(){return duration},p_:function(){return list}});function count(amount,noun,plural=`${noun}s`){return`${groupDigits(amount)} ${amount===
1?noun:plural}`}function groupDigits(amount){return String(amount).replace(/^-?\d+/,digits=>digits.replace(/\B(?=(\d{3})+$)/g,","))}function list(items,conjunction="and",max=12){const shown=items.length>
max?[...items.slice(0,max),`${groupDigits(items.length-max)} more`]:items;return shown.length<2?shown.join(""):`${shown.slice(0,-1).join(", ")} ${conjunction} ${shown.at(-1)}`}function dotted(parts){return parts.
filter(Boolean).join(" \xB7 ")}function capitalize(words){return words.charAt(0).toUpperCase()+words.slice(1)}function duration(ms){if(ms<999.5)return`${Math.round(ms)} ms`;if(ms<59950)return`${(ms/1e3).
toFixed(1)} s`;const seconds=Math.round(ms/1e3);const minutes=Math.floor(seconds/60);return minutes<60?`${minutes}m ${seconds%60}s`:`${Math.floor(minutes/60)}h ${minutes%60}m`}function firstLine(text){
return/\S[^\r\n]*/.exec(text)?.[0].trimEnd()??""}function nameKey(name){return name.normalize("NFC").trim().replace(/\s+/g," ").toLowerCase()}function trimMarkup(text){return/^ {4,}\S/.test(text)?text.
trimEnd():text.trim()}}),29264:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Av:function(){return looseKey},KC:function(){
return pathParts},bt:function(){return hasTitleAsClass},o3:function(){return isSpecFile}});const SOURCE_FILE=/\.[cm]?[jt]sx?$|\.(feature|coffee)$/;function looseKey(text){return text.normalize("NFC").
toLowerCase().replace(/(?<=\d)[^\p{L}\p{M}\p{N}]+(?=\d)/gu,"\0").replace(/[^\p{L}\p{M}\p{N}\0]+/gu,"")}function pathParts(path){return path.split(/[\\/]/).filter(Boolean)}function isSpecFile(name){return SOURCE_FILE.
test(name)}function hasTitleAsClass({name,classname}){return classname!==""&&(name===classname||name.endsWith(` ${classname}`))}}),6286:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{L:function(){return withDistinctNames},j:function(){return lettersAndDigits}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _convention_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(29264);function withDistinctNames(attachments){
const files=new Set;const lastNumbers=new Map;const distinct=[];for(const attachment of attachments){const file=attachment.path??`${attachment.name}\0${attachment.base64}`;if(files.has(file))continue;
files.add(file);const wanted=(0,_convention_js__WEBPACK_IMPORTED_MODULE_1__.KC)(attachment.name).at(-1)??"attachment";const{name:stem,ext}=node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(wanted);let[
name,number]=[wanted,lastNumbers.get(lettersAndDigits(wanted))??1];while(lastNumbers.has(lettersAndDigits(name)))name=`${stem} (${++number})${ext}`;lastNumbers.set(lettersAndDigits(name),1).set(lettersAndDigits(
wanted),number);distinct.push({...attachment,name})}return distinct}function lettersAndDigits(name){return name.toLowerCase().replace(/[^a-z0-9]+/g,"")}}),3430:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{d:function(){return pairAttachments}});var promises_=__nccwpck_require__2(51455);var external_node_path_=__nccwpck_require__2(76760);var find_files=__nccwpck_require__2(
51738);var workspace_path=__nccwpck_require__2(69388);var model_test=__nccwpck_require__2(44213);var repository=__nccwpck_require__2(62618);var distinct_names=__nccwpck_require__2(6286);var written_path=__nccwpck_require__2(
56494);var convention=__nccwpck_require__2(29264);;const ABSOLUTE=/^([a-z]:)?\//i;const MAX_SUFFIX_PARTS=20;async function locateFile(written,folders,workspace){if(/^https?:\/\//i.test(written))return{
refused:"link"};const path=(0,written_path.F)(written);const candidates=new Set(folders.map(folder=>(0,external_node_path_.resolve)(folder,path)));let refused;for(const candidate of candidates){const file=await(0,
workspace_path.DE)(candidate,workspace);if(!("refused"in file))return file;if((0,workspace_path.FK)(workspace,candidate)&&(refused??"missing")==="missing")refused=file.refused}const isForeign=refused===
void 0?ABSOLUTE.test(path):refused==="missing"&&/^[a-z]:\//i.test(path);return isForeign?locateBySuffix(path,folders,workspace):{refused:refused??"outside"}}async function locateBySuffix(path,folders,workspace){
const parts=(0,convention.KC)(path.replace(ABSOLUTE,""));if(parts.includes(".."))return{refused:"outside"};const shortest=parts.length>2?2:1;for(let length=Math.min(parts.length,MAX_SUFFIX_PARTS);length>=
shortest;length--){const suffix=parts.slice(-length).join("/");const checked=await Promise.all(folders.map(folder=>(0,workspace_path.DE)((0,external_node_path_.resolve)(folder,suffix),workspace)));const[
file,...others]=checked.filter(found=>!("refused"in found));if(file)return others.every(other=>other.path===file.path)?file:{refused:"ambiguous"};if(checked.some(found=>"refused"in found&&found.refused===
"sensitive"))return{refused:"sensitive"}}return{refused:"outside"}};const SEPARATOR=" -- ";const SUFFIX=/( \(failed\))?( \(attempt \d+\))?( \(\d+\))?$/;const HOOK_IN_FILE=/ -- (before|after) (each|all) hook\b.*$/;
const HOOK_IN_TITLE=/"(?:before|after) (?:each|all)" hook(?:: .{0,200}?)? for "/;const TRUNCATED_STEM_BYTES=250;const cypress={read:file=>titlesIn(file).map(interpretation),keysOf:test=>fullTitles(test).
map(key)};const cypressTruncated={read(file){if(Buffer.byteLength(file.stem)<TRUNCATED_STEM_BYTES)return[];return[interpretation(file.stem.replace(/ \(\d+\)$/,"").replace(/\uFFFD+$|(?<=\(attempt) \d+$/,
""))]},keysOf:test=>fullTitles(test).map(title=>key(`${title} (failed) (attempt`)),truncated:true};const cypressWithoutOuterSuites={read:file=>titlesIn(file).flatMap(titles=>[-2,-1].map(start=>interpretation(
titles.split(SEPARATOR).slice(start).join(" ")))),keysOf(test){if((0,convention.bt)(test))return[];const suites=[test.classname,...test.suite.slice(-1)].filter(suite=>suite&&!(0,convention.o3)(suite));
return(suites.length>0?suites:[""]).map(suite=>key(suite+test.name))}};function titlesIn({stem}){if(!stem.includes(SEPARATOR)&&!stem.includes(" (failed)"))return[];const titles=stem.replace(SUFFIX,"");
return[stem,titles,titles.replace(HOOK_IN_FILE,"")]}function isOfAnotherSpec({folders},test){const[spec,own]=[folders,(0,convention.KC)(test.file??"")].map(parts=>parts.find(part=>/\.cy\.\w+$/.test(part)));
return spec!==void 0&&own!==void 0&&spec!==own}function interpretation(titles){return{key:key(titles)}}function fullTitles(test){const name=test.name.replace(HOOK_IN_TITLE,"");if((0,convention.bt)(test))
return[name];const classname=test.classname.replace(HOOK_IN_TITLE,"");const suites=test.suite.filter(suite=>!(0,convention.o3)(suite));const titles=new Set([name,classname+name,suites.join(" ")+name]);
return classname.endsWith(` ${name}`)?[...titles,classname]:[...titles]}function key(titles){return titles.normalize("NFC").toLowerCase().replace(/ --(?= |$)/g,"").replace(/[\s\p{Cc}/\\?<>:*|".›»]+/gu,
"")}var case_ids=__nccwpck_require__2(27853);var default_names=__nccwpck_require__2(54326);var properties=__nccwpck_require__2(62209);;const AFFIXES=[/[ _.-]+\d{4}[-_.]?\d\d[-_.]?\d\d([T _-]{1,3}\d\d([-_.:]?\d\d){1,2}([-_.,]?\d{1,9})?Z?)?$/,
/[ _.-]+\d{10}(\d{3}|\.\d+)?$/,/[ _.-]+[([]?(attempt|retry|rerun|try)[ _-]?\d+[)\]]?$/i,/ ?\((failed|failure|error|\d+)\)$|\.(fail|failed|failure|error)$/i,/[ _-]+(FAIL|FAILED|FAILURE|ERROR)$|^(FAIL|FAILED|FAILURE|ERROR)[ _-]+/,
/^\d{4}-?\d\d-?\d\d[T _-]\d\d([-_.:]?\d\d){2}Z?[ _-]+|^\d{10}(\d{3})?[ _-]+/,/(?<=\D)[_-]\d$/];const GENERIC=/^(test|fail|failed|failure|error|screen|shot|image|page|step|attempt|retry|final|video|trace|[\d\0])*$/;
const SEVERAL_WORDS=/[ _.-]|[a-z][A-Z]/;const namedAfterTest={read:({stem})=>withoutAffixes(stem).map(name=>({key:keyOfName(name)})),keysOf:namesOf};const folderPerTest={read({stem,folders:[folder=""]}){
const own=(0,convention.Av)(withoutAffixes(stem).at(-1)??"");const isTestFolder=name=>SEVERAL_WORDS.test(name)&&!own.startsWith("test")&&!own.includes((0,convention.Av)(name));return withoutAffixes(folder).
filter(name=>GENERIC.test(own)||isTestFolder(name)).map(name=>({key:keyOfName(name)}))},keysOf:namesOf};const namedAfterCase={read:({stem,folders:[folder=""]})=>caseIdsIn(`${stem} ${folder}`).map(key2=>({
key:key2})),keysOf:test=>[...caseIdsIn([test.name,...test.tags].join(" ")),...(0,properties.Q)(test,case_ids.ne).caseIds.map(String)]};function withoutAffixes(name){const affix=AFFIXES.find(pattern=>pattern.
test(name));if(!affix)return[name];return[...name.includes("(failed)")?[]:[name],...withoutAffixes(name.replace(affix,""))]}function namesOf(test){const{name,classname}=test;const title=(0,convention.
bt)(test)?classname:name.split(" \u203A ").at(-1)??name;const withoutIds=(0,default_names.QL)(title,(0,case_ids.aU)(title,case_ids.ne));const names=new Set([name,title,withoutIds,title.replace(/(?<=\w)\[[^[]*\]$/,
"")]);const owners=new Set([classname,classname.slice(classname.lastIndexOf(".")+1),test.suite.at(-1)??""]);for(const owner of owners)if(owner)names.add(`${owner} ${name}`);return[...names].map(keyOfName)}
function keyOfName(name){return(0,convention.Av)(name.replace(/[._-]py(?=[._:-])/,""))}function caseIdsIn(text){return(0,case_ids.aU)(text,case_ids.ne).map(({id})=>String(id))}var external_node_crypto_=__nccwpck_require__2(
55217);;const MAX_NAME_LENGTH=60;const SHORTENED=/^.{26}-[0-9a-f]{5}-.{27}$/;const PROJECT_IN_NAME=/^\[([^\]]+)\] /;const BROWSER=/^((desktop|mobile|google|microsoft)-)?(chromium|chrome|firefox|webkit|safari|edge|msedge)$/i;
const playwright={read:({folders})=>folders.slice(0,2).flatMap(readFolder),keysOf(test){const spec=[test.classname,...test.suite,test.file??""].find(convention.o3);if(spec===void 0)return[];const start=spec.
replace(/\.(spec|test)\.[cm]?[jt]sx?$/,"").replace(/[\\/]/g,"-");const suites=test.suite.slice(test.suite.indexOf(spec)+1);const titles=new Set([test.name,test.name.replace(PROJECT_IN_NAME,""),[...suites,
test.name].join(" ")]);return[...titles].map(title=>shorten(`${start}-${sanitise(title.replaceAll(" \u203A "," "))}`))}};function readFolder(folder){const name=folder.replace(/(-retry\d+)?(-repeat\d+)?$/,
"");const interpretations=[{key:folder},{key:name}];for(let dash=name.lastIndexOf("-");dash>0;dash=name.lastIndexOf("-",dash-1)){const[key2,project]=[name.slice(0,dash),name.slice(dash+1)];const hint=(0,
convention.Av)(project);const certain=SHORTENED.test(key2)||BROWSER.test(project);interpretations.push({key:key2,hint,fits:test=>certain||projectHints(test).includes(hint)})}return interpretations}function projectHints({
name,suite,properties:properties2}){const stated=properties2.filter(property=>/^(project|browser|hostname)$/i.test(property.name));return[PROJECT_IN_NAME.exec(name)?.[1]??"",...suite,...stated.map(({value})=>value)].
map(convention.Av)}function sanitise(title){return title.replace(/[^a-zA-Z0-9\u0080-\uFFFF-]+/g,"-")}function shorten(name){if(name.length<=MAX_NAME_LENGTH)return name;return`${name.slice(0,26)}-${(0,
external_node_crypto_.createHash)("sha1").update(name).digest("hex").slice(0,5)}-${name.slice(-27)}`};const FAILED="!failed";const FAILURE_MARKER=/ \(failed\)|^test-failed-\d+$|\.fail(ed)?$/;class Candidates{tests=[];byHint;add(test){
if(this.tests.at(-1)!==test)this.tests.push(test)}narrow([hint,...others]){if(hint===void 0||this.tests.length<2)return this.tests;this.byHint??=groupByHint(this.tests);const fewer=this.byHint.get(hint);
return(fewer&&fewer.tests.length<this.tests.length?fewer:this).narrow(others)}}function hintsOfFile({folders,stem}){const spellings=withoutAffixes(stem).map(name=>`=${name}`);return[...folders.map(convention.
Av),...spellings,...FAILURE_MARKER.test(stem)?[FAILED]:[]]}function hintsOfTest(test){const paths=[test.classname,...test.suite,test.file??"",test.resultFile].flatMap(convention.KC);const places=paths.
flatMap(part=>[part,...part.split(".")]).map(convention.Av);return[...places,...projectHints(test),`=${test.name}`,(0,model_test.WN)(test)?FAILED:""].filter(Boolean)}function groupByHint(tests){const groups=new Map;
for(const test of tests){for(const hint of hintsOfTest(test)){const group=groups.get(hint)??new Candidates;group.add(test);groups.set(hint,group)}}return groups};const CONVENTIONS=[cypress,cypressTruncated,
cypressWithoutOuterSuites,playwright,namedAfterTest,folderPerTest,namedAfterCase];function matchFiles(paths,tests){const undecided=new Map(paths.map(path=>[path,parsePath(path)]));const matches=new Map;
for(const convention2 of CONVENTIONS){const files=[...undecided].map(([path,file])=>({path,file,interpretations:convention2.read(file)}));const keys=files.flatMap(({interpretations})=>interpretations.
map(({key:key2})=>key2));const byKey=testsByKey(keys,tests,convention2);for(const{path,file,interpretations}of files){for(const{key:key2,hint="",fits}of interpretations){const[test,otherMatch]=byKey.get(
key2)?.narrow([hint,...hintsOfFile(file)])??[];if(!test||fits?.(test)===false||isOfAnotherSpec(file,test))continue;if(!otherMatch)matches.set(path,test);undecided.delete(path);break}}}return matches}function parsePath(path){
const[name="",...folders]=path.split("/").reverse();return{folders,stem:name.replace(/\.\w+$/,"")}}function testsByKey(keys,tests,convention2){const byKey=new Map(keys.filter(Boolean).map(key2=>[key2,
new Candidates]));if(byKey.size===0)return byKey;const lengths=[...new Set(keys.map(key2=>key2.length))];for(const test of tests){for(const key2 of convention2.keysOf(test)){if(!convention2.truncated)
byKey.get(key2)?.add(test);else for(const length of lengths)if(length<=key2.length)byKey.get(key2.slice(0,length))?.add(test)}}return byKey}var cut=__nccwpck_require__2(10691);var words=__nccwpck_require__2(
77598);;const REASONS={missing:["not found","Paths must be relative to the result file's folder, a folder above it, or the working directory."],outside:["outside the workspace","Save the files inside \
the workspace."],sensitive:["named like a credentials file","These files are never uploaded. If a file is safe to upload, rename it."],"not-a-file":["not a regular file","Attach each file separately, \
or put the folder in an archive."],ambiguous:["found in more than one folder","Use paths that are relative to the result file."],link:["a URL","Railgate does not download attachments. Save the file in\
 the workspace."],empty:["empty","Check that the test tool finished writing the file."],"too-large":["over TestRail's limit of 256 MB","Record shorter videos or smaller traces."]};function skippedWarnings(files){
return Object.entries(REASONS).flatMap(([reason,[cause,remedy]])=>{const names=[...new Set(files.filter(file=>file.reason===reason).map(describe))];if(names.length===0)return[];const message=`Skipped ${(0,
words.U9)(names.length,"attachment")} (${cause}): ${(0,words.p_)(names,"and",3)}. ${remedy}`;return[{level:"warning",message}]})}function unpairedNotices(paths){const images=paths.filter(path=>/\.(png|jpe?g|gif|webp|avif|bmp)$/i.
test(path));if(images.length===0)return[];const message=`${(0,words.U9)(images.length,"image")} matched no test, or more than one: ${(0,words.p_)(images.map(quote),"and",3)}. Name an image after its t\
est and class, or print [[ATTACHMENT|path]] in the test.`;return[{level:"notice",message}]}function describe({path,namedIn}){return namedIn?`${quote(path)} in ${namedIn}`:quote(path)}function quote(path){
return`"${(0,cut.S)(path,200).replace(/\p{Cc}/gu," ")}"`};const MAX_BYTES=256*1024*1024;async function pairAttachments(tests,job){const globs=tests.some(model_test.WN)?job.settings.attachments??[]:[];
if(globs.length===0&&tests.every(test=>test.attachments.length===0))return[];const baseFolders={workspace:job.workspace,cwd:await(0,promises_.realpath)(job.cwd)};const skippedNamed=await checkNamedFiles(
tests,baseFolders);const{skipped,unpaired}=await addFoundFiles(tests,globs,baseFolders);for(const test of tests)if(test.attachments.length>0)test.attachments=(0,distinct_names.L)(test.attachments);return[
...skippedWarnings([...skippedNamed,...skipped]),...unpairedNotices(unpaired)]}async function checkNamedFiles(tests,{cwd,workspace}){const skipped=[];const located=new Map;async function check({name,path:written,
base64},resultFile){if(base64!==void 0)return sizeError(Buffer.byteLength(base64,"base64"))??{name,path:written,base64};const path=written??name;const packages=(0,repository.Z)(resultFile).filter(Boolean).
map(folder=>(0,external_node_path_.resolve)(workspace,folder));const folders=[...new Set([(0,external_node_path_.dirname)((0,external_node_path_.resolve)(workspace,resultFile)),...packages,cwd,workspace])];
const key2=`${folders[0]}\0${path}`;const file=located.get(key2)??await locateFile(path,folders,workspace);located.set(key2,file);return toAttachment(name,file)}for(const test of tests.filter(({attachments})=>attachments.
length>0)){const kept=[];for(const named of test.attachments){const checked=await check(named,test.resultFile);if(typeof checked!=="string")kept.push(checked);else skipped.push({reason:checked,path:named.
path??named.name,namedIn:test.resultFile})}test.attachments=kept}return skipped}async function addFoundFiles(tests,globs,{cwd,workspace}){const skipped=[];if(globs.length===0)return{skipped,unpaired:[]};
const named=new Set(tests.flatMap(test=>test.attachments.map(({path})=>path)));const found=(await(0,find_files.lY)(globs,cwd)).map(path=>(0,workspace_path.iZ)(workspace,path));const paths=inAttemptOrder(
found.filter(path=>!named.has(path)));const matches=matchFiles(paths,tests);for(const path of paths){const test=matches.get(path);if(!test||!(0,model_test.WN)(test))continue;const checked=toAttachment(
(0,external_node_path_.basename)(path),await(0,workspace_path.DE)(path,workspace));if(typeof checked==="string")skipped.push({reason:checked,path});else test.attachments.push(checked)}return{skipped,unpaired:paths.
filter(path=>!matches.has(path))}}function inAttemptOrder(paths){return paths.sort((one,other)=>one.length-other.length||(one<other?-1:1))}function toAttachment(name,file){return"refused"in file?file.
refused:sizeError(file.bytes)??{name,path:file.path}}function sizeError(bytes){if(bytes===0)return"empty";return bytes>MAX_BYTES?"too-large":void 0}}),8513:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{ER:function(){return ATTRIBUTE_NAMES},fl:function(){return checkAttribute},sm:function(){return valuesOf},uX:function(){return propertyValues},
xj:function(){return isAttribute}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
77598);const ATTRIBUTES=new Map([["name",test=>[test.name]],["classname",test=>[test.classname]],["suite",test=>test.suite],["file",test=>test.file?[test.file.replaceAll("\\","/").replace(/^\.\//,"")]:
[]],["tag",test=>test.tags],["status",test=>[test.status]],["flaky",test=>[String(test.flaky)]],["message",test=>[test.message]]]);const PROPERTY="property.";const ATTRIBUTE_NAMES=[...ATTRIBUTES.keys(),
`${PROPERTY}NAME`];function isAttribute(name){return ATTRIBUTES.has(name)||name.startsWith(PROPERTY)&&name!==PROPERTY}function checkAttribute(name){if(isAttribute(name))return;if(name==="type"){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo('"type" is the type of a TestRail case, which is not known yet when this condition is applied. Use it in the "where" of a gate.')}throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`unknown a\
ttribute "${name}". Use ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.p_)(ATTRIBUTE_NAMES,"or")}.${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.a)(name,ATTRIBUTE_NAMES)}`)}function valuesOf(test,attribute){
if(attribute==="type")return test.caseTypes??[];const read=ATTRIBUTES.get(attribute);if(read)return read(test);return propertyValues(test.properties,attribute)}function propertyValues(properties,attribute){
const wanted=attribute.slice(PROPERTY.length).toLowerCase();return properties.filter(({name})=>name.toLowerCase()===wanted).map(({value})=>value)}}),9954:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{D:function(){return meets},Zm:function(){return comparable},gD:function(){return selector}});var _attributes_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
8513);const MAX_CACHE_KEY_LENGTH=1e3;const BATCH=1e3;function meets(test,condition){const values=readValues(test,condition.attribute).map(value=>comparable(value,condition.anyCase));return values.some(
condition.accepts)!==condition.negated}function comparable(text,anyCase){return(anyCase?text.toLowerCase():text).normalize("NFC")}function selector(conditions,tests=[]){const attributes=new Set(conditions.
map(({attribute})=>attribute));const selectors=[...attributes].map(attribute=>selectorOn(attribute,conditions));if(!selectors.length)return()=>[];const selectAll=batch=>{const found=selectors.map(select=>select(
batch));return batch.map((_,at)=>found.flatMap(met=>met[at]??[]).sort((one,other)=>one-other))};let next=0;let ofBatch=[];return test=>{if(test!==tests[next])return selectAll([test]).flat();if(next%BATCH===
0)ofBatch=selectAll(tests.slice(next,next+BATCH));return ofBatch[next++%BATCH]??[]}}function selectorOn(attribute,conditions){const own=conditions.flatMap((condition,index)=>condition.attribute===attribute?
{condition,index}:[]);const cache=new Map;return tests=>{const unseen=[];const found=tests.map(test=>{const values=readValues(test,attribute);const key=attribute==="name"?void 0:JSON.stringify(values);
const cached=key&&cache.get(key);if(cached)return cached;const met=[];if(key&&key.length<=MAX_CACHE_KEY_LENGTH)cache.set(key,met);const exact=values.map(value=>comparable(value,false));unseen.push({exact,
lower:values.map(value=>comparable(value,true)),met});return met});for(const{condition,index}of own){const{anyCase,accepts,negated}=condition;for(const{exact,lower,met}of unseen)if((anyCase?lower:exact).
some(accepts)!==negated)met.push(index)}return found}}function readValues(test,attribute){const values=attribute==="file"&&test.repositoryFile?[...(0,_attributes_js__WEBPACK_IMPORTED_MODULE_0__.sm)(test,
attribute),test.repositoryFile]:(0,_attributes_js__WEBPACK_IMPORTED_MODULE_0__.sm)(test,attribute);return values.length?values:[""]}}),37305:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{j:function(){return withoutConfigMarks}});var _default_names_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(54326);const MARK=/(?<![a-z\d]|[a-z][-/.])@?config-(?:id-)?(\d{1,9})(?![a-z\d]|\.[a-z\d]|-\d)/gi;
const HINT=/config-/i;function withoutConfigMarks(test){if(!test.tags.length&&!HINT.test(test.name))return{plain:test};const inName=marksIn(test.name);const marks=[...inName,...test.tags.flatMap(marksIn)];
if(!marks.length)return{plain:test};return{plain:{...test,name:unmarked(test.name),title:test.title&&unmarked(test.title),groups:test.groups?.map(unmarked),tags:test.tags.filter(tag=>!marksIn(tag).length)},
marked:marks.map(({id})=>`#${id}`).join(", ")}}function unmarked(text){return(0,_default_names_js__WEBPACK_IMPORTED_MODULE_0__.QL)(text,marksIn(text))}function marksIn(text){if(!HINT.test(text))return[];
return Array.from(text.matchAll(MARK),({0:mark,1:id,index})=>({id:Number(id),start:index,end:index+mark.length}))}}),54326:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{D5:function(){return defaultSection},HM:function(){return ownTitle},IN:function(){return defaultAutomationId},QL:function(){return defaultTitle}});
var _read_case_ids_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(27853);const UNNAMED_SUITE=/^(|pytest|root suite|(mocha|jest|vitest) tests|undefined|null|\(empty\)|(default|command line) (suite|test))$|^[\w\\]+::test\w*$/i;
function defaultSection({suite,classname}){const innermost=suite.findLast(name=>!UNNAMED_SUITE.test(name.trim()));return[(innermost??classname).trim()||"Automated"]}function defaultAutomationId({classname,
name}){return`${classname}.${name}`}function ownTitle({title,groups=[],joinedName},patterns){if(!title||!(groups.length||joinedName))return void 0;return{title:defaultTitle(title,(0,_read_case_ids_js__WEBPACK_IMPORTED_MODULE_0__.
aU)(title,patterns)),groups}}const LEADING_GAP=/^[\s_:,|–—-]+/;const TRAILING_GAP=/(?<![\s_:,|–—-])[\s_:,|–—-]+$/;const BETWEEN_IDS=/^[\s_,;&+/[\]-]*$/;function defaultTitle(name,found){if(!found.
length)return name.trim();const[first="",...rest]=piecesAround(name,found);let[title,left]=["",first];for(let right of rest){if(["[]","()"].includes(left.slice(-1)+right.charAt(0)))[left,right]=[left.
slice(0,-1),right.slice(1)];const[before,after]=[left.replace(TRAILING_GAP,""),right.replace(LEADING_GAP,"")];const gap=left.slice(before.length)||right.slice(0,right.length-after.length);title+=before;
if(title&&after&&(after!==right||/^[\p{L}\p{N}]/u.test(after)))title+=gap;left=after}return(title+left).trim()||name.trim()}function piecesAround(name,found){const pieces=[];let from=0;for(const{start,
end}of found){const piece=name.slice(from,start);if(!pieces.length||!BETWEEN_IDS.test(piece))pieces.push(piece);from=Math.max(from,end)}return[...pieces,name.slice(from)]}}),84129:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{aF:function(){return fieldKey},iF:function(){return splitCaseFields},mD:function(){return mergeFields},sf:function(){return withDefect},t1:function(){
return declaredType}});function fieldKey(name){const key=name.toLowerCase().replace(/^custom_(case_)?|[\s_-]/g,"");return SYNONYMS.get(key)??key}const SYNONYMS=new Map([["priorityid","priority"],["typ\
eid","type"],["templateid","template"],["milestoneid","milestone"],["references","refs"]]);function mergeFields(earlier,later){if(!earlier||!later)return earlier??later;const replaced=new Set(Object.keys(
later).map(fieldKey));return{...Object.fromEntries(Object.entries(earlier).filter(([name])=>!replaced.has(fieldKey(name)))),...later}}function splitCaseFields(fields){const split={};const others=Object.
entries(fields).filter(([name,value])=>{const text=String(value).trim();if(/^priority(_?id)?$/i.test(name))split.priority=/id$/i.test(name)&&/^\d+$/.test(text)?`#${text}`:text;else if(fieldKey(name)===
"automationid")split.automationId=text;else return true;return false});return{...split,others:Object.fromEntries(others)}}function withDefect(mapping,key){if(!key)return mapping;const[,earlier=""]=Object.
entries(mapping.resultFields).find(([name])=>fieldKey(name)==="defects")??[];const keys=String(earlier).split(",").flatMap(each=>each.trim()||[]);const defects=[...new Set([...keys,key])].join(", ");return{
...mapping,resultFields:mergeFields(mapping.resultFields,{defects})??{}}}function declaredType({caseFields}){for(const name in caseFields)if(fieldKey(name)==="type")return String(caseFields[name]);return void 0}}),
73613:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{n:function(){return KnownFailures}});var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
77598);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);var _conditions_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(9954);var _fields_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
84129);class KnownFailures{entries;today;expiredMatches=new Map;constructor(entries,{startedAt}){this.entries=entries;this.today=startedAt.slice(0,10)}match(test,meetsCondition=condition=>(0,_conditions_js__WEBPACK_IMPORTED_MODULE_1__.
D)(test,condition)){if(!(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test))return void 0;let texts;const hasError=error=>(texts??=[test.message,test.details].map(_lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__.
Rc)).some(text=>text.includes(error));const matching=this.entries.filter(entry2=>(!entry2.test||meetsCondition(entry2.test))&&entry2.errors.every(hasError));const current=matching.find(({until})=>!until||
until>=this.today);if(current)return{entry:current,expired:false};const[entry]=matching;if(entry)this.expiredMatches.set(entry,(this.expiredMatches.get(entry)??0)+1);return entry&&{entry,expired:true}}applyTo(mapping,test){
const match=this.match(test);if(!match)return mapping;const{status,defects,until}=match.entry;if(match.expired)return{...mapping,known:{defects,until,expired:true}};return{...mapping,known:{defects,until},
postAs:status?.name??mapping.postAs,resultFields:(0,_fields_js__WEBPACK_IMPORTED_MODULE_2__.mD)(mapping.resultFields,defects?{defects}:void 0)??{}}}get warnings(){return Array.from(this.expiredMatches,
([{at,defects,until},failures])=>({level:"warning",message:`${at}: ${defects?`the known failure ${defects}`:"this known failure"} expired after ${until}, so ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__.
U9)(failures,"failure counts","failures count")} again. Fix the cause, or set "until" to a later date.`}))}}}),87652:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use s\
trict";__nccwpck_require__2.d(__webpack_exports__2,{o:function(){return mapTests},P:function(){return ruleMatcher}});var cut=__nccwpck_require__2(10691);var words=__nccwpck_require__2(77598);var model_rules=__nccwpck_require__2(
82622);var model_test=__nccwpck_require__2(44213);var case_ids=__nccwpck_require__2(27853);var mapping_entries=__nccwpck_require__2(32741);;const CASE_SOURCES=[({test,rules})=>rules.file?void 0:fromSavedReport(
test),context=>fromRules(context.caseRules,context),context=>withGroupIds(firstOf([fromTest,fromMappings],context),context),context=>fromRules(context.rules.defaults?[context.rules.defaults]:[],context),
({test})=>fromSavedReport(test)];const SAVED_REPORT="the saved report";function findCases(context){const found=firstOf(CASE_SOURCES,context);if(!found)return{caseIds:[]};return found.caseIds.length>1?
{...found,caseIds:[...new Set(found.caseIds)]}:found}function firstOf(sources,context){for(const source of sources){const found=source(context);if(found?.caseIds.length)return found}return void 0}const MATCHER_SOURCES={
auto:()=>void 0,name:({idsInName})=>({caseIds:idsInName.map(({id})=>id),caseSource:"its name"}),property:({fromProperties})=>fromProperty(fromProperties)};function fromTest(context){const{trcli,fromProperties}=context;
if(trcli?.matcher)return MATCHER_SOURCES[trcli.matcher](context);const found=fromProperties.caseIds.length&&fromProperty(fromProperties)||(fromOwnText(context)??fromComments(context));return found&&trcli?
{...found,prefersAutomationId:true}:found}function fromRules(rules,{fillCase}){for(const{key,caseIds:fixed=[],caseTemplates=[]}of rules){const caseIds=[...fixed,...caseTemplates.flatMap(fillCase)];if(caseIds.
length)return{caseIds,caseSource:`the rule "${key}"`}}return void 0}function withGroupIds(own,context){const{name,title,groups}=context.test;if(!groups?.length||title!==name||context.trcli)return own;
const caseIds=idsInLines(groups,context);if(!caseIds.length)return own;const caseSource=own?`${own.caseSource} and its group`:"its group";return{...own,caseIds:[...own?.caseIds??[],...caseIds],caseSource}}
function fromProperty({caseIds,caseProperty}){return caseProperty?{caseIds,caseSource:`its property "${caseProperty}"`}:void 0}function fromSavedReport({earlier}){return earlier?.cases&&{caseIds:earlier.
cases,caseSource:SAVED_REPORT}}function fromOwnText({test,idsInName,patterns,rules}){if(!idsInName.length&&!test.description&&!test.tags.length)return void 0;const elsewhere=test.description||test.tags.
length?idsBesideName(test,patterns,rules):[];const places=idsInName.length?[{place:"name",found:idsInName}].concat(elsewhere):elsewhere;if(!places.length)return void 0;const caseIds=[];for(const{found}of places)
for(const{id}of found)caseIds.push(id);return{caseIds,caseSource:elsewhere.length?`its ${(0,words.p_)(places.map(({place})=>place))}`:"its name",prefersAutomationId:!rules.idPatterns&&!elsewhere.length||
void 0}}function idsBesideName({description="",tags},patterns,rules){const leadingIds=name=>bareIds({name,classname:""}).filter(({start})=>start===0);return[{place:"description",found:(0,case_ids.aU)(
description,rules.idPatterns?patterns:[...patterns,leadingIds])},{place:"tags",found:tags.flatMap(tag=>[tag,`@${tag}`]).flatMap(tag=>(0,case_ids.aU)(tag,patterns))}].filter(({found})=>found.length)}const bareIds=(0,
case_ids.gN)([]);function idsInLines(lines,{rules,patterns}){const spellings=rules.idPatterns?patterns:[...patterns,name=>bareIds({name,classname:""})];return lines.flatMap(line=>(0,case_ids.aU)(line,
spellings)).map(({id})=>id)}function fromComments(context){const{test,fromProperties}=context;if(!test.source)return void 0;const inComments=idsInLines(test.source.lines,context);return{caseIds:fromProperties.
taggedIds.length?fromProperties.taggedIds:inComments,caseSource:"a comment in its source"}}function fromMappings({test,entries}){const found=entries.find(test);return found&&{caseIds:found.entry.ids,caseSource:"\
the mappings",isTentative:found.isPartial}}var conditions=__nccwpck_require__2(9954);var config_marks=__nccwpck_require__2(37305);var default_names=__nccwpck_require__2(54326);var known_failures=__nccwpck_require__2(
73613);var fields=__nccwpck_require__2(84129);;function layerOf(rule){return{...rule,priority:rule.priority?.name}}function overlay(lower,upper){return{name:upper.name??lower.name,testSuite:upper.testSuite??
lower.testSuite,section:upper.section??lower.section,automationId:upper.automationId??lower.automationId,priority:upper.priority??lower.priority,caseFields:(0,fields.mD)(lower.caseFields,upper.caseFields),
resultFields:(0,fields.mD)(lower.resultFields,upper.resultFields),assignee:upper.assignee??lower.assignee,configuration:upper.configuration??lower.configuration,quarantine:upper.quarantine??lower.quarantine,
ignore:upper.ignore??lower.ignore}}function fillLayer(layer,fill){const text=template=>template===void 0?void 0:fill(template).trim()||void 0;const section=layer.section?.flatMap(part=>text(part)??[]);
return{name:text(layer.name),testSuite:text(layer.testSuite),section:section?.length?section:void 0,automationId:text(layer.automationId),priority:text(layer.priority),caseFields:layer.caseFields&&fillFields(
layer.caseFields,text),resultFields:layer.resultFields&&fillFields(layer.resultFields,text),assignee:text(layer.assignee),configuration:text(layer.configuration),quarantine:layer.quarantine,ignore:layer.
ignore}}function templatesOf(layer){const templates=[];fillLayer(layer,template=>{templates.push(template);return template});return templates}function fillFields(fields2,text){const filled=[];for(const[
name,value]of Object.entries(fields2)){const result=Array.isArray(value)?value.flatMap(item=>typeof item==="string"?text(item)??[]:item):typeof value==="string"?text(value):value;if(result!==void 0)filled.
push([name,result])}return Object.fromEntries(filled)}var properties=__nccwpck_require__2(62209);var case_verdicts=__nccwpck_require__2(16204);;function splitByCase(tests,map){const owners=new Map;for(const mapped of tests){
if(!mapped.test.properties.some(case_verdicts._f))continue;const verdicts=(0,case_verdicts.W5)(mapped.test);for(const caseId of mapped.mapping.caseIds){const verdict=verdicts.get(caseId)??verdicts.get(
"others");if(verdict)owners.set(judgedAs(mapped.test,verdict),[mapped,caseId])}}for(const view of owners.size?map([...owners.keys()]):[]){const[mapped,caseId=0]=owners.get(view.test)??[];if(mapped)(mapped.
byCase??=new Map).set(caseId,view)}}function invalidVerdicts({properties:properties2},caseIds){return properties2.filter(property=>{if(!(0,case_verdicts._f)(property))return false;const{caseId=0}=(0,case_verdicts.
Pn)(property)??{};return caseId!=="others"&&!caseIds.includes(caseId)})}function judgedAs(test,verdict){const{status,message}=verdict;const own=(0,model_test.N6)(verdict)?{message:message||test.message}:
{message,details:""};return{...test,...own,status,properties:test.properties.filter(property=>!(0,case_verdicts._f)(property))}}var map_template=__nccwpck_require__2(54278);;function trcliDefaults({matcher,
assignees=[],dottedSections}){let failures=0;return(test,{resolved,above})=>{const values={};if(dottedSections&&!resolved.section&&test.suite.length)values.section=[test.suite.join(".")];if(matcher&&matcher!==
"name"&&!resolved.name)values.title=test.name;if(assignees.length&&(0,model_test.N6)(test)&&!above?.assignee)values.assignee=assignees[failures++%assignees.length];const rating=test.properties.find(({
name})=>name==="quality_rating")?.value;if(rating)values.resultFields=(0,fields.mD)(resolved.resultFields,{quality_rating:rating});return values}};const NO_FIELDS=Object.freeze({});const QUARANTINED=/^quarantined?$/i;
const NO_MAP=/^no[-_]?map$/i;function mapTests(tests,{rules,build,env,settings,trcli}){const values=(0,map_template.XF)(build,env,settings.exposeEnv);const patterns=rules.idPatterns??case_ids.ne;const bareIds2=rules.
idPatterns?()=>[]:(0,case_ids.gN)(tests);const defaults=rules.defaults?layerOf(rules.defaults):{};const matchRules=ruleMatcher(rules,tests);const matchStatuses=(0,conditions.gD)(rules.statuses.map(({when})=>when),
tests);const postAs=test=>{const[first]=matchStatuses(test);return first===void 0?void 0:rules.statuses[first]?.status.name};const known=new known_failures.n(rules.knownFailures,build);const asTrcli=trcli&&
trcliDefaults(trcli);const entries=new mapping_entries.f(rules.mappings,tests);const mapped=[];const invalidCases=new Map;const invalid=[];for(const test of tests){const{layer,keys,caseRules,matched}=matchRules(
test);const status=postAs(test);if(layer.ignore??defaults.ignore)continue;const fromProperties=(0,properties.Q)(test,patterns);for(const property of fromProperties.invalid)invalid.push({test,property});
const{plain,marked}=(0,config_marks.j)(test);const fill=template=>(0,map_template.ou)(template,values,plain);const below=keys.length?fillLayer(defaults,fill):void 0;const above=keys.length?fillLayer(layer,
fill):void 0;const resolved=below&&above?overlay(overlay(below,fromProperties.layer),above):fromProperties.layer;const configurations=[below?.configuration,marked,above?.configuration].filter(line=>line!==
void 0);const idsInName=(0,case_ids.aU)(plain.name,plain.name.includes("[")?[...patterns,()=>bareIds2(plain)]:patterns);const fillCase=template=>{const filled=fill(template);const ids=(0,case_ids.NB)(
filled,patterns);if(!ids.length&&filled!==(0,map_template.Zm)(template)&&!invalidCases.has(template))invalidCases.set(template,invalidCaseWarning(template,filled,test));return ids};const context={test:plain,
rules,caseRules,fillCase,entries,fromProperties,idsInName,patterns,trcli};const named=findCases(context);const areNames=settings.resolveCasesByName&&named.caseIds.length&&named.caseSource!==SAVED_REPORT;
const caseIds=areNames?[]:named.caseIds;for(const verdict of invalidVerdicts(test,caseIds)){invalid.push({test,property:{...verdict,expected:"one of the test's cases and a status, such as C2:failed"}})}
const mapping={caseIds,caseSource:named.caseSource,caseNames:areNames?named.caseIds:void 0,prefersAutomationId:named.prefersAutomationId,isTentative:named.isTentative,title:resolved.name??(0,default_names.
QL)(plain.name,idsInName),own:resolved.name===void 0?(0,default_names.HM)(plain,patterns):void 0,suite:resolved.testSuite,section:resolved.section??(0,default_names.D5)(test),automationId:resolved.automationId??
(0,default_names.IN)(plain),caseFields:resolved.caseFields??NO_FIELDS,priority:resolved.priority,isDefaultPriority:isDefaultPriority(matched,fromProperties.layer)||void 0,resultFields:resolved.resultFields??
NO_FIELDS,comment:fromProperties.comment,assignee:resolved.assignee,configurations:configurations.length?configurations:void 0,postAs:status,quarantined:layer.quarantine??(hasTag(test,QUARANTINED)||(defaults.
quarantine??false)),noMap:hasTag(test,NO_MAP),matchedRules:keys};if(asTrcli)Object.assign(mapping,asTrcli(plain,{resolved,above}));mapped.push({test,mapping:test.earlier?.ruled&&!rules.file?withSavedRuleValues(
mapping,test.earlier.ruled):known.applyTo(mapping,test)})}splitByCase(mapped,views=>mapTests(views,{rules,build,env,settings,trcli}).tests);const templates=(0,model_rules.Ag)(rules).flatMap(rule=>[...templatesOf(
layerOf(rule)),...rule.caseTemplates??[]]);templates.push(settings.run??"",settings.plan??"",settings.description??"");return{tests:mapped,problems:[...(0,map_template.hZ)(templates,values),...invalidPropertyWarnings(
invalid),...invalidCases.values(),...entries.warnings,...known.warnings]}}function withSavedRuleValues(mapping,ruled){const resolved=Object.entries(ruled).filter(([,value])=>value&&(typeof value!=="ob\
ject"||Object.keys(value).length));const own=(ruled.title??mapping.title)===mapping.title?mapping.own:void 0;const caseIds=ruled.caseNames?.length?[]:mapping.caseIds;return{...mapping,...Object.fromEntries(
resolved),own,caseIds,matchedRules:resolved.length?["the saved report"]:[]}}function ruleMatcher({defaults,always,rules},tests){const select=(0,conditions.gD)(rules.map(({when})=>when),tests);const merged=new Map;
const merge=positions=>{const applied=[always,...positions.map(position=>rules[position])].filter(rule=>rule!==void 0);const matched=defaults?[defaults,...applied]:applied;return{layer:applied.map(layerOf).
reduce(overlay,{}),matched,keys:matched.map(({key})=>key),caseRules:applied.filter(({caseIds})=>caseIds).reverse()}};return test=>{const positions=select(test);const key=positions.join();let matched=merged.
get(key);if(!matched)merged.set(key,matched=merge(positions));return matched}}function isDefaultPriority(matched,fromFile){const key=matched.findLast(rule=>rule.priority)?.key;return key==="always"||key===
"defaults"&&fromFile.priority===void 0}function hasTag({tags},spelling){return tags.some(tag=>spelling.test(tag))}function invalidCaseWarning(template,filled,test){const message=`${test.resultFile}: "\
case: ${template}" was ignored for "${(0,cut.S)((0,model_test.fq)(test),100)}", because its value "${(0,cut.S)(filled,60)}" is not a case id. Use an id such as C123.`;return{level:"warning",message}}function invalidPropertyWarnings([
first,...others]){if(!first)return[];const{test,property}=first;const message=`${test.resultFile}: the property ${property.name} of "${(0,cut.S)((0,model_test.fq)(test),100)}" was ignored because its \
value "${(0,cut.S)(property.value,60)}" is not valid. Use ${property.expected}.`+(others.length?` ${(0,words.U9)(others.length,"other property was","other properties were")} also ignored.`:"");return[
{level:"warning",message}]}}),32741:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{G:function(){return mappingOf},
f:function(){return MappingEntries}});var _lib_collections_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(34114);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
77598);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);var _config_marks_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(37305);const QUALIFIERS=[" > ","."," ","::","#",
" \u203A "];const QUALIFIER=/ [>›] |::|[.# ]/g;class MappingEntries{mappings;shared=new Map;refused=new Set;constructor(mappings,tests){this.mappings=mappings;const claims=new Map;for(const test of mappings.
size?tests:[]){const found=findEntry((0,_config_marks_js__WEBPACK_IMPORTED_MODULE_1__.j)(test).plain,mappings);if(found)(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_2__.DN)(claims,found.entry,test)}
for(const[entry,claiming]of claims){if((0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_2__.$z)(claiming,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.MI).size>1)this.shared.set(entry,claiming)}}find(test){
const found=findEntry(test,this.mappings);if(!found?.isPartial||!this.shared.has(found.entry))return found;this.refused.add(found.entry);return void 0}get warnings(){return Array.from(this.refused,entry=>{
const names=new Set(this.shared.get(entry)?.map(test=>`"${(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.S)((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.fq)(test),100)}"`));const message=`${entry.
at()}: "${entry.title}" fits tests in different groups or files: ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)([...names],"and",3)}. To say which test you mean, add its groups or its file: \
"Group > title".`;return{level:"warning",message}})}}function mappingOf(test,mappings){return findEntry(test,mappings)?.entry}function findEntry(test,mappings){if(!mappings.size)return void 0;const byName=entryOfName(
test,mappings);const{name,title,groups=[]}=test;if(title===void 0||byName&&(title!==name||!groups.length))return byName&&{entry:byName};const index=indexOf(mappings);const files=[test.file,test.declaredIn].
flatMap(file=>file?endsOf(file.split(/[\\/]/),"/"):[]);const under=path=>[...files.map(file=>`${file} ${path}`),path].map(owner=>index.get(keyOf(owner,(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.
Rc)(title)))).find(Boolean);const[whole="",...inner]=endsOf(groups," ");const exact=under(whole);if(exact)return{entry:exact};const entry=[...inner,""].map(under).find(Boolean);const isBare=byName===mappings.
get((0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)(name));const partial=isBare?entry??byName:byName??entry;return partial&&{entry:partial,isPartial:true}}function entryOfName(test,mappings){const name=(0,
_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)(test.name);const owners=[test.classname,test.suite.at(-1),test.file].flatMap(owner=>owner?(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)(owner):
[]);const keys=owners.flatMap(owner=>QUALIFIERS.map(separator=>owner+separator+name));return mappings.get(keys.find(key=>mappings.has(key))??name)}function endsOf(parts,separator){return parts.map((_,start)=>parts.
slice(start).join(separator))}function keyOf(owner,title){return`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)((0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)(owner).replace(QUALIFIER,
" "))}
${title}`}const indexes=new WeakMap;function indexOf(mappings){let index=indexes.get(mappings);if(index)return index;indexes.set(mappings,index=new Map);for(const[key,entry]of mappings){index.set(keyOf(
"",key),entry);for(const{0:qualifier,index:at}of key.matchAll(QUALIFIER))index.set(keyOf(key.slice(0,at),key.slice(at+qualifier.length)),entry)}return index}}),21860:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{CT:function(){return findPriority},C_:function(){return prioritiesCalled},ZT:function(){return declaredPriority},dB:function(){return checkPriorities},
dU:function(){return unknownPriority},gY:function(){return tagFor},q6:function(){return priorityTags}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(77598);var _model_rules_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(82622);var _template_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
54278);function findPriority(text,scale){const found=prioritiesCalled(text,scale);return found.length===1?found[0]:void 0}function prioritiesCalled(text,scale){const key=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.
Rc)(text);const named=scale.filter(({name})=>(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)(name)===key);if(named.length)return named;const short=scale.filter(({shortName})=>shortName&&(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.
Rc)(shortName)===key);if(short.length)return short;if(/^#\d+$/.test(key))return scale.filter(({id})=>id===Number(key.slice(1)));if(!/^p\d+$/.test(key))return[];const labelsOf=({name,shortName=""})=>(0,
_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.Rc)(`${name} ${shortName}`).match(/(?<![a-z\d])p\d+(?![a-z\d])/g)??[];const labeled=scale.filter(priority=>labelsOf(priority).includes(key));if(labeled.
length)return labeled;return scale.filter((priority,index)=>key===`p${index+1}`&&!labelsOf(priority).length)}function tagFor(priority,scale){const words=[priority.name.toLowerCase(),...priority.name.match(
/\bP\d+\b/gi)??[],`P${scale.indexOf(priority)+1}`];const word=words.find(each=>/^\w+$/.test(each)&&findPriority(each,scale)===priority);return word&&`@${word}`}function declaredPriority({test,mapping},scale){
if(!test.tags.length&&mapping.priority===void 0)return void 0;const tagged=priorityTags(test).map(tag=>findPriority(tag,scale));const highest=scale.find(priority2=>tagged.includes(priority2));if(highest)
return{priority:highest,from:"tag"};const priority=mapping.priority===void 0?void 0:findPriority(mapping.priority,scale);return priority&&{priority,from:"rules"}}function checkPriorities(rules,scale){
const named=[...rules.gates.flatMap(gate=>gate.priorities),...(0,_model_rules_js__WEBPACK_IMPORTED_MODULE_2__.Ag)(rules).flatMap(({priority})=>priority&&!(0,_template_js__WEBPACK_IMPORTED_MODULE_3__.Fl)(
priority.name)?[priority]:[])];const unknown=named.find(({name})=>!findPriority(name,scale));if(unknown)throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(unknownPriority(unknown,scale),"unknown\
-priority-name",unknown.name)}function unknownPriority({name,at},scale){const names=scale.map(priority=>priority.name);const candidates=prioritiesCalled(name,scale).map(each=>`"${each.name}"${each.id?
` (#${each.id})`:""}`);if(candidates.length>1)return`${at}: the priority "${name}" is ambiguous. It matches ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)(candidates)}. Use the full name or \
the id.`;return`${at}: unknown priority "${name}". TestRail has ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)(names)}.${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.a)(name,names)}`}
function priorityTags({tags}){return tags.map(tag=>tag.replace(/^priority[:=_-]/i,"")).filter(tag=>!tag.startsWith("#"))}}),62209:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Q:function(){return readProperties}});var _read_case_ids_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(27853);var _fields_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
84129);const NAMES={caseId:/^(test|(test[-_ ]?|testrail[-_ .]?)?case|testrail)[-_ .]?ids?(\d*$|[-_.:])/i,testCase:/^test[-_ ]?cases?$/i,caseField:/^testrail_case_field/i,resultField:/^testrail_result_field/i,
comment:/^testrail_result_comment/i,story:/^story[-_]?ids?$/i,ownField:/^(priority|(custom_(case_)?)?automation[-_]?id)$/i};const NO_VALUES={layer:{},caseIds:[],taggedIds:[],invalid:[]};function readProperties({
properties,source},patterns){if(!properties.length)return NO_VALUES;const invalid=[];const named=pattern=>properties.filter(({name,value})=>pattern.test(name)&&value.trim());const fieldsOf=pattern=>{const entries=named(
pattern).flatMap(property=>{const field=parseField(property.value);if(!field)invalid.push({...property,expected:"name:value, such as refs:SHOP-1"});return field?[field]:[]});return Object.fromEntries(
entries)};const isTag=property=>source?.tags.includes(property);const idProperties=[...named(NAMES.caseId),...named(NAMES.testCase)].filter(property=>!isTag(property));const idsIn=property=>{const ids=(0,
_read_case_ids_js__WEBPACK_IMPORTED_MODULE_0__.NB)(property.value,patterns);if(!ids.length)invalid.push({...property,expected:"case ids, such as C123"});return ids};const caseIds=idProperties.flatMap(
idsIn);const stories=named(NAMES.story).map(({value})=>value.trim());const refs=stories.length?{refs:stories.join(", ")}:void 0;const ownFields=Object.fromEntries(named(NAMES.ownField).map(({name,value})=>[
name,value]));const{priority,automationId,others}=(0,_fields_js__WEBPACK_IMPORTED_MODULE_1__.iF)({...ownFields,...fieldsOf(NAMES.caseField)});const comments=named(NAMES.comment).map(({value})=>value.trim());
return{layer:{priority,automationId,caseFields:(0,_fields_js__WEBPACK_IMPORTED_MODULE_1__.mD)(refs,others),resultFields:fieldsOf(NAMES.resultField)},caseIds,taggedIds:named(NAMES.caseId).filter(isTag).
flatMap(idsIn),caseProperty:idProperties[0]?.name,comment:comments.join("\n")||void 0,invalid}}function parseField(text){const colon=text.indexOf(":");const[name,value]=[text.slice(0,Math.max(0,colon)).
trim(),text.slice(colon+1).trim()];return name&&value?[name,value]:void 0}}),54278:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{BU:function(){return checkTemplate},Fl:function(){return isTemplate},XF:function(){return buildValues},Zm:function(){return withoutPlaceholders},hZ:function(){return unexposedWarnings},ou:function(){
return fillTemplate}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
77598);var _model_build_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(59217);var _attributes_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(8513);const BUILD_PLACEHOLDERS=new Map([["branc\
h",build=>build.branch],["commit",build=>build.commit],["shortSha",_model_build_js__WEBPACK_IMPORTED_MODULE_3__.Fu],["pullRequest",build=>String(build.pullRequest??"")],["workflow",build=>build.workflow],
["job",build=>build.job],["matrix",build=>build.matrix],["buildId",build=>build.id],["buildUrl",build=>build.url],["environment",build=>build.environment],["date",build=>build.startedAt.slice(0,10)]]);
const ENV="env.";const PLACEHOLDER=/\{\{([^{}]*)\}\}/g;function buildValues(build,env,exposed){const values=new Map([...BUILD_PLACEHOLDERS].map(([name,read])=>[name,read(build)]));for(const name of exposed?.
flatMap(line=>line.split(/[\s,]+/))??[]){values.set(ENV+name,Object.hasOwn(env,name)&&env[name]||"")}return values}function fillTemplate(template,values,test){if(!isTemplate(template))return template;
return template.replace(PLACEHOLDER,(_,inside)=>{const name=inside.trim();if(test&&(0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__.xj)(name))return attributeText(test,name);checkPlaceholder(name,test?"\
test":"build");return values.get(name)??""})}function withoutPlaceholders(template){return template.replace(PLACEHOLDER,"")}function isTemplate(text){return text.includes("{{")}function checkTemplate(template,scope){
for(const name of placeholdersIn(template))checkPlaceholder(name,scope)}function unexposedWarnings(templates,values){const hidden=[...new Set(templates.flatMap(placeholdersIn))].filter(name=>name.startsWith(
ENV)&&!values.has(name));if(!hidden.length)return[];const placeholders=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)(hidden.map(name=>`{{${name}}}`));const names=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.
p_)(hidden.map(name=>name.slice(ENV.length)));const message=`${placeholders} ${hidden.length===1?"was":"were"} left empty: templates can only read the environment variables that the expose-env input o\
r flag lists. Add ${names} to expose-env.`;return[{level:"warning",message}]}function attributeText(test,name){const values=(0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__.sm)(test,name);return name===
"suite"?values.at(-1)??"":values.join(", ")}function placeholdersIn(template){return Array.from(template.matchAll(PLACEHOLDER),([,inside=""])=>inside.trim())}function checkPlaceholder(name,scope){if(BUILD_PLACEHOLDERS.
has(name)||name.startsWith(ENV)&&name!==ENV)return;if(scope==="test"&&(0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__.xj)(name))return;const known=[...scope==="test"?_attributes_js__WEBPACK_IMPORTED_MODULE_2__.
ER:[],...BUILD_PLACEHOLDERS.keys(),`${ENV}NAME`];const cause=(0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__.xj)(name)?`{{${name}}} is different for each test, so it can only be used in a rule`:`unknow\
n placeholder {{${name}}}`;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${cause}. Use ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)(known,"or",known.length)}.${(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.
a)(name,known)}`)}}),89288:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{S$:function(){return summarizeBuild},cV:function(){
return unsteadyTestsOf},kW:function(){return RECENT_BUILDS},zU:function(){return historyKeys}});var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(24195);var _report_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
55235);var _test_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(44213);var _totals_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(56754);const RECENT_BUILDS=20;const MAX_KEYS=600;function historyKeys(tests,byVariant=false){
const variantOf=({job,configuration})=>byVariant&&(job??configuration)?`@${(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([job??"",configuration??""],4)}`:"";const testsPerCase=new Map;for(const test of tests){
for(const key of caseKeys(test,variantOf(test)))testsPerCase.set(key,(testsPerCase.get(key)??0)+1)}return test=>{const variant=variantOf(test);const classnames=new Set([(0,_test_js__WEBPACK_IMPORTED_MODULE_1__.
r8)(test.classname),test.classname]);return[...Array.from(classnames,classname=>(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([classname,test.name,(0,_test_js__WEBPACK_IMPORTED_MODULE_1__.v8)(
test)],8)+variant),...caseKeys(test,variant).filter(key=>!test.unmapped&&testsPerCase.get(key)===1)]}}function caseKeys({cases},variant){return cases.map(id=>`C${id}${variant}`)}function summarizeBuild(tests,byVariant=false){
const keysOf=historyKeys(tests,byVariant);return{totals:tallyOf(tests),counted:tallyOf(tests.filter(_report_js__WEBPACK_IMPORTED_MODULE_2__.h)),failing:tests.filter(_test_js__WEBPACK_IMPORTED_MODULE_1__.
N6).flatMap(keysOf),flaky:tests.filter(test=>test.flaky).flatMap(keysOf),steady:tests.filter(test=>test.quarantined&&test.status==="passed"&&!test.flaky).flatMap(keysOf)}}function unsteadyTestsOf({failing,
flaky,steady}){return{failing:failing.slice(0,MAX_KEYS),flaky:flaky.slice(0,MAX_KEYS),steady:steady.slice(0,MAX_KEYS)}}function tallyOf(tests){const{total,passed,skipped,durationMs}=(0,_totals_js__WEBPACK_IMPORTED_MODULE_3__.
v)(tests);return{total,passed,skipped,durationMs}}}),59217:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$_:function(){
return shardLabel},Bg:function(){return commitUrl},ET:function(){return pullRequestUrl},Fu:function(){return shortSha},Hx:function(){return sourceUrl},Pt:function(){return withJobSuffix},hH:function(){
return MAX_SHARDS},og:function(){return isRepositoryPath}});function shortSha({commit}){return commit.slice(0,7)}function commitUrl({repositoryUrl,commit}){return repositoryUrl&&commit?`${repositoryUrl}\
/commit/${encodeURIComponent(commit)}`:void 0}function pullRequestUrl({repositoryUrl,pullRequest,pullRequestUrl:given}){return given??(repositoryUrl&&pullRequest?`${repositoryUrl}/pull/${pullRequest}`:
void 0)}function sourceUrl(build,place){const{repositoryFile:file=place.file,line}=place;if(!build.repositoryUrl||!build.commit||!file||!isRepositoryPath(file))return void 0;const path=file.split("/").
map(encodeURIComponent).join("/");return`${build.repositoryUrl}/blob/${encodeURIComponent(build.commit)}/${path}${line?`#L${line}`:""}`}function isRepositoryPath(file){return!/^\/|^[a-z]+:|\\|(^|\/)\.\.(\/|$)/i.
test(file)}const MAX_SHARDS=1e3;function shardLabel({shard}){return shard?`${shard.index}/${shard.count}`:""}function withJobSuffix(name,build){const{matrix,shard}=build;const isJustTheShard=shard&&[`${shard.
index}`,`${shard.index}, ${shard.count}`,shardLabel(build)].includes(matrix);const leg=[!isJustTheShard&&matrix,shard&&`shard ${shardLabel(build)}`].filter(Boolean).join(", ");return leg?`${name} (${leg}\
)`:name}}),16204:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{CZ:function(){return failByVerdicts},Pn:function(){
return parseVerdict},W5:function(){return verdictsOf},_f:function(){return isVerdict}});var _test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);const VERDICT=/^testrail_case_verdict/i;const VALUE=/^\s*(?:C?(\d{1,10})|(others))\s*:\s*(\w+)\s*(?::(.*))?$/is;
function isVerdict({name}){return VERDICT.test(name)}function parseVerdict({value}){const[,id,,word,message=""]=VALUE.exec(value)??[];const status=_test_js__WEBPACK_IMPORTED_MODULE_0__.f.find(known=>known===
word?.toLowerCase());return status&&{caseId:id?Number(id):"others",status,message:message.trim()}}function verdictsOf({properties}){const verdicts=new Map;for(const verdict of properties.filter(isVerdict).
flatMap(property=>parseVerdict(property)??[])){const earlier=verdicts.get(verdict.caseId);if(!earlier||(0,_test_js__WEBPACK_IMPORTED_MODULE_0__.Bx)(verdict.status,earlier.status))verdicts.set(verdict.
caseId,verdict)}return verdicts}function failByVerdicts(test){if((0,_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)||!test.properties.some(isVerdict))return;const failed=[...verdictsOf(test).values()].
filter(_test_js__WEBPACK_IMPORTED_MODULE_0__.N6);if(!failed.length)return;test.properties.push({name:"testrail_case_verdict",value:`others:${test.status}`});test.message=failed.map(({caseId,message})=>`\
C${caseId} failed${message?`: ${message}`:"."}`).join("\n");test.status="failed";test.flaky=false}}),92924:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{P:function(){return isReport}});function isReport(outcome){return"totals"in outcome}}),38585:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use s\
trict";__nccwpck_require__2.d(__webpack_exports__2,{i:function(){return ADDED_IN_TESTRAIL}});const ADDED_IN_TESTRAIL="Added in TestRail"}),43367:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{q:function(){return isKnown}});function isKnown({known}){return known!==void 0&&!known.expired}}),37570:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{o:function(){return testRailUrl}});function testRailUrl(base,page,id){return`${base}/index.php?/${page}/view/${id}`}}),55235:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{h:function(){return isCounted}});var _mapping_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(43367);function isCounted(test){return!test.
quarantined&&!(0,_mapping_js__WEBPACK_IMPORTED_MODULE_0__.q)(test)}}),82622:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{Ag:function(){return everyRule},Ki:function(){return namedStatuses},Wd:function(){return NO_RULES}});const NO_RULES={settings:{},rules:[],namesSuites:false,namesConfigurations:false,statuses:[],knownFailures:[],
mappings:new Map,priorities:["Critical","High","Medium","Low"],gates:[],safeguards:{},formats:[],columns:{}};function everyRule({defaults,always,rules}){return[defaults,always,...rules].filter(rule=>rule!==
void 0)}function namedStatuses({statuses,knownFailures}){return[...statuses,...knownFailures].flatMap(({status})=>status??[]).filter(({name})=>name!=="none")}}),6415:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{I5:function(){return SAFEGUARD_CODES},Ly:function(){return toReadingProblem},UI:function(){return costsTests},s6:function(){return isReadingProblem}});
var _lib_json_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(18453);const SAFEGUARD_CODES=["test-command","missing-results","empty-results","missing-jobs","missing-tests","nothing-judged","unkno\
wn-priority"];const FOUND_IN_READING=["test-command","missing-results","empty-results"];function isReadingProblem({kind,code}){return kind==="results"||FOUND_IN_READING.some(each=>each===code)}function costsTests({
kind,code}){return kind==="results"||kind==="missing"||code!==void 0&&["test-command","missing-results","missing-jobs"].includes(code)}function toReadingProblem(saved){const message=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_0__.
Qq)(saved.message);const code=FOUND_IN_READING.find(each=>each===saved.code);if(saved.kind==="results"||saved.kind==="missing")return[{level:"error",kind:saved.kind,...code&&{code},message}];return code?
[{level:code==="empty-results"?"warning":"error",code,message}]:[]}}),44213:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{Bx:function(){return isWorse},MI:function(){return declarationOf},N6:function(){return isFailure},WN:function(){return hasFailed},f:function(){return STATUSES},fq:function(){return fullName},j7:function(){
return newTest},r8:function(){return withoutBrowserVersion},v8:function(){return projectOf},vz:function(){return sourceOf}});const STATUSES=["passed","failed","error","skipped"];function newTest(known){
const defaults={name:known.name,classname:"",suite:[],status:known.status,durationMs:0,flaky:false,message:"",details:"",attempts:[],tags:[],properties:[],steps:[],attachments:[],resultFile:"",output:void 0,
file:void 0,line:void 0};return Object.assign(defaults,known)}function isFailure({status}){return status==="failed"||status==="error"}function hasFailed(test){return isFailure(test)||test.flaky}function fullName({
name,classname}){return classname&&!name.includes(classname)?`${classname} \u203A ${name}`:name}function declarationOf({groups,classname,file,declaredIn}){return groups?`${declaredIn??file??""}
${groups.join(" ")}`:withoutBrowserVersion(classname)}const BROWSER_VERSION=/^((?:CucumberJUnitReport-)?[a-z-]{0,20}(?:chrom|firefox|edge|safari|explorer|opera|electron|webkit)[a-z-]{0,20})\.\d+(?:_\d+[a-z]*\d*)*(?=\.)/;
function withoutBrowserVersion(classname){return/\.\d/.test(classname)?classname.replace(BROWSER_VERSION,"$1"):classname}function sourceOf({file,repositoryFile,line}){return file?(repositoryFile??file)+
(line?`:${line}`:""):""}const SEVERITY={passed:0,skipped:1,failed:2,error:3};function isWorse(one,other){return SEVERITY[one]>SEVERITY[other]}function projectOf({properties}){return properties.find(property=>property.
name==="project")?.value}}),56754:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{F:function(){return passRateOf},
v:function(){return totalsOf}});function totalsOf(tests){const totals={total:tests.length,passed:0,failed:0,error:0,skipped:0,flaky:0,unmapped:0};let durationMs=0;for(const test of tests){totals[test.
status]++;if(test.flaky)totals.flaky++;if(test.unmapped)totals.unmapped++;durationMs+=test.durationMs}return{...totals,passRate:passRateOf(totals),durationMs:Math.round(durationMs)}}function passRateOf({
total,passed,skipped}){return total>skipped?Math.floor(1e4*passed/(total-skipped))/100:0}}),12590:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{m:function(){return pluginErrorHandler}});var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(16698);var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);const pluginErrorHandler=new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage}),48406:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{pP:function(){return ERROR_DESTINATIONS},qI:function(){return DESTINATIONS},zF:function(){return OUTPUT_FOLDER}});var _folder_output_folder_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
22108);var _folder_page_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(47430);var _github_job_verdict_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(22408);function onDemand(name){return async(report,context)=>(await Promise.
all([__nccwpck_require__2.e(863),__nccwpck_require__2.e(548)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,56260)))[name](report,context)}const OUTPUT_FOLDER="the output folder";const[CHECK,COMMENT,
JOB_SUMMARY]=["the check","the comment","the job summary"];const onGitHub=({runner,env})=>Boolean(runner&&env.GITHUB_REPOSITORY);const uploadsArtifacts=(job,delivered)=>onGitHub(job)&&Boolean(job.env.
ACTIONS_RUNTIME_TOKEN)&&!/^(off|false)$/i.test(job.settings.artifact??"")&&delivered.has(OUTPUT_FOLDER);const whenSet=key=>job=>Boolean(job.settings[key])&&!job.build.shard;const DESTINATIONS=[[{name:OUTPUT_FOLDER,
applies:()=>true,publish:_folder_output_folder_js__WEBPACK_IMPORTED_MODULE_0__.m,local:true}],[{name:"report.html",applies:(_,delivered)=>delivered.has(OUTPUT_FOLDER),publish:_folder_page_js__WEBPACK_IMPORTED_MODULE_1__.
m,local:true},{name:"the templates",applies:(job,delivered)=>Boolean(job.settings.templates)&&delivered.has(OUTPUT_FOLDER),publish:onDemand("publishExports"),local:true}],[{name:"the artifact",applies:uploadsArtifacts,
publish:onDemand("publishArtifact")}],[{name:"the report's page",applies:uploadsArtifacts,publish:onDemand("publishPageArtifact")}],[{name:CHECK,applies:job=>onGitHub(job)&&job.settings.check,publish:onDemand(
"publishCheck")},{name:COMMENT,applies:job=>onGitHub(job)&&(0,_github_job_verdict_js__WEBPACK_IMPORTED_MODULE_2__.QR)(job),publish:onDemand("publishComment"),after:CHECK}],[{name:"the annotations",applies:(job,delivered)=>Boolean(
job.runner)&&job.settings.annotations&&!delivered.has(CHECK),isLast:true,publish:onDemand("publishStepAnnotations")},{name:JOB_SUMMARY,applies:job=>Boolean(job.runner)&&job.settings.summary,publish:onDemand(
"publishJobSummary"),inDryRun:true},{name:"the Slack message",applies:whenSet("slackWebhook"),publish:onDemand("publishSlack")},{name:"the Teams card",applies:whenSet("teamsWebhook"),publish:onDemand(
"publishTeams")},{name:"the webhook",applies:whenSet("webhook"),publish:onDemand("publishWebhook")},{name:"the Firehose records",applies:whenSet("kinesisStream"),publish:async(report,context)=>(await Promise.
all([__nccwpck_require__2.e(863),__nccwpck_require__2.e(548)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,29934))).publish(report,context)}]];const ERROR_DESTINATIONS=DESTINATIONS.map(phase=>phase.
filter(({name})=>[CHECK,COMMENT,JOB_SUMMARY].includes(name)))}),27906:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{a:function(){return saveAttachments},e:function(){return withoutEmbeddedBytes}});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(55217);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(97268);var _lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(27880);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(
77598);var _read_read_attachment_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(68814);const SUBFOLDER="attachments";const CONCURRENCY=8;async function saveAttachments(tests,folder,context){const saved=new Map;
const writes=new Map;const files=new Set;const failures=[];let folderCreated;async function copy(attachment){const bytes=await(0,_read_read_attachment_js__WEBPACK_IMPORTED_MODULE_4__.G)(attachment,context.
job.workspace);if(!bytes)throw new Error("the file can no longer be read");await(folderCreated??=(0,_lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__.f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(
folder,SUBFOLDER),[folder]));const path=`${SUBFOLDER}/${copyName(attachment.name,bytes)}`;const write=writes.get(path)??(0,_lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__.y)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.
join)(folder,path),bytes);writes.set(path,write);files.add(await write);saved.set(attachment,path);context.progressed()}const queue=tests.flatMap(test=>test.attachments.filter(({path,base64})=>path??base64)).
values();const work=async()=>{for(const attachment of queue){await copy(attachment).catch(error=>failures.push(`${attachment.name} (${(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)})`))}};await Promise.
all(Array.from({length:CONCURRENCY},work));const message=`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__.U9)(failures.length,"attachment")} could not be saved: ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__.
p_)(failures,"and",3)}.`;const problems=failures.length>0?[{level:"warning",kind:"delivery",message}]:[];return{tests:withoutEmbeddedBytes(tests,saved),files:[...files],problems}}function withoutEmbeddedBytes(tests,saved){
const plain=attachment=>{const{name,path}=attachment;return{name,...path&&{path},...saved?.has(attachment)&&{saved:saved.get(attachment)}}};return tests.map(test=>test.attachments.length>0?{...test,attachments:test.
attachments.map(plain)}:test)}function copyName(name,bytes){const extension=/^\.[a-z\d]{1,10}$/i.exec((0,node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(name))?.[0]??"";const words=name.slice(0,name.length-
extension.length).match(/[\p{L}\p{N}]+/gu)??[];const stem=Array.from(words.join("-")).slice(0,55).join("");const digest=(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(bytes).
digest("hex").slice(0,12);return`${stem||"file"}-${digest}${extension}`.toLowerCase()}}),22108:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{d:function(){return saveReportFiles},m:function(){return publish}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(51739);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(97268);
var _lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(27880);var _github_job_summary_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(35895);var _render_json_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(
25600);var _attachments_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(27906);async function publish(report,context){const{job}=context;try{await(0,_lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__.
f)((0,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.qi)(job),[job.workspace,job.cwd]);const{tests,files,problems}=await(0,_attachments_js__WEBPACK_IMPORTED_MODULE_6__.a)(report.tests,(0,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.
qi)(job),context);const reportFiles=await saveReportFiles({...report,tests,problems:report.problems.concat(problems)},job);return{changes:{tests},files:reportFiles.concat(files),problems}}catch(error){
throw new Error(`${(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)}. Set "output" to a writable folder`,{cause:error})}}async function saveReportFiles(report,job){return[await(0,_lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__.
y)((0,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.eG)(job),(0,_render_json_js__WEBPACK_IMPORTED_MODULE_5__.M)(report)),await(0,_lib_files_write_js__WEBPACK_IMPORTED_MODULE_3__.y)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.
join)((0,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.qi)(job),"summary.md"),(0,_github_job_summary_js__WEBPACK_IMPORTED_MODULE_4__.s)(report,job))]}}),47430:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{m:function(){return publish},C:function(){return renderPage}});var promises_=__nccwpck_require__2(51455);var external_node_path_=__nccwpck_require__2(
76760);var output_paths=__nccwpck_require__2(51739);var write=__nccwpck_require__2(27880);var jsxRuntime=__nccwpck_require__2(38720);var words=__nccwpck_require__2(77598);var model_build=__nccwpck_require__2(
59217);var render_findings=__nccwpck_require__2(11648);var report_words=__nccwpck_require__2(36008);var test_words=__nccwpck_require__2(55786);var frame_document=__nccwpck_require__2(65175);var frame_lists=__nccwpck_require__2(
43997);var cut=__nccwpck_require__2(10691);var model_test=__nccwpck_require__2(44213);var missing_tests=__nccwpck_require__2(67992);var parts=__nccwpck_require__2(14132);var recording=__nccwpck_require__2(
37570);;function testRailLink({testrail},page,id){return(0,parts.qP)(testrail.url&&(0,recording.o)(testrail.url,page,id))}function sourceLink({build},test){return test.inRepository?(0,parts.qP)((0,model_build.
Hx)(build,test)):void 0}function savedLink({saved}){if(!saved||!(0,model_build.og)(saved))return void 0;return`./${Buffer.from(saved).toString().split("/").map(encodeURIComponent).join("/")}`};const MAX_TESTS=200;
const MAX_CASES=5;const MAX_LINE_LENGTH=400;function MissingTests({report}){const tests=(0,missing_tests.N6)(report);if(!tests.length)return null;const remaining=tests.length-MAX_TESTS;return(0,jsxRuntime.
FD)(parts.wn,{title:(0,missing_tests.Bv)(report),children:[(0,jsxRuntime.Y)(parts.XI,{rows:tests.slice(0,MAX_TESTS),columns:[{title:"Ran in the baseline",cell:test=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[
(0,cut.S)((0,model_test.fq)(test),MAX_LINE_LENGTH),test.file&&(0,jsxRuntime.Y)("small",{children:(0,cut.S)((0,model_test.vz)(test),MAX_LINE_LENGTH)})]})},{title:"Priority",cell:({priority})=>priority??
"\u2013"},{title:"Case",cell:({cases})=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[cases.slice(0,MAX_CASES).map(id=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.FD)(parts.N_,{to:testRailLink(
report,"cases",id),children:["C",id]})," "]})),cases.length>MAX_CASES&&`and ${cases.length-MAX_CASES} more`]})},{title:"Now",cell:test=>(0,cut.S)((0,missing_tests.DQ)(test,report),MAX_LINE_LENGTH)}]}),
remaining>0&&(0,jsxRuntime.FD)("p",{class:"muted",children:["report.json contains ",(0,words.U9)(remaining,"more missing test"),"."]})]})}var render_safeguards=__nccwpck_require__2(39349);;const MAX_PROBLEMS=50;
function Verdict({report,findings}){const changes=(0,render_findings.Tb)(findings);const compared=report.baseline&&changes?`Against ${report.baseline.name}: ${changes}. `:"";const{startedAt}=report.build;
return(0,jsxRuntime.Y)(parts.Y9,{kind:"Test report",date:(0,parts.iA)(startedAt),tone:report.verdict,title:(0,report_words.Pl)(report),lead:`${failedGates(report)||(0,report_words.WN)(report.totals)}.\
 ${compared}${(0,report_words.YH)(report.testrail)}`,facts:factsOf(report)})}function failedGates(report){const{verdict}=report;const gates=(0,render_safeguards.QI)(report);const failing=verdict==="pa\
ssed"?[]:gates.filter(gate=>(0,report_words.SH)(gate)===verdict);return(0,words.p_)(failing.map(gate=>`${gate.name}: ${(0,report_words.cF)(gate)} (${(0,report_words.fv)(gate)})`),"and",3)}function factsOf({
build,baseline,testrail:{runs,plan}}){const link=(text,url)=>text&&(0,jsxRuntime.Y)(parts.N_,{to:url,children:text});const buildName=[build.workflow,build.id&&`#${build.id}`,build.attempt>1&&`(attempt\
 ${build.attempt})`];return[{label:"Branch",value:build.branch},{label:"Commit",value:link((0,model_build.Fu)(build),(0,model_build.Bg)(build))},{label:"Pull request",value:build.pullRequest&&link(`#${build.
pullRequest}`,(0,model_build.ET)(build))},{label:"Build",value:link(buildName.filter(Boolean).join(" ")||build.url,build.url)},{label:"Baseline",value:baseline&&link(baseline.name,baseline.url)},{label:"\
Matrix",value:build.matrix},{label:"Environment",value:build.environment},{label:"TestRail plan",value:plan&&link(plan.name,plan.url)},...runs.map(run=>({label:"TestRail run",value:link(run.name,run.url)}))]}
function TotalFigures({report}){const{totals}=report;const drift=(0,report_words.$p)(report);const withChange=(value,change)=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[value,change&&(0,jsxRuntime.Y)(
"small",{class:"drift",title:"Compared with the baseline",children:change})]});const{total,passed,skipped,flaky,unmapped}=totals;const failed=totals.failed+totals.error;const figure=(label,amount,tone)=>({
label,value:(0,words.K9)(amount),tone:amount?tone:void 0});const figures=[{label:"Tests",value:withChange((0,words.K9)(total),drift.total)},figure("Passed",passed,"passed"),figure("Failed",failed,"fai\
led"),figure("Skipped",skipped),figure("Flaky",flaky,"flaky"),...unmapped?[figure("Unmapped",unmapped)]:[],{label:"Pass rate",value:withChange(total>skipped?`${totals.passRate}%`:"\u2013",drift.passRate)},
{label:"Test time",value:withChange((0,words.p0)(totals.durationMs),drift.durationMs)}];return(0,jsxRuntime.Y)(parts.iB,{figures,children:(0,jsxRuntime.Y)(OutcomeBar,{passed,failed,skipped})})}function OutcomeBar({
passed,failed,skipped}){return(0,jsxRuntime.Y)(parts.yP,{parts:[["passed",passed],["failed",failed],["skipped",skipped]]})}function Safeguards({report}){const safeguards=(0,render_safeguards.NM)(report);
if(!safeguards.length)return null;return(0,jsxRuntime.Y)(parts.wn,{title:"Safeguards",children:(0,jsxRuntime.Y)("ul",{class:"panel problems",children:safeguards.map(safeguard=>(0,jsxRuntime.FD)("li",{
children:[(0,jsxRuntime.Y)(parts.CU,{tone:toneOf((0,report_words.SH)(safeguard))}),(0,jsxRuntime.FD)("div",{children:[(0,jsxRuntime.Y)("b",{children:safeguard.name}),(0,jsxRuntime.Y)("p",{children:safeguard.
message})]})]}))})})}function toneOf(outcome){return outcome==="logged"?"notice":outcome}function Gates({report}){const gates=(0,render_safeguards.QI)(report);if(!gates.length)return null;return(0,jsxRuntime.
Y)(parts.wn,{title:"Gates",children:(0,jsxRuntime.Y)(parts.XI,{rows:gates,columns:[{title:"Gate",cell:({name,reason})=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[name,reason&&(0,jsxRuntime.Y)("small",
{children:reason})]})},{title:"Limit",kind:"number",cell:gate=>(0,jsxRuntime.Y)("span",{class:"muted",children:(0,report_words.fv)(gate)})},{title:"Actual",kind:"number",cell:report_words.cF},{title:"\
Result",cell:gate=>{const outcome=(0,report_words.SH)(gate);return(0,jsxRuntime.Y)(parts.Uw,{tone:toneOf(outcome),children:outcome})}}]})})}function Jobs({report}){const jobs=(0,report_words.An)(report);
if(!jobs.length)return null;return(0,jsxRuntime.Y)(parts.wn,{title:"Jobs",children:(0,jsxRuntime.Y)(parts.XI,{rows:jobs,columns:[{title:"Job",cell:({name})=>(0,cut.S)(name,400)},{title:"Tests",cell:report_words.
O0},{title:"Result",cell:job=>(0,jsxRuntime.Y)(parts.Uw,{tone:job.verdict,children:(0,report_words.jz)(job)})}]})})}function countByPriority({priorities,tests}){const priorityCounts=new Map([...priorities,
""].map(name=>[name,void 0]));for(const test of tests){const counts=priorityCounts.get(test.priority??"")??{passed:0,failed:0,skipped:0};counts[(0,model_test.N6)(test)?"failed":test.status==="passed"?
"passed":"skipped"]++;priorityCounts.set(test.priority??"",counts)}return[...priorityCounts].filter(entry=>entry[1]!==void 0)}function Priorities({priorityCounts}){if(!priorityCounts.length)return null;
const amount=value=>(0,jsxRuntime.Y)("span",{class:value?void 0:"muted",children:(0,words.K9)(value)});return(0,jsxRuntime.Y)(parts.wn,{title:"Results by priority",children:(0,jsxRuntime.Y)(parts.XI,{
rows:priorityCounts,columns:[{title:"Priority",cell:([name,{failed}])=>name||(0,jsxRuntime.FD)(jsxRuntime.FK,{children:["No priority",failed>0&&(0,jsxRuntime.Y)("small",{children:"Failures count as th\
e highest priority"})]})},{title:"Share",kind:"chart",cell:([,counts])=>(0,jsxRuntime.Y)(OutcomeBar,{...counts})},{title:"Passed",kind:"number",cell:([,{passed}])=>amount(passed)},{title:"Failed",kind:"\
number",cell:([,{failed}])=>failed?(0,jsxRuntime.Y)("b",{"data-tone":"failed",children:(0,words.K9)(failed)}):amount(0)},{title:"Skipped",kind:"number",cell:([,{skipped}])=>amount(skipped)}]})})}function Problems({
report}){const problems=(0,render_safeguards.$B)(report);if(!problems.length)return null;const worstFirst=["error","warning","notice"].flatMap(level=>problems.filter(problem=>problem.level===level));const remaining=problems.
length-MAX_PROBLEMS;return(0,jsxRuntime.Y)(parts.wn,{title:"Problems",children:(0,jsxRuntime.FD)("ul",{class:"panel problems",children:[worstFirst.slice(0,MAX_PROBLEMS).map(({level,message})=>(0,jsxRuntime.
FD)("li",{children:[(0,jsxRuntime.Y)(parts.CU,{tone:level}),(0,jsxRuntime.Y)("p",{children:(0,cut.S)(message,4e3)})]})),remaining>0&&(0,jsxRuntime.FD)("li",{class:"muted",children:["report.json contai\
ns ",(0,words.U9)(remaining,"more problem"),"."]})]})})}var css=__nccwpck_require__2(29833);;const reportStyles=(0,css.A)`
  .problems li {
    display: flex;
    gap: 0.625rem;
    padding: 0.625rem 1rem;
  }
  .problems p {
    white-space: pre-wrap;
  }
  .problems li + li,
  .rows > li + li {
    border-top: 1px solid var(--line);
  }
  :is(.problems, .steps, .card > details > summary) .mark {
    margin-top: 0.1rem;
  }
  label:has([type='checkbox']) {
    text-transform: capitalize;
  }

  .cards {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.625rem;
  }
  .card > details > summary {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    gap: 0.2rem 0.625rem;
    padding: 0.8rem 1rem;
    border-radius: 10px;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  .card > details > summary::after,
  .fold > summary::before {
    content: '';
    display: inline-block;
    width: 0.4rem;
    height: 0.4rem;
    border: solid var(--muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  .card > details > summary::after {
    grid-area: 1 / 4;
    margin: 0.45rem 0.2rem 0;
  }
  .card > details[open] > summary::after,
  .fold[open] > summary::before {
    rotate: 45deg;
  }
  .card .name {
    font-size: 0.94rem;
    font-weight: 600;
    line-height: 1.4;
  }
  .badges {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    align-items: flex-start;
    max-width: 18rem;
  }
  .message {
    grid-column: 2 / -1;
    font: 0.8rem/1.55 var(--mono);
  }
  .notes {
    grid-column: 2 / -1;
    color: var(--muted);
    font-size: 0.8rem;
    font-style: italic;
  }
  .drift {
    display: block;
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 400;
    letter-spacing: 0;
  }
  .cause:has(section[hidden]) {
    display: none;
  }
  .cause section {
    padding: 0 0.75rem 0.75rem;
  }
  .body {
    margin-top: -0.35rem;
    padding: 0 1rem 0.9rem 2.75rem;
  }
  .references {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 1rem;
    color: var(--muted);
    font-size: 0.8rem;
  }

  .evidence {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1rem;
  }
  .account {
    flex: 1 1 28rem;
    min-width: 0;
  }
  .account:empty {
    display: none;
  }
  .account > *,
  .attachments {
    margin-top: 0.7rem;
  }
  .fold > summary {
    width: fit-content;
    color: var(--muted);
    font-size: 0.8rem;
    list-style: none;
  }
  .fold > summary::before {
    margin: 0 0.55rem 0.1rem 0.15rem;
  }
  .fold pre,
  .fold li {
    margin-top: 0.375rem;
  }
  .steps li {
    display: flex;
    gap: 0.5rem;
  }
  :is(.steps, .attempts) .muted {
    margin-left: 0.5rem;
  }
  .attempts .state {
    vertical-align: top;
  }

  .attachments {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1rem;
    align-content: flex-start;
    color: var(--muted);
    font-size: 0.75rem;
  }
  .attachments li {
    width: 16rem;
    max-width: 100%;
  }
  .attachments .file {
    width: 100%;
  }
  /* Show a few small images next to the trace. */
  .account:not(:empty) + .attachments:has(.shot):not(:has([open], li:nth-child(5))) {
    width: 16rem;
  }
  .attachments,
  .attachments li:has([open]) {
    width: 100%;
  }
  .shot summary {
    cursor: zoom-in;
    list-style: none;
  }
  .shot img {
    display: block;
    width: 100%;
    max-height: 10rem;
    margin-bottom: 0.25rem;
    object-fit: cover;
    object-position: top;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  .shot[open] summary {
    cursor: zoom-out;
  }
  .shot[open] img {
    width: auto;
    max-width: 100%;
    max-height: none;
  }

  .rows:empty {
    display: none;
  }
  .row {
    display: grid;
    grid-template-columns: 5.25rem minmax(0, 1fr) 5.5rem 6rem 4rem;
    column-gap: 0.75rem;
    align-items: start;
    padding: 0.5rem 1rem;
    line-height: 1.3rem;
  }
  .cards > .row {
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
  }
  .row .state {
    font-size: 0.8rem;
  }
  .what > :not(:last-child) {
    margin-right: 0.5rem;
  }
  .aside {
    display: inline-block;
    line-height: 1.2;
    color: var(--muted);
    font-size: 0.78rem;
  }
  .priority,
  .cases,
  .duration {
    color: var(--muted);
    font-size: 0.8rem;
  }
  .cases {
    grid-column: 4;
  }
  .duration {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .row > :is(.fold, .references) {
    grid-column: 2 / -1;
  }

  @media (max-width: 40rem) {
    .card > details > summary {
      padding-inline: 0.75rem;
    }
    .badges {
      grid-column: 2;
      order: 1;
    }
    .body {
      margin-top: 0;
      padding-inline: 0.75rem;
    }
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: 0.125rem 0.75rem;
      padding-inline: 0.75rem;
    }
    .row > :is(.what, .fold, .references) {
      width: 100%;
    }
    .what {
      order: -1;
    }
  }
  @media print {
    .card {
      break-inside: avoid;
    }
    .card details::details-content {
      content-visibility: visible;
    }
    .row {
      break-inside: avoid;
    }
  }
`;;const BUDGET_MB=12;const BUDGET=BUDGET_MB*1024*1024;const MAX_IMAGE_BYTES=BUDGET/4;const SIGNATURES=[["image/png",/^89504e470d0a1a0a/],["image/jpeg",/^ffd8ff/],["image/gif",/^474946383[79]61/],["im\
age/webp",/^52494646.{8}57454250/]];const RECORDING=/\.(webm|mp4|mov|zip|har)$/i;async function embedScreenshots(tests,read){const screenshots={embedded:new Map,overBudget:false};let remainingBytes=BUDGET;
for(const attachment of tests.flatMap(test=>test.attachments)){const content=RECORDING.test(attachment.name)?void 0:await read(attachment);if(!content)continue;const bytes=Buffer.from(content.buffer,content.
byteOffset,content.byteLength);const type=SIGNATURES.find(([,start])=>start.test(bytes.toString("hex",0,12)))?.[0];if(!type)continue;screenshots.overBudget||=bytes.length>Math.min(remainingBytes,MAX_IMAGE_BYTES);
if(bytes.length>MAX_IMAGE_BYTES)continue;if(bytes.length>remainingBytes)break;remainingBytes-=bytes.length;screenshots.embedded.set(attachment,`data:${type};base64,${bytes.toString("base64")}`)}return screenshots}
var render_causes=__nccwpck_require__2(4994);;const LIMITS={line:400,trace:2e4,output:1e4,attemptTrace:3e3,steps:100,attempts:10};function FailureCard({test,report,screenshots,row,open}){const[line,text]=[
(0,cut.S)((0,test_words.Pu)(test),LIMITS.line),(0,test_words.kY)(test)];const trace=`${text}

`.startsWith(`${line}

`)?text.slice(line.length+2):text;return(0,jsxRuntime.Y)("li",{class:"panel card","data-row":row,children:(0,jsxRuntime.FD)("details",{open,children:[(0,jsxRuntime.FD)("summary",{children:[(0,jsxRuntime.
Y)(parts.CU,{tone:(0,model_test.N6)(test)?test.status:"flaky"}),(0,jsxRuntime.Y)("span",{class:"name",children:(0,cut.S)((0,model_test.fq)(test),LIMITS.line)}),(0,jsxRuntime.FD)("span",{class:"badges",
children:[test.change&&(0,jsxRuntime.Y)(parts.Ex,{tone:test.change==="new"?"failed":void 0,children:test_words.hW[test.change]}),(0,test_words.e3)(test)&&(0,jsxRuntime.Y)(parts.Ex,{tone:"failed",children:(0,
test_words.e3)(test)}),test.status==="error"&&(0,jsxRuntime.Y)(parts.Ex,{tone:"error",children:"error"}),test.unmapped&&(0,jsxRuntime.Y)(parts.Ex,{children:"unmapped"}),(0,jsxRuntime.Y)(parts.Ex,{tone:test.
blocking?"failed":void 0,children:test.priority??"No priority"})]}),(0,jsxRuntime.Y)("span",{class:"message",children:line||"The result file gives no reason."}),(0,jsxRuntime.Y)(Notes,{notes:[(0,report_words.
tq)(test,report),...(0,test_words.h$)(test)].filter(Boolean)})]}),(0,jsxRuntime.FD)("div",{class:"body",children:[(0,jsxRuntime.Y)(References,{test,report}),(0,jsxRuntime.FD)("div",{class:"evidence",children:[
(0,jsxRuntime.FD)("div",{class:"account",children:[trace&&(0,jsxRuntime.Y)(parts.DM,{text:(0,cut.k)(trace,LIMITS.trace)}),(0,jsxRuntime.Y)(Steps,{steps:test.steps}),(0,jsxRuntime.Y)(Attempts,{test}),test.
output?.trim()&&(0,jsxRuntime.Y)(Fold,{title:"Output",children:(0,jsxRuntime.Y)(parts.DM,{text:(0,cut.k)(test.output,LIMITS.output)})})]}),(0,jsxRuntime.Y)(Attachments,{attachments:test.attachments,screenshots})]})]})]})})}
function Notes({notes}){return notes.length?(0,jsxRuntime.Y)("span",{class:"notes",children:(0,cut.S)(notes.join(" \xB7 "),LIMITS.line)}):null}function References({test,report}){const source=(0,model_test.
vz)(test)||test.resultFile;const result=test.testId&&testRailLink(report,"tests",test.testId);return(0,jsxRuntime.FD)("p",{class:"references",children:[test.cases.map(id=>(0,jsxRuntime.FD)(parts.N_,{to:testRailLink(
report,"cases",id),children:["C",id]})),result?(0,jsxRuntime.Y)(parts.N_,{to:result,children:"Result in TestRail"}):null,source&&(0,jsxRuntime.Y)(parts.N_,{to:sourceLink(report,test),children:source}),
(0,jsxRuntime.Y)("span",{children:(0,words.p0)(test.durationMs)}),test.tags.map(tag=>(0,jsxRuntime.FD)("span",{children:["@",tag]}))]})}function Fold({title,open,children}){return(0,jsxRuntime.FD)("de\
tails",{class:"fold",open,children:[(0,jsxRuntime.Y)("summary",{children:title}),children]})}function Steps({steps}){if(!steps.length)return null;const from=Math.max(0,steps.findIndex(model_test.N6)+1-
LIMITS.steps);const shown=steps.slice(from,from+LIMITS.steps);const part=shown.length<steps.length?`, of which ${from+1} to ${from+shown.length} are shown`:"";return(0,jsxRuntime.Y)(Fold,{title:(0,words.
U9)(steps.length,"step")+part,open:steps.length<=10,children:(0,jsxRuntime.Y)("ol",{class:"steps",children:shown.map(({name,status,message})=>(0,jsxRuntime.FD)("li",{children:[(0,jsxRuntime.Y)(parts.CU,
{tone:status}),(0,jsxRuntime.FD)("span",{children:[(0,cut.S)(name,LIMITS.line)," ",message&&(0,jsxRuntime.Y)("span",{class:"muted",children:(0,cut.S)(message,LIMITS.line)})]})]}))})})}function Attempts({
test}){if(!test.attempts.length)return null;const all=[...test.attempts,test];const from=Math.max(0,all.length-LIMITS.attempts);return(0,jsxRuntime.Y)(Fold,{title:(0,words.U9)(all.length,"attempt")+(from?
`, of which the last ${LIMITS.attempts} are shown`:""),children:(0,jsxRuntime.Y)("ol",{class:"attempts",children:all.slice(from).map((attempt,index)=>{const{status,durationMs,message,details}=attempt;
const text=attempt===test?"":(0,test_words.kY)({...test,status:"failed",message,details});return(0,jsxRuntime.FD)("li",{children:[(0,jsxRuntime.FD)(parts.Uw,{tone:status,children:["Attempt ",from+index+
1,": ",status]}),durationMs>0&&(0,jsxRuntime.Y)("span",{class:"muted",children:(0,words.p0)(durationMs)}),text&&(0,jsxRuntime.Y)(parts.DM,{text:(0,cut.k)(text,LIMITS.attemptTrace)})]})})})})}function Attachments({
attachments,screenshots}){if(!attachments.length)return null;return(0,jsxRuntime.Y)("ul",{class:"attachments",children:attachments.map(attachment=>{const[image,href]=[screenshots.embedded.get(attachment),
(screenshots.linkTo??savedLink)(attachment)];if(!image)return(0,jsxRuntime.Y)("li",{class:"file",children:href?(0,jsxRuntime.Y)("a",{href,children:attachment.name}):attachment.name});return(0,jsxRuntime.
Y)("li",{children:(0,jsxRuntime.Y)("details",{class:"shot",children:(0,jsxRuntime.FD)("summary",{title:"Enlarge or shrink",children:[(0,jsxRuntime.Y)("img",{src:image,alt:"Screenshot"}),attachment.name]})})})})})}
;const TRACES={budget:4e6,min:200,max:2e4};const test_rows_MAX_LINE_LENGTH=400;const notable=test=>test.status!=="passed"||test.flaky;const FIELDS={status:test=>test.status,name:test=>(0,cut.S)((0,model_test.
fq)(test),test_rows_MAX_LINE_LENGTH),duration:test=>test.status==="skipped"?"":(0,words.p0)(test.durationMs),priority:test=>test.priority??"",cases:test=>test.cases.map(id=>`C${id}`).join(" "),source:(test,{
report})=>{const href=notable(test)&&sourceLink(report,test);return href?[[(0,model_test.vz)(test),href]]:(0,model_test.vz)(test)},tags:test=>test.tags.map(tag=>`@${tag}`).join(" "),unmapped:test=>test.
unmapped?"unmapped":"",flaky:test=>test.flaky?"flaky":"",message:test=>notable(test)?(0,cut.S)((0,test_words.Pu)(test),test_rows_MAX_LINE_LENGTH):"",trace:(test,{traceLength})=>notable(test)?(0,cut.k)(
(0,test_words.kY)(test),traceLength):"",files:test=>test.attachments.map(attachment=>[attachment.name,savedLink(attachment)??""]),quarantined:test=>test.quarantined?"quarantined":"",group:(test,{groups})=>groups.
get(test)??"",change:test=>test.change?test_words.hW[test.change]:"",notes:test=>(0,cut.S)((0,test_words.h$)(test).join(" \xB7 "),test_rows_MAX_LINE_LENGTH),recovered:test=>test.greenFor?"recovered":"",
job:(test,{report})=>(0,cut.S)((0,report_words.tq)(test,report),test_rows_MAX_LINE_LENGTH)};const SEARCHED=["name","cases","source","tags","message","trace","quarantined","notes","job"];function testRows(report,groups){
const items=[...groups.keys()].concat(report.tests.filter(test=>!groups.has(test)));const share=Math.floor(TRACES.budget/groups.size);const context={report,groups,traceLength:Math.min(TRACES.max,Math.
max(TRACES.min,share))};const readers=Object.values(FIELDS);const cellsOf=test=>readers.map(read=>read(test,context));return(0,frame_lists.Eq)({fields:Object.keys(FIELDS),searched:SEARCHED,items,cellsOf})}
function TestRowTemplate({report}){return(0,jsxRuntime.Y)(frame_lists.NU,{children:(0,jsxRuntime.FD)("li",{class:"row",children:[(0,jsxRuntime.FD)("span",{class:"state","data-tone-from":"status",children:[
(0,jsxRuntime.Y)("span",{class:"mark","aria-hidden":"true"}),(0,jsxRuntime.Y)("span",{"data-slot":"status"})]}),(0,jsxRuntime.FD)("div",{class:"what",children:[(0,jsxRuntime.Y)("span",{class:"name","d\
ata-slot":"name"}),(0,jsxRuntime.Y)("span",{class:"badge","data-tone":"flaky","data-slot":"flaky"}),(0,jsxRuntime.Y)("span",{class:"badge","data-tone":"notice","data-slot":"quarantined"}),(0,jsxRuntime.
Y)("span",{class:"badge","data-tone":"notice","data-slot":"change"}),(0,jsxRuntime.Y)("span",{class:"notes","data-slot":"notes"}),(0,jsxRuntime.Y)("span",{class:"aside","data-slot":"job"}),(0,jsxRuntime.
Y)("span",{class:"aside","data-slot":"tags"}),(0,jsxRuntime.Y)("span",{class:"aside","data-slot":"source"})]}),(0,jsxRuntime.Y)("span",{class:"priority","data-slot":"priority"}),(0,jsxRuntime.FD)("spa\
n",{class:"cases",children:[(0,jsxRuntime.Y)("span",{"data-slot":"cases","data-base":testRailLink(report,"cases",0)?.replace(/0$/,"")}),(0,jsxRuntime.Y)("span",{"data-slot":"unmapped"})]}),(0,jsxRuntime.
Y)("span",{class:"duration","data-slot":"duration"}),(0,jsxRuntime.FD)("details",{class:"fold","data-needs":"message",children:[(0,jsxRuntime.Y)("summary",{"data-slot":"message"}),(0,jsxRuntime.Y)("pr\
e",{tabIndex:0,"data-slot":"trace"})]}),(0,jsxRuntime.Y)("p",{class:"references","data-slot":"files"})]})})};const MAX_CARDS=300;const OPEN_CARDS=20;const MAX_CAUSES=20;const test_lists_MAX_LINE_LENGTH=400;
function failureLists(findings){return render_findings.II.flatMap(group=>{const title=render_findings.Cx[group];const causes=(0,render_causes.z)(findings[group]).filter(render_causes.y).slice(0,MAX_CAUSES);
const grouped=new Set(causes.flatMap(cause=>cause.tests));return[{id:group,title:causes.length?`${title}, not grouped by cause`:title,tests:findings[group].filter(test=>!grouped.has(test))},...causes.
map((cause,index)=>({id:group+index,title,tests:cause.tests,cause}))].filter(list=>list.tests.length>0)})}function cardsOf(lists){const distinct=lists.flatMap(({tests,cause})=>cause?tests.slice(0,1):tests);
return distinct.concat(lists.flatMap(({tests,cause})=>cause?tests.slice(1):[])).slice(0,MAX_CARDS)}function groupsOf(lists){return new Map(lists.flatMap(({id,tests})=>tests.map(test=>[test,id])))}function TestLists({
report,findings,lists,groups,cards,screenshots}){const rows=new Map([...groups.keys()].map((test,row)=>[test,row]));const failures=({id,title,tests:listTests,cause})=>{const rendered=cards.flatMap((test,index)=>{
if(groups.get(test)!==id)return[];const open=index<OPEN_CARDS&&(!cause||test===listTests[0]);return(0,jsxRuntime.Y)(FailureCard,{test,report,screenshots,open,row:rows.get(test)??0})});const remaining=listTests.
length-rendered.length;const rest=remaining>0?`Enable JavaScript to see ${(0,words.U9)(remaining,"more test")}.`:void 0;return(0,jsxRuntime.Y)(frame_lists.B8,{title:cause?"Tests":title,only:["group",id],
size:listTests.length,class:"cards",withoutScript:rest,children:rendered})};const passing=(group,only)=>findings[group].length>0&&(0,jsxRuntime.Y)(frame_lists.B8,{title:render_findings.Cx[group],only,
size:findings[group].length,class:"panel rows",withoutScript:"Enable JavaScript to list these tests."});return(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[lists.map(list=>list.cause?(0,jsxRuntime.Y)("di\
v",{class:"panel card cause",children:(0,jsxRuntime.FD)("details",{children:[(0,jsxRuntime.Y)(CauseSummary,{title:list.title,cause:list.cause}),failures(list)]})}):failures(list)),passing("fixed",["ch\
ange",test_words.hW.fixed]),passing("recovered",["recovered","recovered"]),(0,jsxRuntime.Y)(frame_lists.B8,{title:"All tests",size:report.tests.length,class:"panel rows",withoutScript:"Enable JavaScri\
pt to list and search all tests."}),(0,jsxRuntime.Y)(TestRowTemplate,{report})]})}function CauseSummary({title,cause:{line,tests}}){return(0,jsxRuntime.FD)("summary",{children:[(0,jsxRuntime.Y)(parts.
CU,{tone:(0,model_test.N6)(tests[0])?"failed":"flaky"}),(0,jsxRuntime.FD)("span",{class:"name",children:[title,": ",(0,test_words.t4)(tests)]}),(0,jsxRuntime.Y)("span",{class:"message",children:(0,cut.
S)(line,test_lists_MAX_LINE_LENGTH)}),(0,jsxRuntime.Y)(Notes,{notes:(0,test_words.LX)(tests)})]})};async function renderReportPage(report,readAttachment,linkTo){const findings=(0,render_findings.WX)(report);
const lists=failureLists(findings);const groups=groupsOf(lists);const cards=cardsOf(lists);const screenshots={...await embedScreenshots(cards,readAttachment),linkTo};const priorityCounts=countByPriority(
report);const{build}=report;return(0,frame_document.y)({title:(0,words.Bs)([(0,report_words.Id)(report.verdict),build.branch,(0,model_build.Fu)(build),"Test report"]),styles:reportStyles,rows:testRows(
report,groups),body:(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.Y)(Verdict,{report,findings}),(0,jsxRuntime.FD)("main",{class:"stack",children:[(0,jsxRuntime.Y)(Safeguards,{report}),(0,jsxRuntime.
Y)(TotalFigures,{report}),(0,jsxRuntime.FD)("div",{class:"columns",children:[(0,jsxRuntime.Y)(Gates,{report}),(0,jsxRuntime.Y)(Priorities,{priorityCounts})]}),(0,jsxRuntime.Y)(Jobs,{report}),(0,jsxRuntime.
Y)(MissingTests,{report}),(0,jsxRuntime.Y)(Problems,{report}),report.tests.length>0&&(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.Y)(TestFilters,{report,priorities:priorityCounts.map(([name])=>name)}),
(0,jsxRuntime.Y)(TestLists,{report,findings,lists,groups,cards,screenshots})]})]}),(0,jsxRuntime.FD)("footer",{children:[screenshots.overBudget&&`Screenshots are embedded up to ${BUDGET_MB} MB in tota\
l. The others are ${linkTo?"in the workflow's artifact":"links to files next to this page"}. `,"Generated by Railgate from report.json, which contains every result in full."]})]})})}function TestFilters({
report:{totals,baseline},priorities}){return(0,jsxRuntime.FD)(frame_lists.Cu,{noun:"test",hint:"Search names, cases, files and messages",children:[(0,jsxRuntime.Y)(frame_lists.GR,{field:"status",any:"\
Any status",options:[["Failed",["failed","error"]],["Passed",["passed"]],["Skipped",["skipped"]]]}),(0,jsxRuntime.Y)(frame_lists.GR,{field:"priority",any:"Any priority",options:priorities.map(name=>[name||
"No priority",[name]])}),baseline&&(0,jsxRuntime.Y)(frame_lists.GR,{field:"change",any:"Any change",options:Object.values(test_words.hW).map(word=>[(0,words.ZH)(word),[word]])}),totals.flaky>0&&(0,jsxRuntime.
Y)(frame_lists.lM,{field:"flaky",label:"flaky"}),totals.unmapped>0&&(0,jsxRuntime.Y)(frame_lists.lM,{field:"unmapped",label:"unmapped"})]})};async function publish(report,{job}){return{files:[await(0,
write.y)((0,external_node_path_.join)((0,output_paths.qi)(job),"report.html"),await renderPage(report,job))]}}function renderPage(report,job,linkTo){const folder=(0,output_paths.qi)(job);return renderReportPage(
report,async({saved})=>saved?(0,promises_.readFile)((0,external_node_path_.join)(folder,saved)):void 0,linkTo)}}),35895:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"us\
e strict";__nccwpck_require__2.d(__webpack_exports__2,{s:function(){return jobSummary},m:function(){return publish}});var collections=__nccwpck_require__2(34114);var words=__nccwpck_require__2(77598);
var model_totals=__nccwpck_require__2(56754);var missing_tests=__nccwpck_require__2(67992);var markdown_escape=__nccwpck_require__2(20509);var fit=__nccwpck_require__2(45635);var test_entry=__nccwpck_require__2(
73943);;const MAX_CHANGED_TESTS=100;const MAX_SLOW_TESTS=10;const MAX_SUITES=50;function renderStatistics(report,limit){const sections=[...changedTests(report),...slowestTests(report),...suiteCounts(report)];
const blocks=sections.map(render=>render(limit/sections.length-"\n\n".length));return blocks.map(block=>block&&`
${block}
`).join("")}function changedTests(report){const missing=(0,missing_tests.N6)(report);const groups={"Added tests":report.tests.filter(test=>test.added),"Removed tests":missing.filter(test=>test.reason===
"absent"),"Newly skipped tests":missing.filter(test=>test.reason==="skipped")};return Object.entries(groups).flatMap(([title,tests])=>(0,fit.RR)({items:tests,noun:"tests",maxItems:MAX_CHANGED_TESTS,full:test=>(0,
test_entry.RI)(test,report),frame:lines=>lines.join("\n"),foldedAs:`${title} (${(0,words.K9)(tests.length)})`}))}function slowestTests({tests}){const timed=tests.filter(test=>test.durationMs>0);return(0,
fit.RR)({items:timed.length>1?timed.sort((one,other)=>other.durationMs-one.durationMs).slice(0,MAX_SLOW_TESTS):[],noun:"tests",full:test=>row([(0,words.Bs)([(0,test_entry.Vb)(test),(0,markdown_escape.
FV)(test.job??"",100)]),(0,words.p0)(test.durationMs)]),frame:rows=>["| Test | Duration |","|:--|--:|",...rows].join("\n"),foldedAs:"Slowest tests"})}function suiteCounts({tests}){const suites=[...bySuite(
tests)].map(([name,members])=>{const totals=(0,model_totals.v)(members);return{...totals,name,failed:totals.failed+totals.error}});return(0,fit.RR)({items:suites.length>1?suites.sort((one,other)=>other.
failed-one.failed||other.total-one.total):[],noun:"suites",maxItems:MAX_SUITES,full:({name,total,passed,failed,skipped,durationMs})=>row([(0,markdown_escape.FV)(name)||"(no name)",...[total,passed,failed,
skipped].map(words.K9),(0,words.p0)(durationMs)]),frame:rows=>["| Suite | Tests | Passed | Failed | Skipped | Duration |","|:--|--:|--:|--:|--:|--:|",...rows].join("\n"),foldedAs:`Suites (${(0,words.K9)(
suites.length)})`})}function bySuite(tests){const outermost=(0,collections.$z)(tests,test=>test.suite[0]??test.classname);return outermost.size>1?outermost:(0,collections.$z)(tests,test=>test.classname)}
function row(cells){return`| ${cells.join(" | ")} |`}var summary=__nccwpck_require__2(40557);var names=__nccwpck_require__2(57031);;const MAX_BYTES=1e6;const MAX_STATISTICS_BYTES=2e5;function jobSummary(report,job){
const statistics=renderStatistics(report,MAX_STATISTICS_BYTES);const limit=MAX_BYTES-Buffer.byteLength(statistics);return(0,summary.B)(report,{limit,title:(0,names.hZ)(job)})+statistics}async function publish(report,{
job}){await job.runner?.appendSummary(jobSummary(report,job));return{}}}),22408:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{QR:function(){return hasComment},T9:function(){return MAX_FAILURES},Td:function(){return commentKey},U7:function(){return jobVerdictOf},qX:function(){return SHARED_COMMENT},uv:function(){return MAX_CAUSES}});
var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(55217);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);var _job_identity_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
63261);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(10691);var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(24195);var _model_test_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
44213);var _render_findings_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(11648);var _render_report_words_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(36008);var _render_test_words_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(
55786);const MAX_FAILURES=20;const MAX_CAUSES=4;const SHARED_COMMENT="all";const cache=new WeakMap;function jobVerdictOf(report,job){const verdict=cache.get(report.totals)??describe(report,job);cache.
set(report.totals,verdict);return verdict}function hasComment({build,settings,env}){return!build.shard&&settings.comment!=="off"&&env.GITHUB_EVENT_NAME!=="merge_group"}function commentKey(build,{settings}){
return settings.commentScope==="pull-request"?SHARED_COMMENT:(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_1__.tv)(build)}function describe(report,job){const{build,testrail}=report;const{total,passed,failed,
error,skipped,flaky}=report.totals;const findings=(0,_render_findings_js__WEBPACK_IMPORTED_MODULE_4__.WX)(report);const blocking=_render_findings_js__WEBPACK_IMPORTED_MODULE_4__.II.flatMap(group=>findings[group].
filter(test=>test.blocking));return{id:(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex"),key:(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__.b)([(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_1__.
kQ)(build),build.event??"",build.branch],12),comment:hasComment(job)&&build.pullRequest?`${commentKey(build,job)}#${build.pullRequest}`:"",order:(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_1__.mJ)(build),
buildId:build.id,attempt:build.attempt,instance:build.instance??"",tests:total?(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__.b)([[...new Set(report.tests.map(_model_test_js__WEBPACK_IMPORTED_MODULE_3__.
fq))].sort()],8):"",time:Date.now(),label:(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.S)((0,_job_identity_js__WEBPACK_IMPORTED_MODULE_1__.OP)(build),200),workflow:(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.
S)(build.triggeredBy??build.workflow,100),event:build.event??"",step:build.step??"",verdict:report.verdict,reason:(0,_render_report_words_js__WEBPACK_IMPORTED_MODULE_5__.s_)(report)??"",totals:{total,
passed,failed,error,skipped,flaky},isCombined:Boolean(report.jobs),causes:causesOf(report),blocking:blocking.length,failures:blocking.slice(0,MAX_FAILURES).map(failureOf),buildUrl:build.url,reportUrl:report.
pageUrl??report.artifactUrl??"",testRailUrl:(testrail.plan??testrail.runs[0])?.url??""}}function causesOf({verdict,problems,safeguards=[],gates}){if(verdict==="passed")return[];const causes=[...problems.
filter(({level})=>level==="error").map(({message})=>message),...safeguards.filter(({level})=>(0,_render_report_words_js__WEBPACK_IMPORTED_MODULE_5__.SH)({verdict:"failed",level})===verdict).map(({message})=>message),
...gates.filter(gate=>!gate.safeguard&&(0,_render_report_words_js__WEBPACK_IMPORTED_MODULE_5__.SH)(gate)===verdict).map(gate=>`${gate.name}: ${(0,_render_report_words_js__WEBPACK_IMPORTED_MODULE_5__.cF)(
gate)} (${(0,_render_report_words_js__WEBPACK_IMPORTED_MODULE_5__.fv)(gate)})`)];return[...new Set(causes)].slice(0,MAX_CAUSES).map(cause=>(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.S)(cause,600))}
function failureOf(test){const{repositoryFile:file=test.file}=test;return{name:(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.S)((0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.fq)(test),200),message:(0,
_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.S)((0,_render_test_words_js__WEBPACK_IMPORTED_MODULE_6__.Pu)(test),240),priority:(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.S)(test.priority??"",40),
cases:test.cases.slice(0,5),file:test.inRepository&&file&&file.length<=250?file:"",line:test.line??0}}}),57031:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";
__nccwpck_require__2.d(__webpack_exports__2,{Cs:function(){return artifactName},I3:function(){return checkName},hZ:function(){return summaryTitle}});var _model_build_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
59217);function checkName({settings,build}){return settings.checkName&&!build.shard?settings.checkName:(0,_model_build_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(settings.checkName??"Railgate",build)}function summaryTitle(job){
const name=checkName(job);return job.build.shard||name.includes(job.build.matrix)?name:(0,_model_build_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(name,job.build)}function artifactName({settings,build}){const name=settings.
artifact??(0,_model_build_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(build.job?`railgate-report-${build.job}`:"railgate-report",build);return Array.from(name.replace(/["*:<>?|\\/\p{Cc}]+/gu,"-")).slice(0,200).
join("")}}),9202:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{w:function(){return issuesOf}});const issuesByJob=new WeakMap;
async function issuesOf(job){if(!job.settings.jiraProject||job.offline)return void 0;const{Issues}=await Promise.all([__nccwpck_require__2.e(863),__nccwpck_require__2.e(548)]).then(__nccwpck_require__2.
bind(__nccwpck_require__2,46377));if(!issuesByJob.has(job))issuesByJob.set(job,new Issues(job));return issuesByJob.get(job)}}),13456:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{_o:function(){return MAX_TIMER_MS},mk:function(){return publish},ox:function(){return withResult}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
97268);var _lib_github_missing_permission_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(54463);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(77598);var _destinations_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
48406);var _folder_attachments_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(27906);var _folder_output_folder_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(22108);const MAX_TIMER_MS=2**31-
1;async function publish(report,job,phases=_destinations_js__WEBPACK_IMPORTED_MODULE_2__.qI){const delivered=new Set;let files=[];let saved;const last=phases.flat().filter(each=>each.isLast);const applicable=phase=>phase.
filter(each=>(each.inDryRun??!job.settings.dryRun)&&(each.local??!job.offline)).filter(each=>each.applies(job,delivered));for(const phase of phases){const destinations=applicable(phase.filter(each=>!each.
isLast));const results=await publishPhase(destinations,report,{job,files,delivered});report=results.reduce(withResult,report);files=files.concat(results.flatMap(result=>result.files??[]));if(delivered.
has(_destinations_js__WEBPACK_IMPORTED_MODULE_2__.zF))saved??=report}report=await saveChanges(report,saved,job);return(await publishPhase(applicable(last),report,{job,files,delivered})).reduce(withResult,
report)}async function saveChanges(report,saved,job){if(!saved)return{...report,tests:(0,_folder_attachments_js__WEBPACK_IMPORTED_MODULE_3__.e)(report.tests)};if(saved===report)return report;return(0,
_folder_output_folder_js__WEBPACK_IMPORTED_MODULE_4__.d)(report,job).then(()=>report,error=>withResult(report,{problems:[publishProblem("report.json",error)]}))}async function publishPhase(phase,report,progress){
const missing=new Map;const failed=(destination,error)=>{const{name}=destination;const custom=destination.failed?.(report,error);if(custom)return custom;if(!(error instanceof _lib_github_missing_permission_js__WEBPACK_IMPORTED_MODULE_1__.
A))return{problems:[publishProblem(name,error)]};missing.set(name,error.permission);return{}};const deliveries=new Map;const deliver=async destination=>{const{changes}=await deliveries.get(destination.
after)??{};try{const result=await publishWithTimeout(destination,withResult(report,{changes}),progress);progress.delivered.add(destination.name);return result}catch(error){return failed(destination,error)}};
const started=phase.map(destination=>{const delivery=deliver(destination);deliveries.set(destination.name,delivery);return delivery});return[...await Promise.all(started),{problems:permissionProblems(
missing,progress.job)}]}function withResult(report,{changes,problems=[]}){return changes||problems.length>0?{...report,...changes,problems:report.problems.concat(problems)}:report}async function publishWithTimeout(destination,report,{
job,files}){const{timeout}=job.settings;const abort=new AbortController;const stalled=new Error(`no progress in ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__.U9)(timeout,"second")}. Run the job\
 again, or increase "timeout"`);let timer;try{return await new Promise((resolve,reject)=>{const progressed=(extraMs=0)=>{clearTimeout(timer);if(!abort.signal.aborted)timer=setTimeout(reject,Math.min(timeout*
1e3+extraMs,MAX_TIMER_MS),stalled)};progressed();destination.publish(report,{job,files,signal:abort.signal,progressed}).then(resolve,reject)})}finally{clearTimeout(timer);abort.abort()}}function publishProblem(name,error){
const message=`Could not publish ${name}: ${(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error).replace(/\.$/,"")}.`;return{level:"warning",kind:"delivery",message}}function permissionProblems(missing,job){
if(missing.size===0)return[];const skipped=`Could not publish ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__.p_)([...missing.keys()].sort())}`;const permissions=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__.
p_)([...missing.values()].sort().map(permission=>`"${permission}"`));const source=readOnlySource(job);if(source){const message2=`${skipped}: GitHub gives ${source} a read-only token, without ${permissions}\
.`;return[{level:"warning",message:message2}]}const message=job.settings.githubToken?`${skipped}: the token does not have ${permissions}. Add the missing permissions to the job's "permissions".`:`${skipped}\
: there is no GitHub token. Set "github-token" or GITHUB_TOKEN to a token with ${permissions}.`;return[{level:"warning",kind:"delivery",message}]}function readOnlySource({env,build}){if(env.GITHUB_ACTOR===
"dependabot[bot]")return"Dependabot";const runsInBase=["pull_request_target","workflow_run"].includes(env.GITHUB_EVENT_NAME??"");return build.branch.includes(":")&&!runsInBase?"pull requests from fork\
s":void 0}}),4994:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{y:function(){return isShared},z:function(){return byCause}});
var _test_words_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(55786);const MIN_GROUP_SIZE=3;const MIN_COMPARISON_GROUP_SIZE=10;const MAX_EXAMINED_LENGTH=400;const ERROR_TYPE=/^[\w.$:]*(?:error|exception|failure)(?: \[\w+\])?(?::\s*|$)/i;
const GENERIC=[/^(?:(?:the )?(?:test|step|assertion) )?(?:fail(?:ed|ure)?|error|null|undefined|none)?\W*$/i,/\bexpect\((?:received|locator|page|jest\.fn\(\))\)/,/^assert\.\w+\(\) failure/i,/:$/];const COMPARISON=/\b(?:expect(?:ed|ing)?|assert\w*|should|actual|got|want)\b|[!=]=/i;
const STACK_FRAME=/^(?:at |File "|❯ )/;const WORD=/[\w./\\:@%+~-]+/g;const PATH=/[/\\]/;const HASH=/^[a-f]{8,}$/i;function byCause(tests){const causes=new Map;const assigned=tests.map(test=>{const signature=signatureOf(
test);if(!signature)return{test};const{key,line,minSize}=signature;const cause=causes.get(key)??{line,minSize,tests:[test]};if(causes.has(key))cause.tests.push(test);else causes.set(key,cause);return{
test,cause}});return assigned.flatMap(({test,cause})=>{if(!cause||cause.tests.length<cause.minSize)return{line:(0,_test_words_js__WEBPACK_IMPORTED_MODULE_0__.Pu)(test),tests:[test]};return cause.tests[0]===
test?{line:cause.line,tests:cause.tests}:[]})}function isShared({tests}){return tests.length>1}function signatureOf(test){const line=(0,_test_words_js__WEBPACK_IMPORTED_MODULE_0__.Pu)(test);const text=line.
slice(0,MAX_EXAMINED_LENGTH).replace(ERROR_TYPE,"");if(GENERIC.some(pattern=>pattern.test(text))){const lines=linesAboveStack(test);return lines.length>1?{key:lines.join("\n"),line:lines.join(" "),minSize:MIN_COMPARISON_GROUP_SIZE}:
void 0}if(COMPARISON.test(text))return{key:line,line,minSize:MIN_COMPARISON_GROUP_SIZE};const key=line.slice(0,MAX_EXAMINED_LENGTH).replace(WORD,word=>isVariable(word)?"#":word);return/\p{L}/u.test(key.
replace(ERROR_TYPE,""))?{key,line,minSize:MIN_GROUP_SIZE}:{key:line,line,minSize:MIN_COMPARISON_GROUP_SIZE}}function isVariable(word){return/\d/.test(word)||PATH.test(word)||HASH.test(word)}function linesAboveStack(test){
const lines=(0,_test_words_js__WEBPACK_IMPORTED_MODULE_0__.kY)(test).slice(0,MAX_EXAMINED_LENGTH).split("\n").map(line=>line.trim()).filter(Boolean);const stack=lines.findIndex(line=>STACK_FRAME.test(
line));return stack<0?lines:lines.slice(0,stack)}}),11648:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Cx:function(){
return GROUP_TITLES},II:function(){return FAILURE_GROUPS},Tb:function(){return changesText},WX:function(){return findingsOf},Yg:function(){return groupHeading}});var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
77598);var _model_report_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(55235);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);const GROUP_TITLES={newFailures:"New fa\
ilures",stillFailing:"Still failing",blocking:"Blocking failures",otherFailures:"Other failures",known:"Known failures",flaky:"Flaky tests",quarantined:"Quarantined failures",fixed:"Fixed tests",recovered:"\
Tests that can leave quarantine",unmapped:"Tests without a case"};const FAILURE_GROUPS=["newFailures","stillFailing","blocking","otherFailures","known","flaky","quarantined"];function findingsOf({tests,
priorities,testrail}){const findings={};for(const group of Object.keys(GROUP_TITLES))findings[group]=[];for(const test of tests){if((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test))findings[groupOfFailure(
test)].push(test);else if(test.flaky)findings.flaky.push(test);if(test.change==="fixed")findings.fixed.push(test);if(test.greenFor)findings.recovered.push(test);if(test.unmapped&&testrail.status!=="of\
f")findings.unmapped.push(test)}const ranks=new Map(priorities.map((name,rank2)=>[name,rank2]));const rank=test=>ranks.get(test.priority)??((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)?.5:
priorities.length);for(const group of FAILURE_GROUPS){findings[group].sort((one,other)=>Number(!one.blocking)-Number(!other.blocking)||rank(one)-rank(other))}return findings}function groupOfFailure(test){
if(!(0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__.h)(test))return test.quarantined?"quarantined":"known";if(test.change)return test.change==="new"?"newFailures":"stillFailing";return test.blocking?
"blocking":"otherFailures"}function groupHeading(group,tests){return`${GROUP_TITLES[group]} (${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.K9)(tests.length)})`}function changesText({newFailures,
stillFailing,fixed}){return[newFailures.length>0?(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.U9)(newFailures.length,"new failure"):stillFailing.length>0&&"no new failures",stillFailing.length>0&&
`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.K9)(stillFailing.length)} still failing`,fixed.length>0&&`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.K9)(fixed.length)} fixed`].filter(Boolean).
join(", ")}}),29833:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return css}});const css=String.raw}),
65175:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{y:function(){return renderDocument}});var jsxRuntime=__nccwpck_require__2(
38720);var external_node_crypto_=__nccwpck_require__2(55217);var dist=__nccwpck_require__2(53091);;function filterLists(){const PAGE_SIZE=100;const form=document.querySelector("#filters");if(!form)return;
const find=(selector,within=document)=>within.querySelector(selector);const digits=amount=>amount.toLocaleString("en");const{fields,searched,rows}=JSON.parse(find("#rows").textContent);const cell=(row,field="")=>rows[row]?.[fields.
indexOf(field)]??"";const searchTexts=[];const searchText=row=>searchTexts[row]??=searched.map(field=>cell(row,field)).map(value=>typeof value==="string"?value:value.map(([text])=>text).join(" ")).join(
"\n").toLowerCase();function fill(slot,value){if(!value.length)return slot.remove();const{base}=slot.dataset;const links=typeof value!=="string"?value:base&&value.split(" ").map(id=>[id,base+id.slice(
1)]);if(!links)return slot.append(value);for(const[textContent,href]of links){slot.append(Object.assign(document.createElement(href?"a":"span"),{textContent,href})," ")}}function renderRow(row){const item=document.
importNode(find("#row").content,true);for(const part of item.querySelectorAll("[data-needs]")){if(!cell(row,part.dataset.needs).length)part.remove()}for(const slot of item.querySelectorAll("[data-slot\
]"))fill(slot,cell(row,slot.dataset.slot));for(const toned of item.querySelectorAll("[data-tone-from]")){toned.dataset.tone=String(cell(row,toned.dataset.toneFrom))}return item}function listIn(section){
const{field,value}=section.dataset;const[list,more]=[find("ol",section),find(".more",section)];const prerendered=new Map([...list.querySelectorAll("[data-row]")].map(item=>[Number(item.dataset.row),item]));
let sectionRows=[];function extend(amount){const from=list.childElementCount;list.append(...sectionRows.slice(from,from+amount).map(row=>prerendered.get(row)??renderRow(row)));const remaining=sectionRows.
length-list.childElementCount;more.hidden=!remaining;more.textContent=remaining>PAGE_SIZE?`Show ${PAGE_SIZE} more of ${digits(remaining)}`:`Show ${remaining} more`}more.addEventListener("click",()=>{const last=list.
lastElementChild;extend(PAGE_SIZE);const first=last?.nextElementSibling;first.tabIndex=-1;first.focus()});return matches=>{sectionRows=field?matches.filter(row=>cell(row,field)===value):matches;section.
hidden=!sectionRows.length;find("h2 span",section).textContent=digits(sectionRows.length);list.replaceChildren();extend(Math.max(PAGE_SIZE,prerendered.size))}}const lists=[...document.querySelectorAll(
"[data-list]")].map(listIn);const update=()=>{let matches=[...rows.keys()];for(const[field,chosen]of new FormData(form)){if(!chosen)continue;if(field==="search"){const words=chosen.toLowerCase().split(
/\s+/);matches=matches.filter(row=>words.every(word=>searchText(row).includes(word)))}else{const values=JSON.parse(chosen);matches=matches.filter(row=>values.includes(cell(row,field)))}}for(const show of lists)
show(matches);const output=find("output",form);const all=`${digits(rows.length)} ${output.dataset.noun}${rows.length===1?"":"s"}`;output.textContent=matches.length<rows.length?`${digits(matches.length)}\
 of ${all}`:all;find("#empty").hidden=matches.length>0};const search=find("[type=search]",form);form.addEventListener("input",update);form.addEventListener("submit",event=>event.preventDefault());form.
addEventListener("reset",()=>{search.focus();setTimeout(update)});addEventListener("keydown",event=>{if(event.key!=="/"||event.target===search)return;event.preventDefault();search.focus()});form.hidden=
false;update()}var css=__nccwpck_require__2(29833);;const layout=(0,css.A)`
  .page {
    max-width: 70rem;
    margin: 0 auto;
    padding: 1.75rem 1.5rem 2.5rem;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.75rem;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
    gap: 1.75rem 1.25rem;
  }
  .panel {
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
  }
  .muted,
  footer {
    color: var(--muted);
  }
  footer {
    margin-top: 2rem;
    font-size: 0.8rem;
  }
  h2 {
    margin-bottom: 0.625rem;
    font-size: 1rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  h2 span {
    margin-left: 0.5rem;
    color: var(--muted);
    font-weight: 450;
  }

  .masthead {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    margin-bottom: 1.5rem;
    color: var(--muted);
  }
  .masthead b {
    margin-right: 0.5rem;
    color: var(--text);
  }
  .title {
    display: flex;
    gap: 1rem;
    align-items: flex-start;
  }
  .title .mark {
    margin-top: 0.3rem;
    font-size: 1.85rem;
  }
  h1 {
    font-size: 1.75rem;
    font-weight: 700;
    line-height: 1.2;
    letter-spacing: -0.025em;
  }
  .title p {
    margin-top: 0.2rem;
    color: var(--muted);
    font-size: 1rem;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0.625rem 2.25rem;
    margin: 1.375rem 0 1.5rem;
  }
  dt {
    color: var(--muted);
    font-size: 0.78rem;
  }
  .facts dd {
    font-weight: 500;
  }

  .mark {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 1.5em;
    height: 1.5em;
    border-radius: 50%;
    background: var(--tone);
    color: var(--panel);
    font-size: 0.75rem;
    font-weight: 700;
    line-height: 1;
  }
  .mark::before {
    content: var(--symbol);
  }
  .state {
    display: inline-flex;
    gap: 0.45rem;
    align-items: center;
    color: var(--tone);
    font-weight: 550;
    white-space: nowrap;
  }
  .badge {
    padding: 0.05rem 0.5rem;
    border-radius: 1rem;
    background: color-mix(in srgb, var(--tone, var(--muted)) 11%, transparent);
    color: var(--tone);
    font-size: 0.75rem;
    font-weight: 550;
  }

  .figures {
    padding: 1rem 1.25rem 1.25rem;
  }
  .figures dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(5.5rem, 1fr));
    gap: 0.75rem;
    margin-bottom: 0.875rem;
  }
  .figures dd {
    color: var(--tone);
    font-size: 1.5rem;
    font-weight: 650;
    line-height: 1.25;
    letter-spacing: -0.02em;
    white-space: nowrap;
  }
  .bar {
    display: block;
    width: 100%;
    height: 0.5rem;
    border-radius: 0.25rem;
    background: var(--line);
  }
  .bar rect {
    fill: var(--tone);
    stroke: var(--panel);
    stroke-width: 2;
  }
  .bar [data-tone='skipped'] {
    opacity: 0.45;
  }

  .table {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.55rem 0.5rem;
    text-align: left;
    overflow-wrap: break-word;
  }
  tr > :first-child {
    padding-left: 1rem;
  }
  tr > :last-child {
    padding-right: 1rem;
  }
  thead th {
    color: var(--muted);
    font-size: 0.78rem;
    font-weight: 450;
    white-space: nowrap;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  tbody th {
    font-weight: 550;
    overflow-wrap: anywhere;
    min-width: 6rem;
  }
  tbody small {
    display: block;
    color: var(--muted);
    font-weight: 400;
  }
  td .state {
    vertical-align: top;
  }
  .number {
    text-align: right;
    white-space: nowrap;
  }
  td b {
    color: var(--tone);
  }
  .chart {
    width: 28%;
  }

  .filters {
    position: sticky;
    z-index: 1;
    top: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 0.75rem;
    align-items: center;
    margin: -0.75rem -0.25rem;
    padding: 0.75rem 0.25rem;
    background: var(--page);
  }
  .filters [type='search'] {
    flex: 1 1 14rem;
    min-width: 0;
  }
  .filters select {
    max-width: 12rem;
  }
  .filters label {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    min-height: 2.25rem;
  }
  .filters output {
    min-width: 7.5rem;
    margin-left: auto;
    color: var(--muted);
    text-align: right;
  }
  .more {
    display: block;
    margin: 0.875rem auto 0;
  }
  .empty {
    padding: 2.5rem 1rem;
    text-align: center;
  }
  .empty p {
    margin-bottom: 0.75rem;
  }

  @media (width > 40rem) {
    .number + :not(.number) {
      width: 7.5rem;
      padding-left: 1.5rem;
    }
  }
  @media (max-width: 40rem) {
    th,
    td {
      padding-inline: 0.375rem;
    }
    tr > :first-child {
      padding-left: 0.75rem;
    }
    tr > :last-child {
      padding-right: 0.75rem;
    }
    tbody th {
      min-width: 5rem;
    }
    .page {
      padding: 1rem 0.875rem 2rem;
    }
    h1 {
      font-size: 1.375rem;
    }
    .title {
      gap: 0.75rem;
    }
    .title .mark {
      margin-top: 0;
      font-size: 1.4rem;
    }
    .facts {
      column-gap: 1.5rem;
    }
    .figures dd {
      font-size: 1.25rem;
    }
    .chart {
      display: none;
    }
    .filters {
      position: static;
    }
    /* Phones zoom in on a field with a smaller font size. */
    .filters [type='search'] {
      flex-basis: 100%;
      font-size: 1rem;
    }
    .filters select {
      flex: 1 1 40%;
      min-width: 0;
      max-width: none;
    }
  }
  @media print {
    .page {
      padding: 0;
    }
    .filters {
      position: static;
      margin-inline: 0;
    }
    .filters > :not(output),
    button {
      display: none !important;
    }
  }
`;;const theme=(0,css.A)`
  :root {
    color-scheme: light;
    --page: #f6f7f9;
    --panel: #fff;
    --inset: #f6f7f9;
    --line: #e1e4ea;
    --edge: #b4bbc7;
    --text: #171b23;
    --muted: #5a6373;
    --link: #1f57c3;
    --good: #18794a;
    --bad: #c4283c;
    --warn: #946200;
    --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      color-scheme: dark;
      --page: #0e1116;
      --panel: #171b22;
      --inset: #10141a;
      --line: #2a303b;
      --edge: #485163;
      --text: #e7eaf0;
      --muted: #9ba5b5;
      --link: #86b2ff;
      --good: #4fc48a;
      --bad: #ff7f8b;
      --warn: #e5b04c;
    }
  }
  [data-tone] {
    --tone: var(--muted);
    --symbol: '–';
  }
  [data-tone='passed'] {
    --tone: var(--good);
    --symbol: '✓';
  }
  [data-tone='failed'] {
    --tone: var(--bad);
    --symbol: '×';
  }
  [data-tone='error'] {
    --tone: var(--bad);
    --symbol: '!';
  }
  [data-tone='warned'],
  [data-tone='warning'] {
    --tone: var(--warn);
    --symbol: '!';
  }
  [data-tone='flaky'] {
    --tone: var(--warn);
    --symbol: '~';
  }
  [data-tone='notice'] {
    --symbol: 'i';
  }

  * {
    box-sizing: border-box;
    margin: 0;
  }
  [hidden] {
    display: none !important;
  }
  html {
    scroll-padding-top: 5rem;
    -webkit-text-size-adjust: 100%;
  }
  body {
    background: var(--page);
    color: var(--text);
    font:
      0.875rem/1.5 Inter,
      system-ui,
      -apple-system,
      'Segoe UI',
      Roboto,
      sans-serif;
    overflow-wrap: anywhere;
    print-color-adjust: exact;
  }
  a {
    color: var(--link);
    text-decoration-color: color-mix(in srgb, currentColor 35%, transparent);
    text-underline-offset: 0.2em;
  }
  a:hover {
    text-decoration-color: currentColor;
  }
  :focus-visible {
    outline: 2px solid var(--link);
    outline-offset: 2px;
  }
  ul,
  ol {
    padding: 0;
    list-style: none;
  }
  summary,
  button,
  select {
    cursor: pointer;
  }
  pre {
    max-height: 23rem;
    padding: 0.75rem 0.875rem;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--inset);
    font: 0.78rem/1.55 var(--mono);
    tab-size: 4;
  }
  button,
  select,
  input[type='search'] {
    height: 2.25rem;
    padding: 0 0.75rem;
    border: 1px solid var(--edge);
    border-radius: 7px;
    background: var(--panel);
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: var(--muted);
  }
  button:hover {
    background: var(--inset);
  }
  @media print {
    :root {
      --page: #fff;
      font-size: 13px;
    }
    pre {
      max-height: none;
      white-space: pre-wrap;
    }
    h2,
    summary {
      break-after: avoid;
    }
    tr,
    img {
      break-inside: avoid;
    }
  }
`;;const SCRIPT=`const __name = named => named;
(${filterLists.toString()})()`;function*renderDocument({title,styles,body,rows}){const sheet=theme+layout+styles;const policy=["default-src 'none'","img-src data:",`style-src ${hashSource(sheet)}`,`sc\
ript-src ${hashSource(SCRIPT)}`,"base-uri 'none'","form-action 'none'"];const head=(0,jsxRuntime.FD)("head",{children:[(0,jsxRuntime.Y)("meta",{charset:"utf-8"}),(0,jsxRuntime.Y)("meta",{"http-equiv":"\
Content-Security-Policy",content:policy.join("; ")}),(0,jsxRuntime.Y)("meta",{name:"viewport",content:"width=device-width, initial-scale=1"}),(0,jsxRuntime.Y)("meta",{name:"referrer",content:"no-refer\
rer"}),(0,jsxRuntime.Y)("title",{children:title}),(0,jsxRuntime.Y)("style",{dangerouslySetInnerHTML:{__html:sheet}})]});yield`<!doctype html>
<html lang="en">${(0,dist.F0)(head)}<body>${(0,dist.F0)((0,jsxRuntime.Y)("div",{class:"page",children:body}))}`;yield'<script id="rows" type="application/json">';yield*rows;yield`<\/script><script>${SCRIPT}\
<\/script></body></html>
`}function hashSource(text){return`'sha256-${(0,external_node_crypto_.createHash)("sha256").update(text.replaceAll("\r\n","\n")).digest("base64")}'`}}),43997:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{B8:function(){return List},Cu:function(){return Filters},Eq:function(){return rowsJson},GR:function(){return Choice},NU:function(){return RowTemplate},
lM:function(){return Toggle}});var preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(38720);var _lib_collections_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(34114);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
77598);const ROWS_PER_BATCH=500;function*rowsJson({fields,searched,items,cellsOf}){yield`{"fields":${asScript(fields)},"searched":${asScript(searched)},"rows":[`;for(const[index,slice]of(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_1__.
iv)(items,ROWS_PER_BATCH).entries()){if(index)yield",";yield asScript(slice.map(item=>withoutTrailingEmptyCells(cellsOf(item)))).slice(1,-1)}yield"]}"}function RowTemplate({children}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("template",{id:"row",children})}function withoutTrailingEmptyCells(cells){return cells.slice(0,cells.findLastIndex(cell=>cell.length>0)+1)}function asScript(data){return JSON.stringify(data).replaceAll(
"<","\\u003c")}function List({title,only,size,class:className,children,withoutScript}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("section",{"data-list":true,"data-field":only?.[0],"\
data-value":only?.[1],children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("h2",{children:[title," ",(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("span",{children:(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_2__.
K9)(size)})]}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("ol",{class:className,children}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("button",{type:"button",class:"more",hidden:true}),
withoutScript&&(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("noscript",{children:(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("p",{class:"muted",children:withoutScript})})]})}function Filters({
noun,hint,children}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)(preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FK,{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("\
form",{id:"filters",class:"filters",role:"search",autocomplete:"off",hidden:true,children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("input",{type:"search",name:"search",placeholder:hint,"\
aria-label":`Search ${noun}s`}),children,(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("output",{"data-noun":noun})]}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("div",{id:"empty",
class:"panel empty",hidden:true,children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("p",{children:["No ",noun," matches the search and filters."]}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("button",{type:"reset",form:"filters",children:"Clear filters"})]})]})}function Choice({field,any,options}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("select",{name:field,"aria-l\
abel":`Filter by ${field}`,children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("option",{value:"",children:any}),options.map(([label,values])=>(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("option",{value:JSON.stringify(values),children:label}))]})}function Toggle({field,label}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("label",{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("input",{type:"checkbox",name:field,value:JSON.stringify([label])}),label]})}}),14132:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{CU:function(){return Mark},DM:function(){return Verbatim},Ex:function(){return Badge},N_:function(){return Link},Uw:function(){return State},XI:function(){return Table},Y9:function(){
return Header},iA:function(){return minuteOf},iB:function(){return Figures},qP:function(){return webUrl},wn:function(){return Section},yP:function(){return Bar}});var preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
38720);function webUrl(url){return url&&/^https?:\/\//i.test(url)?url:void 0}function Link({to,children}){return webUrl(to)?(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("a",{href:to,children}):
(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("span",{children})}function Mark({tone}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("span",{class:"mark","data-tone":tone,role:"i\
mg","aria-label":tone})}function State({tone,children}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("span",{class:"state","data-tone":tone,children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("span",{class:"mark","aria-hidden":"true"}),children]})}function Badge({tone,children}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("span",{class:"badge","data-tone":tone??"notice",
children})}function Verbatim({text}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("pre",{tabIndex:0,children:`
${text}`})}function Section({title,children}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("section",{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("h2",{children:title}),
children]})}function minuteOf(isoTime){return isoTime.replace(/T(\d\d:\d\d).*Z$/," $1 UTC")}function Header({kind,date,tone,title,lead,facts}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
FD)("header",{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("div",{class:"masthead",children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("span",{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("b",{children:"Railgate"})," ",kind]}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("span",{children:date})]}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("div",{class:"title",children:[
tone&&(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)(Mark,{tone}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("div",{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("\
h1",{children:title}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("p",{children:lead})]})]}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("dl",{class:"facts",children:facts.filter(fact=>fact.
value).map(definition)})]})}function Figures({figures,children}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("div",{class:"panel figures",children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("dl",{children:figures.map(definition)}),children]})}function definition({label,value,tone}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("div",{"data-tone":tone,children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("dt",{children:label}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("dd",{children:value})]})}const MIN_SHARE=.015;function Bar({parts}){const present=parts.filter(([,amount])=>amount>0);const minAmount=MIN_SHARE*
present.reduce((sum,[,amount])=>sum+amount,0);const total=present.reduce((sum,[,amount])=>sum+Math.max(amount,minAmount),0);const percent=amount=>`${(100*amount/total).toFixed(2)}%`;let end=0;return(0,
preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("svg",{class:"bar",role:"img","aria-label":present.map(([tone,amount,name=tone])=>`${amount} ${name}`).join(", "),children:present.map(([tone,amount])=>{
const[start,width]=[end,Math.max(amount,minAmount)];end+=width;return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("rect",{"data-tone":tone,x:percent(start),width:percent(width),y:"-50%",height:"\
200%"})})})}function Table({columns,rows}){return(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("div",{class:"panel table",children:(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.FD)("table",
{children:[(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("thead",{children:(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("tr",{children:columns.map(({title,kind})=>(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.
Y)("th",{scope:"col",class:kind,children:title}))})}),(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("tbody",{children:rows.map(row=>(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("tr",{
children:columns.map(({kind,cell},index)=>index?(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("td",{class:kind,children:cell(row)}):(0,preact_jsx_runtime__WEBPACK_IMPORTED_MODULE_0__.Y)("th",{
scope:"row",children:cell(row)}))}))})]})})}}),25600:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{I:function(){
return jsonLinePieces},M:function(){return jsonPieces}});var _lib_collections_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(34114);const TESTS_PER_PIECE=500;const NEW_LINE="\n    ";const[LINE_FEED,
SPACE]=[10,32];const cache=new WeakMap;function*jsonPieces({tests,...rest}){yield Buffer.from(`${JSON.stringify(rest,null,2).slice(0,-"\n}".length)},
  "tests": [`);yield*testPieces(tests);yield Buffer.from("\n  ]\n}\n")}function*jsonLinePieces({tests,...rest}){yield Buffer.from(`${JSON.stringify(rest).slice(0,-1)},"tests":[`);const pieces=[...testPieces(
tests)];cache.delete(tests);for(const piece of pieces)yield blankLineFeeds(piece);yield Buffer.from("]}")}function*testPieces(tests){const pieces=cache.get(tests)??[];cache.set(tests,pieces);for(const[
index,batch]of(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_0__.iv)(tests,TESTS_PER_PIECE).entries()){yield pieces[index]??=Buffer.from(batch.map((test,at)=>(index||at?",":"")+NEW_LINE+JSON.stringify(
test)).join(""))}}function blankLineFeeds(piece){for(let at=piece.indexOf(LINE_FEED);at>=0;at=piece.indexOf(LINE_FEED,at))piece[at]=SPACE;return piece}}),20509:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{AU:function(){return fold},DV:function(){return codeBlock},FV:function(){return escapeMarkdown},nf:function(){return link}});var node_util__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
57975);var node_util__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_util__WEBPACK_IMPORTED_MODULE_0__);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(10691);const ENTITIES={
"&":"&amp;","<":"&lt;",">":"&gt;"};const MARKUP=/[&<>\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;const BLOCK_START=/^(\d+(?=[.)])|(?=[#+=-]))/;const LINK_START=/@(?=\S)|#(?=\d)|\bgh-(?=\d)|\/(?=\/)|www(?=\.)|:(?=[\w+-]{1,60}:)/gi;
const ZERO_WIDTH_SPACE="&#8203;";const UNPRINTABLE=/[^\P{Cc}\t\n]|[\u202A-\u202E\u2066-\u2069]/gu;function escapeMarkdown(text,maxLength=200){const line=withoutControls((0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_1__.
S)(text,maxLength*10)).replace(/\s+/g," ");return(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_1__.S)(line.trim(),maxLength).replace(MARKUP,mark=>ENTITIES[mark]??`\\${mark}`).replace(BLOCK_START,"$1\\").
replace(LINK_START,`$&${ZERO_WIDTH_SPACE}`)}function codeBlock(text){const code=withoutControls(text);const longest=(code.match(/`+/g)??[]).reduce((max,run)=>Math.max(max,run.length),2);if(longest>=200)
return codeBlock(code.replace(/`{100}/g,"$& "));const fence="`".repeat(longest+1);return`${fence}text
${code}
${fence}`}function link(label,url){if(!url||!/^https?:\/\//i.test(url))return label;const percent=mark=>/[()]/.test(mark)?`%${mark.charCodeAt(0).toString(16)}`:encodeURI(mark);return`[${label}](${url.
replace(/[\s\p{Cc}()<>\\`|"]/gu,percent)})`}function fold(summary,markdown){return`<details><summary>${summary}</summary>

${markdown}

</details>`}function withoutControls(text){return(0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(/\r\n?/g,"\n").replace(UNPRINTABLE,"")}}),45635:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Hi:function(){return fitWithin},RR:function(){return listing},x_:function(){return foldedTogether}});var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
77598);var _escape_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(20509);const GAP="\n\n";const OMITTED_NOTE="_Some sections were cut to fit. See the full report._";const NOTE_BYTES=240;const sizeOf=block=>block?
Buffer.byteLength(block)+GAP.length:0;function fitWithin(limit,head,sections,foot){const available=limit-sizeOf(head)-sizeOf(foot)-sizeOf(OMITTED_NOTE);const shares=sections.map(render=>({render,bytes:sizeOf(
render(available/sections.length/3))}));let unused=shares.reduce((remaining,share)=>remaining-share.bytes,available);const blocks=shares.map(({render,bytes})=>{const block=render(bytes+unused-GAP.length);
unused+=bytes-sizeOf(block);return block});return`${[head,...blocks,blocks.includes("")?OMITTED_NOTE:"",foot].filter(Boolean).join(GAP)}
`}function foldedTogether(title,sections){const render=bytes=>{const share=(bytes-sizeOf((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__.AU)(title,"")))/sections.length-GAP.length;const blocks=sections.map(
section=>section(share));return blocks.includes("")?"":(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__.AU)(title,blocks.join(GAP))};return sections.length>0?[render]:[]}function listing(list){return list.items.
length>0?[bytes=>renderListing(list,bytes)]:[]}function renderListing(list,bytes){const items=list.items.slice(0,Math.min(list.maxItems??Infinity,Math.max(0,bytes)));const render=(entries,note2)=>{const body=[
list.frame(entries),note2].filter(Boolean).join(GAP);return list.foldedAs?(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__.AU)(list.foldedAs,body):body};const available=bytes-sizeOf(render([]));if(items.length===
list.items.length){const all=take(items,item=>list.full(item),available);const complete=all.length===items.length?render(all):"";if(complete&&Buffer.byteLength(complete)<=bytes)return complete}if(available<
NOTE_BYTES)return"";const full=take(items,item=>list.full(item),(available-NOTE_BYTES)/(list.brief?2:1));const remaining=full.reduce((rest,entry)=>rest-sizeOf(entry),available-NOTE_BYTES);const brief=take(
items.slice(full.length),item=>list.brief?.(item)??list.full(item),remaining);const shown=full.length+brief.length;const amount=some=>(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(some.reduce(
(sum,item)=>sum+(list.weight?.(item)??1),0));const omissions=[shown<list.items.length&&`${amount(items.slice(0,shown))} of ${amount(list.items)} ${list.noun} are shown`,brief.length>0&&`the last ${amount(
items.slice(full.length,shown))} have no details`];const note=`_Cut to fit: ${omissions.filter(Boolean).join(", and ")}. See the full report._`;return render(full.concat(brief),note)}function take(items,render,bytes){
const entries=[];for(const item of items){const entry=render(item);bytes-=sizeOf(entry);if(bytes<0)break;entries.push(entry)}return entries}}),40557:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{B:function(){return renderSummary}});var cut=__nccwpck_require__2(10691);var words=__nccwpck_require__2(77598);var model_build=__nccwpck_require__2(
59217);var render_findings=__nccwpck_require__2(11648);var report_words=__nccwpck_require__2(36008);var safeguards=__nccwpck_require__2(39349);var markdown_escape=__nccwpck_require__2(20509);var fit=__nccwpck_require__2(
45635);var collections=__nccwpck_require__2(34114);var render_causes=__nccwpck_require__2(4994);var missing_tests=__nccwpck_require__2(67992);var test_entry=__nccwpck_require__2(73943);;const PROBLEM_ICONS={
error:"\u274C",warning:"\u26A0\uFE0F",notice:"\u2139\uFE0F"};const OPEN_ENTRIES=10;function sectionsOf(report,findings){const others=(0,safeguards.$B)(report);const problems=level=>others.filter(problem=>problem.
level===level);const isPassed=report.verdict==="passed";return[isPassed?[]:safeguardList(report),problemList(problems("error")),...isPassed?[collapsedOverview(report)]:[gateTable(report),jobTable(report),
missingList(report)],...render_findings.II.map(group=>failures(group,findings[group],report)),...["fixed","recovered","unmapped"].map(group=>foldedTests(group,findings[group],report)),plannedChanges(report.
testrail.changes??[]),problemList(problems("warning").concat(problems("notice")))].flat()}function collapsedOverview(report){if(report.verdict!=="passed")return[];const parts=[[`Safeguards (${(0,safeguards.
NM)(report).length} logged)`,safeguardList(report)],[`Gates (${gateCounts(report)})`,gateTable(report)],[`Jobs (${(0,words.K9)((0,report_words.An)(report).length)})`,jobTable(report)],[(0,missing_tests.
Bv)(report),missingList(report)]];const present=parts.filter(([,sections])=>sections.length>0);return(0,fit.x_)((0,words.Bs)(present.map(([title])=>title)),present.flatMap(([,sections])=>sections))}function allGatesPassed(report){
return(0,safeguards.QI)(report).every(gate=>gate.verdict==="passed")}function gateCounts(report){const byOutcome=(0,collections.$z)((0,safeguards.QI)(report),report_words.SH);return[...byOutcome].map(
([outcome,gates])=>`${gates.length} ${outcome}`).join(", ")}function safeguardList(report){return(0,fit.RR)({items:(0,safeguards.NM)(report),noun:"safeguards",full:each=>`${report_words.sM[(0,report_words.
SH)(each)]} **${(0,markdown_escape.FV)(each.name)}**<br>${(0,markdown_escape.FV)(each.message,safeguards.P3)}`,frame:paragraphs})}function missingList(report){const title=(0,missing_tests.Bv)(report);
const isOpen=report.verdict==="passed"||(0,missing_tests.mQ)(report);const frame=lines=>{const rest=lines.slice(OPEN_ENTRIES);const more=rest.length>0?[(0,markdown_escape.AU)(`${(0,words.K9)(rest.length)}\
 more`,rest.join("\n"))]:[];return paragraphs([`#### ${title}`,lines.slice(0,OPEN_ENTRIES).join("\n"),...more])};return(0,fit.RR)({items:(0,missing_tests.N6)(report),noun:"tests",maxItems:100,full:test=>(0,
test_entry.X1)(test,report),...isOpen?{frame}:{frame:lines=>lines.join("\n"),foldedAs:title}})}function gateTable(report){return(0,fit.RR)({items:allGatesPassed(report)?[]:(0,safeguards.QI)(report),noun:"\
gates",full:gateRow,frame:rows=>["| | Gate | Actual | Limit |","|:-:|:--|--:|:--|",...rows].join("\n")})}function gateRow(gate){const outcome=(0,report_words.SH)(gate);const strong=text=>outcome==="fa\
iled"&&text?`**${text}**`:text;const name=strong((0,markdown_escape.FV)(gate.name))+(gate.reason?`<br>${(0,markdown_escape.FV)(gate.reason,300)}`:"");return`| ${report_words.sM[outcome]} | ${name} | ${strong(
(0,report_words.cF)(gate))} | ${(0,report_words.fv)(gate)} |`}function jobTable(report){const jobs=(0,report_words.An)(report);const rank=({verdict})=>["failed","warned","passed"].indexOf(verdict);return(0,
fit.RR)({items:jobs.toSorted((one,other)=>rank(one)-rank(other)),noun:"jobs",full:jobRow,frame:rows=>["| | Job | Tests | Result |","|:-:|:--|:--|:--|",...rows].join("\n")})}function jobRow(job){const name=(0,
markdown_escape.FV)(job.name)||"(no name)";const cells=[report_words.sM[job.verdict],job.verdict==="failed"?`**${name}**`:name,(0,report_words.O0)(job),(0,report_words.jz)(job)];return`| ${cells.join(
" | ")} |`}function failures(group,tests,report){const title=(0,render_findings.Yg)(group,tests);const causes={items:(0,render_causes.z)(tests),noun:"tests",weight:cause=>cause.tests.length,full:cause=>(0,
test_entry.sx)(cause,report),brief:cause=>(0,test_entry.mB)(cause,report),frame:paragraphs};if(group!=="newFailures"&&!tests[0]?.blocking)return(0,fit.RR)({...causes,foldedAs:title});const frame=entries=>{
const rest=entries.slice(OPEN_ENTRIES);const more=rest.length>0?[(0,markdown_escape.AU)(`${(0,words.K9)(rest.length)} more`,paragraphs(rest))]:[];return paragraphs([`#### ${title}`,...entries.slice(0,
OPEN_ENTRIES),...more])};return(0,fit.RR)({...causes,frame})}function foldedTests(group,tests,report){return(0,fit.RR)({items:tests,noun:"tests",maxItems:100,full:test=>(0,test_entry.n8)(test,report),
frame:lines=>lines.join("\n"),foldedAs:(0,render_findings.Yg)(group,tests)})}function plannedChanges(changes){return(0,fit.RR)({items:changes,noun:"changes",full:change=>`- ${(0,markdown_escape.FV)(change,
500)}`,frame:lines=>`#### What would change in TestRail

${lines.join("\n")}`})}function problemList(problems){return(0,fit.RR)({items:problems,noun:"problems",maxItems:20,full:({level,message})=>`${PROBLEM_ICONS[level]} ${(0,markdown_escape.FV)(message,1e3)}`,
frame:paragraphs})}function paragraphs(blocks){return blocks.join("\n\n")};function renderSummary(report,{limit,title="Railgate"}){const heading=`### ${report_words.sM[report.verdict]} ${(0,markdown_escape.
FV)(title,120)}: ${verdictPhrase(report)}`;if(report.stoppedBy!==void 0)return errorSummary(heading,report.stoppedBy,report);const counts=`**${(0,report_words.WN)(report.totals)}**`;const findings=(0,
render_findings.WX)(report);const totals=counts+(0,report_words.S5)(report.totals);const[links,compared]=[testRailLinks(report.testrail),comparison(report,findings)];const lines=(0,render_findings.Tb)(
findings)?[compared,(0,words.Bs)([totals,links])]:[(0,words.Bs)([totals,compared,links])];const head=[heading,...lines].filter(Boolean).join("\n\n");const[sections,foot]=[sectionsOf(report,findings),footer(
report)];const hasOnlyOverview=sections.length===1&&collapsedOverview(report).length>0;const summary=hasOnlyOverview?(0,fit.Hi)(limit,(0,words.Bs)([head,foot]),sections,""):(0,fit.Hi)(limit,head,sections,
foot);return Buffer.byteLength(summary)<=limit?summary:`${(0,report_words.Id)(report.verdict)}: ${counts}. _Cut to fit._
`}function errorSummary(heading,error,report){const others=report.problems.filter(({message})=>message!==error).slice(0,5);const blocks=[heading,"No gates were checked. Fix this error, and run the job\
 again:",(0,markdown_escape.DV)((0,cut.S)(error,4e3)),...others.map(({message})=>`${report_words.sM.warned} ${(0,markdown_escape.FV)(message,500)}`),footer(report)];return`${blocks.filter(Boolean).join(
"\n\n")}
`}function verdictPhrase(report){const reason=(0,report_words.s_)(report);if(!reason)return(0,report_words.Id)(report.verdict).toLowerCase();if(report.verdict==="warned")return`passed, but ${reason}`;
return reason===(0,report_words.VH)(report)?reason:`failed because ${reason}`}function comparison(report,findings){if(!report.baseline)return"";const against=`against ${(0,markdown_escape.nf)((0,markdown_escape.
FV)(report.baseline.name,80),report.baseline.url)}`;const changes=(0,words.ZH)((0,render_findings.Tb)(findings));return changes?`**${changes}** ${against} \xB7 ${(0,report_words.LU)(report)}`:`${(0,report_words.
LU)(report)} ${against}`}function testRailLinks(testrail){const pages=(testrail.plan?[testrail.plan]:testrail.runs).filter(page=>page.url);const links=(0,words.p_)(pages.map(({id,name,url})=>(0,markdown_escape.
nf)((0,markdown_escape.FV)(name,80)||String(id),url)),"and",3);if(testrail.status==="uploaded"&&links)return`TestRail: ${links}`;return(0,words.Bs)([(0,markdown_escape.FV)((0,report_words.YH)(testrail).
replace(/\.$/,""),300),links])}function footer(report){const{build,artifactUrl,pageUrl=artifactUrl}=report;const gates=(0,safeguards.QI)(report);const facts=(0,words.Bs)([report.verdict==="passed"&&gates.
length>0&&allGatesPassed(report)&&`${(0,words.U9)(gates.length,"gate")} passed`,(0,markdown_escape.FV)(build.environment,60),build.commit&&`Commit ${(0,markdown_escape.nf)((0,markdown_escape.FV)((0,model_build.
Fu)(build)),(0,model_build.Bg)(build))}`,build.url&&(0,markdown_escape.nf)(build.attempt>1?`Build, attempt ${build.attempt}`:"Build",build.url),pageUrl&&(0,markdown_escape.nf)("Full report",pageUrl),artifactUrl&&
artifactUrl!==pageUrl&&(0,markdown_escape.nf)("Download",artifactUrl)]);return facts&&`<sub>${facts}</sub>`}}),73943:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use s\
trict";__nccwpck_require__2.d(__webpack_exports__2,{RI:function(){return briefLine},Vb:function(){return nameOf},X1:function(){return missingLine},ks:function(){return caseLinks},mB:function(){return causeLine},
n8:function(){return testLine},sx:function(){return causeEntry}});var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(
77598);var _model_build_js__WEBPACK_IMPORTED_MODULE_9__=__nccwpck_require__2(59217);var _model_recording_js__WEBPACK_IMPORTED_MODULE_8__=__nccwpck_require__2(37570);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
44213);var _causes_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(4994);var _missing_tests_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(67992);var _report_words_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
36008);var _test_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(55786);var _escape_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(20509);const MAX_CASES=5;const MAX_TRACE_LENGTH=3e3;
const MAX_MESSAGE_LENGTH=240;const MAX_TESTS_PER_CAUSE=25;function causeEntry(cause,report){const{line,tests}=cause;if(!(0,_causes_js__WEBPACK_IMPORTED_MODULE_1__.y)(cause))return failureEntry(tests[0],
report);const lines=tests.slice(0,MAX_TESTS_PER_CAUSE).map(test=>testLine(test,report));const remaining=tests.length-lines.length;if(remaining>0)lines.push(`- and ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.
K9)(remaining)} more, in the full report`);const trace=(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.kY)(tests[0]);const quote=[(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)(line,MAX_MESSAGE_LENGTH),
(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.AU)("Tests",lines.join("\n")),hasMoreDetail(trace,line)&&(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.AU)("Trace of the first test",(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.
DV)((0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.k)(trace,MAX_TRACE_LENGTH)))].filter(Boolean);const facts=[(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.e3)(tests[0]),...(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.
LX)(tests).map(noteOf)];return`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.Bs)([`**${(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.t4)(tests)}**`,...facts])}
${blockQuote(quote.join("\n\n"))}`}function causeLine(cause,report){const{line,tests}=cause;return(0,_causes_js__WEBPACK_IMPORTED_MODULE_1__.y)(cause)?`- ${(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.
t4)(tests)}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)(line,MAX_MESSAGE_LENGTH)}`:testLine(tests[0],report)}function failureEntry(test,report){const text=(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.
kY)(test);const line=(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.Pu)(test);const quote=[(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)(line,MAX_MESSAGE_LENGTH),hasMoreDetail(text,line)&&(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.
AU)("Trace",(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.DV)((0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_7__.k)(text,MAX_TRACE_LENGTH)))];const quoted=quote.filter(Boolean).join("\n\n");const title=(0,
_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.Bs)([`**${nameOf(test)}**`,...factsOf(test,report)]);return quoted?`${title}
${blockQuote(quoted)}`:title}function hasMoreDetail(trace,line){return trace.trim()!==line||line.length>MAX_MESSAGE_LENGTH}function blockQuote(markdown){return markdown.split("\n").map(line=>line?`> ${line}`:
">").join("\n")}function testLine(test,report){return`- ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.Bs)([nameOf(test),...factsOf(test,report)])}`}function missingLine(test,report){const facts=[
(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)(test.priority??"",40),caseLinks(test,report),noteOf((0,_missing_tests_js__WEBPACK_IMPORTED_MODULE_2__.DQ)(test,report))];return`- ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.
Bs)([nameOf(test),...facts])}`}function briefLine(test,report){const facts=[(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)((0,_report_words_js__WEBPACK_IMPORTED_MODULE_3__.tq)(test,report),100),(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.
FV)(test.priority??"",40)];return`- ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.Bs)([nameOf(test),...facts,caseLinks(test,report)])}`}function nameOf(test){return(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.
FV)((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.fq)(test))||"(no name)"}function factsOf(test,report){return[(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.e3)(test),(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.
FV)((0,_report_words_js__WEBPACK_IMPORTED_MODULE_3__.tq)(test,report),100),(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)(test.priority??"",40),caseLinks(test,report),sourceLink(test,report),attachmentsLink(
test,report),...(0,_test_words_js__WEBPACK_IMPORTED_MODULE_4__.h$)(test).map(noteOf)]}function noteOf(note){return`_${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.FV)(note)}_`}function caseLinks({cases},{
testrail:{url}}){const links=cases.slice(0,MAX_CASES).map(id=>(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.nf)(`C${id}`,url&&(0,_model_recording_js__WEBPACK_IMPORTED_MODULE_8__.o)(url,"cases",id)));return links.
join(", ")+(cases.length>MAX_CASES?` and ${cases.length-MAX_CASES} more`:"")}function sourceLink(test,{build}){if(!test.file)return void 0;const name=test.file.split(/[/\\]/).at(-1);const label=(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.
FV)(`${name}${test.line?`:${test.line}`:""}`,80);return(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.nf)(label,test.inRepository?(0,_model_build_js__WEBPACK_IMPORTED_MODULE_9__.Hx)(build,test):void 0)}function attachmentsLink({
attachments,testId},report){const{testrail,artifactUrl,pageUrl=artifactUrl}=report;const noun=attachments.every(({name})=>/\.(png|jpe?g|gif|webp)$/i.test(name))?"screenshot":"attachment";const inReport=noun===
"screenshot"?pageUrl:artifactUrl;const url=testrail.url&&testId?(0,_model_recording_js__WEBPACK_IMPORTED_MODULE_8__.o)(testrail.url,"tests",testId):inReport;if(attachments.length===0||!url)return void 0;
return(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__.nf)(attachments.length===1?noun:(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_6__.U9)(attachments.length,noun),url)}}),67992:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Bv:function(){return missingHeading},DQ:function(){return missingReason},N6:function(){return missingTestsOf},mQ:function(){return missingAffectsVerdict}});
var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(77598);var _report_words_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(36008);function missingTestsOf({missing=[],priorities}){
const ranks=new Map(priorities.map((name,rank2)=>[name,rank2]));const rank=({priority})=>ranks.get(priority)??priorities.length;return missing.toSorted((one,other)=>rank(one)-rank(other))}function missingHeading({
missing=[]}){return`Missing tests (${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(missing.length)})`}function missingAffectsVerdict({gates}){return gates.some(({verdict,level,measure,safeguard})=>verdict===
"failed"&&level!=="log"&&(measure==="maxMissing"||safeguard==="missing-tests"))}function missingReason(test,report){return[test.reason,(0,_report_words_js__WEBPACK_IMPORTED_MODULE_0__.tq)(test,report),
test.configuration&&`(${test.configuration})`].filter(Boolean).join(" ")}}),36008:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{$p:function(){return driftOf},An:function(){return listedJobs},Id:function(){return verdictLabel},LU:function(){return driftText},O0:function(){return jobCounts},Pl:function(){return headline},S5:function(){
return durationText},SH:function(){return gateOutcome},VH:function(){return gatesReason},WN:function(){return countsText},YH:function(){return testRailSentence},cF:function(){return gateActual},fv:function(){
return gateLimit},jz:function(){return jobResult},sM:function(){return OUTCOME_ICONS},s_:function(){return verdictReason},tq:function(){return inJob}});var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
77598);var _safeguards_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(39349);const VERDICT_LABELS={passed:"Passed",warned:"Passed with warnings",failed:"Failed"};function verdictLabel(verdict){return VERDICT_LABELS[verdict]}
function verdictReason(report){const{verdict,totals,gates}=report;if(verdict==="passed")return void 0;if(report.stoppedBy!==void 0)return"an error stopped the job";const level=verdict==="failed"?"fail":
"warn";const commandFailed=gates.some(gate=>gate.safeguard==="test-command"&&gate.level===level);if(totals.total===0&&!commandFailed)return"no tests were found";const safeguard=totals.skipped===totals.
total&&level==="warn"?"every test was skipped":(0,_safeguards_js__WEBPACK_IMPORTED_MODULE_0__.D5)(report,level);return[safeguard,gatesReason(report)].filter(Boolean).join(", and ")||void 0}function gatesReason(report){
const gates=(0,_safeguards_js__WEBPACK_IMPORTED_MODULE_0__.QI)(report);const causes=gates.filter(gate=>gate.verdict==="failed"&&gateOutcome(gate)===report.verdict).length;if(!causes)return"";return`${gates.
length===1?"the gate":`${causes} of ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(gates.length,"gate")}`} ${report.verdict}`}function headline(report){const reason=verdictReason(report);return verdictLabel(
report.verdict)+(reason?`: ${reason}`:"")}function countsText({total,passed,failed,error,skipped,flaky}){if(total===0)return"0 tests";return[failed+error>0&&`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.
K9)(failed+error)} failed`,passed>0&&`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(passed)} passed${flaky>0?` (${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(flaky)} flaky)`:""}`,
skipped>0&&`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(skipped)} skipped`].filter(Boolean).join(", ")}function durationText({durationMs}){return durationMs>0?` in ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.
p0)(durationMs)}`:""}function driftOf({totals,baseline}){const before=baseline?.totals??totals;const signed=(change,format)=>change?(change>0?"+":"\u2212")+format(Math.abs(change)):"";const ran=totals.
total>totals.skipped&&before.total>0;const timed=totals.durationMs>0&&before.durationMs>0;const points=Math.round((totals.passRate-before.passRate)*100)/100;return{passRate:signed(ran?points:0,size=>(0,
_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(size,"point")),total:signed(totals.total-before.total,size=>(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(size,"test")),durationMs:signed(timed?
Math.round(totals.durationMs-before.durationMs):0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.p0)}}function driftText(report){const{passRate,total,durationMs}=driftOf(report);const parts=[passRate&&
`pass rate ${passRate}`,total,durationMs&&`duration ${durationMs}`];return parts.filter(Boolean).join(", ")||"same totals"}function listedJobs({jobs=[]}){return jobs.length>1?jobs:[]}function inJob({job},report){
return job&&listedJobs(report).length?`in ${job}`:""}function jobResult({verdict,incomplete}){return incomplete?"incomplete":verdict}function jobCounts({totals,incomplete}){return incomplete&&totals.total===
0?"no results":countsText(totals)}const OUTCOME_ICONS={passed:"\u2705",failed:"\u274C",warned:"\u26A0\uFE0F",logged:"\u2139\uFE0F",skipped:"\u2796"};const FAILED_OUTCOMES={fail:"failed",warn:"warned",
log:"logged"};function gateOutcome({verdict,level}){return verdict==="failed"?FAILED_OUTCOMES[level]:verdict}function gateLimit({bound,limit,unit}){return`${bound==="max"?"at most":"at least"} ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.
K9)(limit)}${unit}`}function gateActual({actual,unit}){return actual===null?"\u2013":`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.K9)(actual)}${unit}`}const TESTRAIL_SENTENCES={uploaded:"Reco\
rded in TestRail",partial:"Only some results reached TestRail",failed:"The results did not reach TestRail",off:"Not recorded in TestRail","dry-run":"Dry run: nothing was written to TestRail"};function testRailSentence({
status,reason}){const start=status==="failed"&&reason?"No results were read from TestRail":TESTRAIL_SENTENCES[status];return`${start}${reason?`: ${reason.replace(/\.$/,"")}`:""}.`}}),39349:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$B:function(){return otherProblems},D5:function(){return safeguardReason},NM:function(){return shownSafeguards},P3:function(){return MAX_SAFEGUARD_LENGTH},
QI:function(){return gatesWithoutSafeguards}});var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(77598);
const MAX_SAFEGUARD_LENGTH=3e3;const REASONS={"test-command":()=>"the test command failed","missing-results":()=>"results are missing","empty-results":()=>"some expected results were not found","missi\
ng-jobs":()=>"a shard or stage is incomplete","missing-tests":amount=>`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_0__.U9)(amount,"test")} of the baseline did not run`,"nothing-judged":()=>"the g\
ates had nothing to judge","unknown-priority":amount=>`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_0__.U9)(amount,"gate")} could not be decided`};const LEVELS=["fail","warn","log"];function gatesWithoutSafeguards({
gates}){return gates.filter(gate=>!gate.safeguard)}function shownSafeguards({gates}){return LEVELS.flatMap(level=>gates.filter(gate=>gate.safeguard&&gate.level===level)).map(({name,level,verdict,reason=""})=>({
name,level,verdict,message:(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_1__.k)(reason,MAX_SAFEGUARD_LENGTH)}))}function safeguardReason({gates},level){const first=gates.find(gate=>gate.safeguard&&gate.
level===level);return first?.safeguard&&REASONS[first.safeguard](first.actual??0)}function otherProblems(report){const safeguards=shownSafeguards(report);return report.problems.filter(problem=>!safeguards.
some(({message})=>message.includes(problem.message)))}}),86026:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{R:function(){
return alignColumns}});const WIDE=/[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]/g;function widthOf(text){return text.length+(text.match(WIDE)?.length??0)}function alignColumns(rows,maxWidth){
const widths=[];for(const row of rows){row.forEach(({text},column)=>widths[column]=Math.max(widths[column]??0,Math.min(maxWidth,widthOf(text))))}return rows.map(row=>row.map(({text,paint},column)=>(text&&
paint?paint(text):text)+" ".repeat(Math.max(0,(widths[column]??0)-widthOf(text)))).join("  ").trimEnd())}}),90994:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use stri\
ct";__nccwpck_require__2.d(__webpack_exports__2,{f:function(){return printableLines},g:function(){return printable}});var node_util__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(57975);var node_util__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_util__WEBPACK_IMPORTED_MODULE_0__);function printable(text){return(0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).replace(/[\p{Cc}\u2028-\u202E\u2066-\u2069]+/gu," ").
trim().replace(/^::/,": :").replaceAll("##[","## [")}function printableLines(text){return text.split(/\r?\n/).map(line=>(/^ */.exec(line)?.[0]??"")+printable(line)).join("\n")}}),79199:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{b:function(){return renderTerminal},g:function(){return renderVerdict}});var picocolors__WEBPACK_IMPORTED_MODULE_8__=__nccwpck_require__2(57336);
var picocolors__WEBPACK_IMPORTED_MODULE_8___default=__nccwpck_require__2.n(picocolors__WEBPACK_IMPORTED_MODULE_8__);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_11__=__nccwpck_require__2(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__=__nccwpck_require__2(
77598);var _model_report_js__WEBPACK_IMPORTED_MODULE_12__=__nccwpck_require__2(55235);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);var _causes_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
4994);var _findings_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(11648);var _missing_tests_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(67992);var _report_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
36008);var _safeguards_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(39349);var _test_words_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(55786);var _columns_js__WEBPACK_IMPORTED_MODULE_9__=__nccwpck_require__2(
86026);var _printable_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(90994);const MIN_WIDTH=40;const MAX_LISTED={newFailures:20,stillFailing:10,blocking:20,otherFailures:10};const DEFAULT_MAX_LISTED=5;
const MAX_TESTS_PER_CAUSE=3;const MAX_MISSING=10;const OUTCOME_STYLES={passed:{symbol:"\u2713",color:"green"},failed:{symbol:"\u2717",color:"red"},warned:{symbol:"!",color:"yellow"},logged:{symbol:"i",
color:"dim"},skipped:{symbol:"-",color:"dim"}};function renderTerminal(report,options){const screen=screenFor(options);const preview=options.dryRun||report.testrail.status==="dry-run"?[dryRunTable(report,
screen),changes(report,screen)]:[];const findings=(0,_findings_js__WEBPACK_IMPORTED_MODULE_2__.WX)(report);const ending=[...comparison(report,findings),...verdict(report,screen)];const overview=[safeguards,
gates,jobs,missingTests].map(render=>render(report,screen));return[...preview,...overview,...groups(findings,report,screen),ending].filter(lines=>lines.length>0).map(lines=>lines.join("\n")).join("\n\n")}
function renderVerdict(report,options){const screen=screenFor(options);const withFailedGates={...report,gates:report.gates.filter(gate=>gate.verdict==="failed")};const missing=(0,_missing_tests_js__WEBPACK_IMPORTED_MODULE_3__.
mQ)(report)?missingTests(report,screen):[];return[...safeguards(report,screen),...gates(withFailedGates,screen),...missing,...verdict(report,screen)].join("\n")}function screenFor({color,width}){return{
colors:picocolors__WEBPACK_IMPORTED_MODULE_8___default().createColors(color),width:Math.max(MIN_WIDTH,width)}}function block(title,lines,{colors}){return lines.length?[colors.bold(title)].concat(lines.
map(line=>`  ${line}`)):[]}function dryRunTable({tests},screen){if(!tests.length)return[];const{dim,red,yellow}=screen.colors;const head=["Test","Case","Status"].map(text=>({text,paint:dim}));const rows=tests.
map(test=>[{text:(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.fq)(test))},{text:caseText(test)||"-",paint:test.unmapped?yellow:void 0},test.postedAs?
{text:(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(test.postedAs),paint:(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)?red:void 0}:{text:`${test.status}, not posted`,paint:dim}]);return block(
"Dry run",(0,_columns_js__WEBPACK_IMPORTED_MODULE_9__.R)([head,...rows],Math.max(20,screen.width-34)),screen)}function caseText({cases,newCase,unmapped}){const ids=(0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.
Nu)({cases});if(unmapped&&!newCase)return ids?`unmapped (${ids})`:"unmapped";return ids||(newCase?"new":"")}function changes({testrail},screen){return block("What would change in TestRail",testrail.changes?.
map(change=>`- ${(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(change)}`)??[],screen)}function safeguards(report,screen){const lines=(0,_safeguards_js__WEBPACK_IMPORTED_MODULE_5__.NM)(report).flatMap(
safeguard=>{const outcome=(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.SH)(safeguard);const{symbol,color}=OUTCOME_STYLES[outcome];const title=`${screen.colors[color](`${symbol} ${outcome}`)}  ${(0,
_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(safeguard.name)}`;const own=report.problems.reduce((text2,{message})=>text2.replace(message,""),safeguard.message).trim();const text=own.replace(/(^| )… and [\d,]+ more\.$/,
"").trim();return text?[title,`  ${(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(text)}`]:`${title} ${screen.colors.dim("(see below)")}`});return block("Safeguards",lines,screen)}function missingTests(report,screen){
const tests=(0,_missing_tests_js__WEBPACK_IMPORTED_MODULE_3__.N6)(report);const lines=tests.slice(0,MAX_MISSING).flatMap(test=>{const facts=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__.Bs)([(0,
_missing_tests_js__WEBPACK_IMPORTED_MODULE_3__.DQ)(test,report),test.priority??"No priority",(0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.Nu)(test)]);return[`- ${fitToWidth((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.
fq)(test),screen)}`,`  ${screen.colors.dim(fitToWidth(facts,screen))}`]});return block((0,_missing_tests_js__WEBPACK_IMPORTED_MODULE_3__.Bv)(report),[...lines,...more(tests.length-MAX_MISSING,screen)],
screen)}function gates(report,screen){const{colors}=screen;const shown=(0,_safeguards_js__WEBPACK_IMPORTED_MODULE_5__.QI)(report);const rows=shown.map(gate=>{const outcome=(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.
SH)(gate);const{symbol,color}=OUTCOME_STYLES[outcome];return[{text:`${symbol} ${outcome}`,paint:colors[color]},{text:(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(gate.name)},{text:(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.
cF)(gate),paint:colors.bold},{text:(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.fv)(gate),paint:colors.dim}]});const lines=(0,_columns_js__WEBPACK_IMPORTED_MODULE_9__.R)(rows,screen.width/2).flatMap(
(line,index)=>{const reason=shown[index]?.reason;return reason?[line,colors.dim(`  ${(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(reason)}`)]:line});return block("Gates",lines,screen)}function jobs(report,screen){
const rows=(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.An)(report).map(job=>{const{symbol,color}=OUTCOME_STYLES[job.verdict];return[{text:`${symbol} ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.
jz)(job)}`,paint:screen.colors[color]},{text:fitToWidth(job.name,screen)},{text:(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.O0)(job)}]});return block("Jobs",(0,_columns_js__WEBPACK_IMPORTED_MODULE_9__.
R)(rows,screen.width/2),screen)}function groups(findings,report,screen){const render=(group,causes,entry)=>{const shown=causes.slice(0,MAX_LISTED[group]??DEFAULT_MAX_LISTED);const remaining=shown.reduce(
(rest,{tests})=>rest-tests.length,findings[group].length);return block((0,_findings_js__WEBPACK_IMPORTED_MODULE_2__.Yg)(group,findings[group]),[...shown.flatMap(entry),...more(remaining,screen)],screen)};
return[..._findings_js__WEBPACK_IMPORTED_MODULE_2__.II.map(group=>render(group,(0,_causes_js__WEBPACK_IMPORTED_MODULE_1__.z)(findings[group]),cause=>(0,_causes_js__WEBPACK_IMPORTED_MODULE_1__.y)(cause)?
sharedCause(cause,report,screen):failure(cause.tests[0],report,screen))),...["fixed","recovered"].map(group=>render(group,findings[group].map(test=>({line:"",tests:[test]})),({tests})=>passing(tests[0],
screen)))]}function fitToWidth(text,{width}){return(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_11__.S)((0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(text),width-4)}function more(remaining,{colors}){
return remaining>0?[colors.dim(`\u2026 and ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__.K9)(remaining)} more`)]:[]}function markOf(test,{colors}){const{symbol,color}=OUTCOME_STYLES[!(0,_model_report_js__WEBPACK_IMPORTED_MODULE_12__.
h)(test)?"skipped":(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)?"failed":"warned"];return colors[color](symbol)}function noteLines(notes,{colors}){return notes.map(note=>`  ${colors.yellow(
(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(note))}`)}function passing(test,screen){const name=fitToWidth((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.fq)(test),screen);return[`${screen.colors.
green(OUTCOME_STYLES.passed.symbol)} ${name}`,...noteLines((0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.h$)(test),screen)]}function sharedCause({line,tests},report,screen){const names=tests.slice(0,
MAX_TESTS_PER_CAUSE).map(test=>screen.colors.dim(fitToWidth((0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__.Bs)([`- ${(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.fq)(test)}`,(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.
tq)(test,report)]),screen)));return[`${markOf(tests[0],screen)} ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__.Bs)([(0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.t4)(tests),(0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.
e3)(tests[0])])}`,...noteLines((0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.LX)(tests),screen),...[fitToWidth(line,screen),...names,...more(tests.length-names.length,screen)].map(text=>`  ${text}`)]}
function failure(test,report,screen){const{colors}=screen;const location=(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.vz)(test);const facts=(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)((0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__.
Bs)([(0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.e3)(test),(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.tq)(test,report),test.priority??"No priority",caseText(test),location]));const message=fitToWidth(
(0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.Pu)(test),screen);return[`${markOf(test,screen)} ${fitToWidth((0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.fq)(test),screen)}`,`  ${colors.dim(facts)}`,
...noteLines((0,_test_words_js__WEBPACK_IMPORTED_MODULE_6__.h$)(test),screen),...message?[`  ${message}`]:[]]}function comparison(report,findings){if(!report.baseline)return[];const changes2=(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_10__.
Bs)([(0,_findings_js__WEBPACK_IMPORTED_MODULE_2__.Tb)(findings),(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.LU)(report)]);return[(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(`Against ${report.
baseline.name}: ${changes2}`)]}function verdict(report,{colors}){const{testrail}=report;const{symbol,color}=OUTCOME_STYLES[report.verdict];const pages=[testrail.plan,...testrail.runs].filter(page=>Boolean(
page?.url));return[`${colors.bold(colors[color](`${symbol} ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.Pl)(report)}`))} \xB7 ${(0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.WN)(report.totals)}`,
...testrail.status==="uploaded"&&pages.length?[]:[(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)((0,_report_words_js__WEBPACK_IMPORTED_MODULE_4__.YH)(testrail))],...pages.map(page=>`TestRail ${page===
testrail.plan?"plan":"run"} "${(0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(page.name)}": ${colors.cyan((0,_printable_js__WEBPACK_IMPORTED_MODULE_7__.g)(page.url))}`)]}}),55786:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{LX:function(){return sharedNotes},Nu:function(){return caseIds},Pu:function(){return failureLine},e3:function(){return blockingNote},h$:function(){
return notesOf},hW:function(){return CHANGE_LABELS},kY:function(){return failureText},t4:function(){return sameCauseText}});var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(77598);
var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);const CHANGE_LABELS={new:"new","still-failing":"still failing",fixed:"fixed"};function blockingNote({blocking,change}){return blocking&&
change?"blocking":""}function notesOf(test){const{known,flips,greenFor}=test;if(!known&&!flips&&!greenFor)return[];const notes=[known&&(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)&&knownNote(
known),flips&&flipsNote(flips),greenFor&&`passed ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(greenFor,"build")} in a row`];return notes.filter(note=>typeof note==="string")}function sharedNotes(tests){
const[first=[],...others]=tests.map(notesOf);return first.filter(note=>others.every(notes=>notes.includes(note)))}function knownNote({defects,until,expired}){const known=`known failure${defects?` ${defects}`:
""}`;if(expired)return`${known} expired${until?` after ${until}`:""}, so it counts again`;return known+(until?`, until ${until}`:"")}function flipsNote({failed,flaky,of,branch}){const builds=`of the l\
ast ${of}${branch&&` on ${branch}`}`;if(!failed)return`needed a retry in ${flaky} ${builds}`;return`failed ${failed} ${builds}${flaky?`, and needed a retry in ${flaky}`:""}`}function caseIds({cases}){
return cases.map(id=>`C${id}`).join(", ")}function sameCauseText(tests){return`${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(tests.length,"test")} with the same cause`}function failureOf(test){
return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)?test:test.attempts.filter(_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6).at(-1)??test}function failureLine(test){const{message,details}=failureOf(
test);return(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.TM)(message)||(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.TM)(details)}function failureText(test){const{message,details}=failureOf(
test);const parts=details.includes(message.trim())?[details]:[message,details];return parts.map(withoutBlankEnds).filter(Boolean).join("\n\n")}function withoutBlankEnds(text){const first=text.search(/\S/);
return first<0?"":text.slice(text.lastIndexOf("\n",first)+1).trimEnd()}}),38050:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{F9:function(){return embedded},jT:function(){return fromDataUri},q:function(){return linked}});var _lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(56494);const EXTENSIONS=new Map(
[["jpeg","jpg"],["svg+xml","svg"],["plain","txt"],["markdown","md"],["javascript","js"]]);const DATA_URI=/^data:([^;,]{0,100})(?:;[^;,]{1,100}){0,5};base64,/i;function linked(path){return{name:(0,_lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_0__.
M)(path)||path,path}}function embedded(title,mediaType,base64){const subtype=/\/([\w.+-]+)/.exec(mediaType)?.[1]?.toLowerCase()??"";const extension=EXTENSIONS.get(subtype)??(/^[a-z\d]{2,4}$/.test(subtype)?
subtype:"bin");const name=title.trim().replace(/[\\/\p{Cc}]/gu,"-")||"attachment";return{name:/\.[a-z][a-z\d]{1,3}$/i.test(name)?name:`${name}.${extension}`,base64}}function fromDataUri(title,uri){const[
head,mediaType=""]=DATA_URI.exec(uri)??[];return head?embedded(title,mediaType,uri.slice(head.length)):void 0}}),99408:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use\
 strict";__nccwpck_require__2.d(__webpack_exports__2,{o:function(){return baselineFromFile}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _job_baseline_source_js__WEBPACK_IMPORTED_MODULE_7__=__nccwpck_require__2(11776);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(97268);var _lib_json_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
18453);var _lib_text_decode_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(44205);var _model_build_summary_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(89288);var _saved_report_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(
45026);async function baselineFromFile(job){const source=(0,_job_baseline_source_js__WEBPACK_IMPORTED_MODULE_7__.f)(job);return source.kind==="file"?readBaseline(source.path,job):void 0}async function readBaseline(path,{
cwd,build}){const bytes=await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,path)).catch(()=>void 0);if(!bytes)return{reason:`${path}\
 does not exist.`};const tests=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.JD)(parseReport((0,_lib_text_decode_js__WEBPACK_IMPORTED_MODULE_4__.g)(bytes),path).tests).map(saved=>({...(0,_saved_report_js__WEBPACK_IMPORTED_MODULE_6__.
k5)(saved,build),cases:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.Te)(saved.cases).map(_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.nM),priority:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.Qq)(saved.priority)||
null,unmapped:saved.unmapped===true,job:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.Qq)(saved.job)||void 0,configuration:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.Qq)(saved.configuration)||void 0,
quarantined:saved.quarantined===true,...saved.known!==void 0&&{known:{expired:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_3__.OA)(saved.known).expired===true}}}));const hasVariants=tests.some(({job,configuration})=>job??
configuration);return{baseline:{name:path,...(0,_model_build_summary_js__WEBPACK_IMPORTED_MODULE_5__.S$)(tests,hasVariants),tests,hasVariants}}}function parseReport(json,path){try{const report=(0,_saved_report_js__WEBPACK_IMPORTED_MODULE_6__.
Ju)(JSON.parse(json));if(report)return report}catch(error){if(error instanceof _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo)throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`baseline: ${path}\
 ${error.message}`)}throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`baseline: ${path} is not a valid Railgate report. Use the report.json of an earlier build.`)}}),27853:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{NB:function(){return idsInValue},aU:function(){return findIds},gN:function(){return bareIdFinder},hG:function(){return parseIdList},ne:function(){
return BUILT_IN_PATTERNS}});const NUMBER=String.raw`(0*[1-9]\d{0,8})(?![\p{L}\p{N}]|\.\d)`;const WORD_START=String.raw`(?<![\p{L}\p{N}#])@?`;const BUILT_IN_PATTERNS=[idPattern(/C\d/,String.raw`(?<![A-Z\d](?<!\bC\d{1,9})-)${WORD_START}C${NUMBER}`),
idPattern(/c\d{3}/,String.raw`(?:(?<=[_[])|${WORD_START}(?<=@)|^(?=c\d+(?:_|$)))c(?=\d{3})${NUMBER}`),idPattern(/(?:tc|case)[-_]\d/i,String.raw`${WORD_START}(?:tc|testcase)[-_]${NUMBER}`),idPattern(/estC\d{3}/,
String.raw`(?=C\d{3})(?<=(?<![\p{L}\p{N}])[Tt]est(?:C\d{3,9}){0,9})C(0*[1-9]\d{0,8})(?=\p{Lu}\p{Ll}|C\d{3}|[^\p{L}\p{N}]|$)`),idPattern(/testrail/i,String.raw`${WORD_START}testrail[-_]?(?:case[-_]?)?id ?[=:] ?C?${NUMBER}`),
idPattern(/id-\d/i,String.raw`(?<![\p{L}\p{N}](?<!test)[-_/])${WORD_START}id-(?!\d{8}-[\da-f]{4}-)${NUMBER}`)];function idPattern(prefilter,source){const exact=new RegExp(source,`gu${prefilter.flags}`);
return text=>{if(!prefilter.test(text))return[];const found=[];for(let match;match=exact.exec(text);){found.push({id:Number(match[1]),start:match.index,end:exact.lastIndex})}return found}}function findIds(text,patterns){
if(!/\d/.test(text))return[];const found=[];for(const pattern of patterns)for(const id of pattern(text))found.push(id);return found.length<2?found:found.sort((one,other)=>one.start-other.start)}function parseIdList(text){
const words=text.split(/[\s,;[\]'"]+/).filter(Boolean);const ids=words.map(word=>Number(/^@?(?:C|TC[-_])?(\d{1,10})$/i.exec(word)?.[1]));return ids.length&&ids.every(id=>id>0)?[...new Set(ids)]:void 0}
function idsInValue(text,patterns){return parseIdList(text)??findIds(text,patterns).map(({id})=>id)}function bareIdFinder(tests){const numbers=new Map;for(const{name,classname}of tests){for(const{id}of bareNumbers(
name))numbers.set(classname,(numbers.get(classname)??new Set).add(id))}const lastIndexes=new Map;for(const[classname,seen]of numbers){let last=0;while(seen.has(last+1))last++;lastIndexes.set(classname,
last)}return({name,classname})=>bareNumbers(name).filter(({id,start,end})=>{const looksLikeId=id>=1e3||id>=10&&(start===0||end===name.length);return looksLikeId&&id>(lastIndexes.get(classname)??0)})}const BARE_NUMBERS=/(?<!\S)(?:\[\d{1,9}\])+|(?=\[\d{4})(?<=^test\w{0,200}\[(?:[^[\]]{1,200}-)?)(?:\[\d{4,9}\])+(?![,\w])/g;
function bareNumbers(name){if(!name.includes("["))return[];return[...name.matchAll(BARE_NUMBERS)].flatMap(({0:brackets,index:start})=>(brackets.match(/\d+/g)??[]).map(digits=>({id:Number(digits),start,
end:start+brackets.length})))}}),552:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{VB:function(){return markedPaths},
dI:function(){return applyConventions},n8:function(){return ATTACHMENT_MARKER}});var _attachments_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(38050);const STEP_PROPERTY=/^testrail_result_step/i;
const ATTACHMENT_PROPERTY=/^testrail_attachment/i;const TAG_PROPERTY=/^(?:tags?|cmake_labels)$/i;const ATTACHMENT_MARKER=/\[\[ATTACHMENT\|([^\n|]{1,1024}?)(?:\|[^\n]{0,1024}?)?\]\](?!\])/g;const TAG_WORD=/(?<![^\s([,])@([\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_:.=/-]*[\p{L}\p{M}\p{N}_])?)/gu;
const STEP_STATUSES=["passed","failed","error","skipped","untested"];function applyConventions(test){const paths=markedPaths(test.output);const tags=test.name.includes("@")?Array.from(test.name.matchAll(
TAG_WORD),([,tag=""])=>tag):[];const others=[];for(const property of test.properties){const{name,value}=property;if(STEP_PROPERTY.test(name))test.steps.push(toStep(value));else if(ATTACHMENT_PROPERTY.
test(name))paths.push(value);else others.push(property);if(TAG_PROPERTY.test(name))for(const tag of value.split(/[,;\n]|\s(?=@)/))tags.push(tag)}if(others.length<test.properties.length)test.properties=
others;if(paths.length)test.attachments=test.attachments.concat(distinct(paths).map(_attachments_js__WEBPACK_IMPORTED_MODULE_0__.q));if(tags.length||test.tags.length)test.tags=distinct(test.tags.concat(
tags).map(bareTag))}function markedPaths(output){return output?Array.from(output.matchAll(ATTACHMENT_MARKER),([,path=""])=>path.trim()):[]}function toStep(value){const colon=value.indexOf(":");const word=value.
slice(0,Math.max(0,colon)).trim().toLowerCase();const status=STEP_STATUSES.find(known=>known===word);return status?{name:value.slice(colon+1).trim(),status}:{name:value,status:"untested"}}function bareTag(tag){
return tag.trim().replace(/^@/,"")}function distinct(values){return[...new Set(values)].filter(Boolean)}}),87602:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use stric\
t";__nccwpck_require__2.d(__webpack_exports__2,{UG:function(){return streamedDocuments},dm:function(){return interpretationsOf},ez:function(){return firstSyntax}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
97268);var _lib_json_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(18453);var _json_values_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(12815);var _xml_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
28301);const TAP_START=/^(?:\x1b\[[\d;]*m)*(?:TAP version \d+|1\.\.\d+(?: *#.*)?$|(?:not )?ok \d+(?: |$)|not ok(?: |$)|Bail out!)/m;function*interpretationsOf(text){if(!/[^\s\0]/.test(text))throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo("is empty. Check that the test tool finished.");const syntax=firstSyntax(text);if(!syntax&&isJson(text))return;if(!syntax){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo('does not contain\
 XML, JSON or TAP. Define its format under "formats" in the rules file, or exclude it with a "!" glob.')}if(syntax==="tap")yield[{kind:"tap",text}];if(syntax==="xml")yield(0,_xml_js__WEBPACK_IMPORTED_MODULE_3__.
NO)(text).map(root=>({kind:"xml",root}));if(syntax!=="json")return;const{values,log}=(0,_json_values_js__WEBPACK_IMPORTED_MODULE_2__.u0)(text);yield[{kind:"events",events:values.flat().filter(_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Gv),log}];yield values.map(value=>({kind:"json",value}));if(firstSyntax(log))yield*interpretationsOf(log)}async function streamedDocuments(read){const[head=""]=read();if(firstSyntax(head)!=="xml")return void 0;
const{streamXml}=await Promise.all([__nccwpck_require__2.e(175),__nccwpck_require__2.e(800),__nccwpck_require__2.e(141)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,28178));return(await streamXml(
read()))?.map(root=>({kind:"xml",root}))}function firstSyntax(text){const starts=[["xml",_xml_js__WEBPACK_IMPORTED_MODULE_3__.$P],["json",_json_values_js__WEBPACK_IMPORTED_MODULE_2__.op],["tap",TAP_START]];
for(const part of[text.slice(0,text.indexOf("\n",4096)+1||4096),text]){const found=starts.map(([syntax,start])=>({syntax,at:part.search(start)})).filter(({at})=>at>=0);if(found.length)return found.sort(
(a,b)=>a.at-b.at)[0]?.syntax}return void 0}function isJson(text){try{return typeof JSON.parse(text)==="object"}catch{return false}}}),1960:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$6:function(){return textAt},BC:function(){return addComment},DG:function(){return descendants},De:function(){return childrenNamed},Z0:function(){
return elementsAt},jf:function(){return child}});function addComment(parent,comment){if(parent.name==="testsuites")(parent.comments??=[]).push(comment)}function childrenNamed(parent,...names){return parent.
children.filter(({name})=>names.includes(name))}function child(parent,name){return parent.children.find(element=>element.name===name)}function descendants(parent,name,found=[]){for(const element of parent.
children){if(element.name===name)found.push(element);descendants(element,name,found)}return found}function elementsAt(parent,...path){return path.reduce((level,name)=>level.flatMap(element=>childrenNamed(
element,name)),[parent])}function textAt(parent,...path){const text=path.reduce((element,name)=>element&&child(element,name),parent)?.text;return text?.trim()?text:""}}),13689:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{DI:function(){return tooDeep},lr:function(){return MAX_DEPTH},qG:function(){return cutOff}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
97268);const MAX_DEPTH=500;function cutOff(){return new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("is cut off. Check that the test tool finished before this step started.")}function tooDeep(what){
return new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`has ${what} nested deeper than the limit of ${MAX_DEPTH} levels. Use fewer levels of nested suites.`)}}),58324:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$A:function(){return isAllureResult},SN:function(){return allureTest},WA:function(){return allureAttachments},iT:function(){return allure},kK:function(){
return allureOutcome}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
var _lib_json_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(18453);var _model_test_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(44213);var _js_results_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
8859);const STATUSES=new Map([["passed","passed"],["failed","failed"],["broken","error"],["skipped","skipped"]]);const SUITE_LABELS=["parentSuite","suite","subSuite"];const NOT_A_PROPERTY=/^(?:_.*|parentSuite|suite|subSuite|package|testClass|testMethod|titlePath|host|thread)$/;
const FILE_IN_NAME=/^(?:[^:#]+:)??([^:#]+\.(?:[cm]?[jt]sx?|feature))(?::(\d+):\d+$|[:#])/;const allure={name:"Allure",kind:"json",recognizes:({value})=>isAllureResult((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
OA)(value)),read:({value})=>[allureTest((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.OA)(value))]};function isAllureResult(value){if(!("uuid"in value)||!("name"in value)||"children"in value)return false;
return"historyId"in value||"status"in value&&["fullName","stage","labels","start"].some(key=>key in value)}function allureTest(result){const labels=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(result.
labels).map(({name,value})=>({name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(name),value:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(value)}));const label=name=>labels.findLast(each=>each.
name===name)?.value??"";const parameters=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(result.parameters).filter(({excluded,mode})=>!excluded&&!/masked|hidden/i.test((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(mode)));const project=parameters.find(({name})=>name==="Project"&&label("framework")==="playwright");const suite=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Te)(SUITE_LABELS.flatMap(name=>label(name).
split(" > "))).filter(name=>name!==project?.value);const fullName=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(result.fullName);const[,file,line]=FILE_IN_NAME.exec(fullName.slice(0,1e3))??[];const pythonClass=file?
"":/^([\w.]+)#/.exec(fullName)?.[1]??"";return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__.j7)({name:rowName((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(result.name),parameters.filter(each=>each!==
project)),classname:label("testClass")||pythonClass||[...new Set((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Te)([file,...suite]))].join(" > "),suite,...allureOutcome(result),properties:[...labels.filter(
({name})=>name&&!NOT_A_PROPERTY.test(name)),...(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(result.links).map(linkProperty),...project?[{name:"project",value:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(project.value)}]:[]],steps:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(result.steps).filter(step=>step.status||!(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(step.attachments).length).map(
toStep),attachments:allureAttachments(result),description:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(result.description)||void 0,file,line:Number(line)||void 0})}function rowName(name,parameters){
if(!parameters.length||/^\[\d+\]|\S\[.*\]$/.test(name.slice(-1e3)))return name;return`${name} [${parameters.map(({name:name2,value})=>`${(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(name2)}=${(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(value)}`).join(", ")}]`}function allureOutcome({status:written,statusDetails,start,stop}){const status=STATUSES.get((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(written).toLowerCase());const{message,
trace}=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.OA)(statusDetails);return{status:status??"error",durationMs:start?Math.max(0,(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.nM)(stop)-(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
nM)(start)):0,message:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(message)||(status?"":(0,_js_results_js__WEBPACK_IMPORTED_MODULE_3__.lj)(written)),details:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(trace)}}function toStep(step){const{status,message}=allureOutcome(step);if(!step.status)return{name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(step.name),status:"untested"};return{name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(step.name),status,...message?{message}:{}}}function linkProperty({type,name,url}){const[shown,address]=[(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(name).trim(),(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(url).trim()];const value=shown||address;const isId=/^C\d+$/i.test(value)||/^\d+$/.test(value)&&!address.includes("://");const id=/\/cases\/view\/C?(\d+)/i.exec(address)?.[1]??(isId?value:void 0);return id&&
/^(?:tms|test_case)$/.test((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(type))?{name:"test_id",value:id}:{name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(type)||"link",value}}function allureAttachments({
attachments,steps}){const own=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(attachments).flatMap(({name,source})=>{const path=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(source);const title=(0,
_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(name).trim().replace(/[\\/\p{Cc}]/gu,"-")||"attachment";const extension=node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path);return path?{name:title.
endsWith(extension)?title:title+extension,path}:[]});return(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(steps).flatMap(allureAttachments).concat(own)}}),62122:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{L3:function(){return numberRows},lj:function(){return scenarioTest},s6:function(){return LOG_TYPE},sG:function(){return outcomeOf}});var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
44213);var _attachments_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(38050);const LOG_TYPE="text/x.cucumber.log+plain";const STEP_STATUSES=new Map([["passed","passed"],["failed","failed"],["sk\
ipped","skipped"],["untested","untested"]]);const FRAME=/^\s+at \S|^\S+:\d+(?::in |$)/;function scenarioAutomationId(scenario){return[scenario.feature,...scenario.featureTags,...scenario.tags,scenario.
name].join(".")}function scenarioTest(scenario){const{feature,name,embeddings}=scenario;const logs=embeddings.filter(({mediaType})=>mediaType===LOG_TYPE);return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.
j7)({name,classname:feature,suite:feature?[feature]:[],...outcomeOf(scenario.steps),tags:scenario.featureTags.concat(scenario.tags),properties:[{name:"automation_id",value:scenarioAutomationId(scenario)}],
steps:scenario.steps.filter(step=>!step.isHook||(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)({status:statusOf(step)})).map(toStep),attachments:embeddings.filter(({mediaType})=>mediaType!==LOG_TYPE).
map(file=>(0,_attachments_js__WEBPACK_IMPORTED_MODULE_1__.F9)(file.name,file.mediaType,file.base64)),description:scenario.description.replace(/^[ \t]+/gm,"").trim()||void 0,output:logs.map(({base64})=>Buffer.
from(base64,"base64").toString()).join("\n")||void 0,file:scenario.uri.replace(/^(?:classpath:\/?|file:(?:\/\/)?)/,"")||void 0,line:scenario.line})}function numberRows(tests){const linesByName=new Map;
const keyOf=({file,classname,name})=>[file,classname,name].join("\0");for(const test of tests)linesByName.set(keyOf(test),(linesByName.get(keyOf(test))??new Set).add(test.line??0));const numbers=new Map;
for(const[key,lines]of linesByName){if(lines.size<2)continue;const ordered=[...lines].sort((a,b)=>a-b);ordered.forEach((line,index)=>numbers.set(`${key}\0${line}`,index+1))}return tests.map(test=>{const number=numbers.
get(`${keyOf(test)}\0${test.line??0}`);return number?{...test,name:`${test.name} (example ${number})`}:test})}function outcomeOf(steps){const durationMs=Math.round(steps.reduce((sum,step)=>sum+Math.max(
0,step.durationMs),0)*1e3)/1e3;const failures=steps.filter(step=>(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)({status:statusOf(step)}));const[first]=failures;if(first){const status=statusOf(first)===
"failed"?"failed":"error";const details=failures.filter(({error})=>error).map(({name,error})=>`${name}
${error}`);return{status,durationMs,message:reasonOf(first),details:details.join("\n\n")}}const skipped=steps.find(step=>statusOf(step)!=="passed");return{status:skipped?"skipped":"passed",durationMs,
message:causeIn(skipped?.error??""),details:""}}function statusOf({status,isHook}){const known=STEP_STATUSES.get(status.toLowerCase())??"error";return isHook&&known==="failed"?"error":known}function toStep(step){
const status=statusOf(step);return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)({status})?{name:step.name,status,message:reasonOf(step)}:{name:step.name,status}}function reasonOf({name,status,error}){
const word=status.toLowerCase();if(["undefined","pending","ambiguous"].includes(word))return`The step "${name}" is ${word}.`;return causeIn(error)||`"${name}" ${word==="failed"?"failed":`ended with th\
e status "${word||"unknown"}"`}.`}function causeIn(error){const lines=error.split("\n");const frame=lines.findIndex(line=>FRAME.test(line));return(frame>0?lines.slice(0,frame):lines).join("\n").trim()}}),
8859:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Oj:function(){return failedAttempts},SF:function(){return isMochaHook},
W$:function(){return millisecondsOf},db:function(){return propertiesIn},fv:function(){return isTracedIn},lj:function(){return unknownStatus},sw:function(){return annotationsIn}});var _lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
56494);var _lib_json_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(18453);var _model_test_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(44213);const MAX_COUNTED_ATTEMPTS=100;function failedAttempts(retries,errors=[]){
const length=Math.min(Math.max((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.nM)(retries),0),MAX_COUNTED_ATTEMPTS);return Array.from({length},(_,index)=>({status:"failed",durationMs:0,message:"",details:errors[index]??
""}))}function isMochaHook(title){return/"(?:before|after) (?:all|each)" hook/.test(title)}function millisecondsOf(duration){return Math.max(0,(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.nM)(duration))}
function unknownStatus(status){return(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(status)?`The test ended with the status "${(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(status)}".`:"The test \
has no status."}function propertiesIn(values){return Object.entries((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.OA)(values)).flatMap(([name,value])=>(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Te)(value).
map(value2=>({name,value:value2})))}function annotationsIn(annotations){return(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.JD)(annotations).map(({type,description})=>({name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.
Qq)(type),value:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_1__.Qq)(description)})).filter(({name})=>name)}function isTracedIn(file,outcome){return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_2__.N6)(outcome)&&
outcome.details.includes(`${(0,_lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_0__.M)(file)}:`)}}),71121:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{G2:function(){return withRunFailure},RE:function(){return wholeRunError},a:function(){return withEarlyStop},ul:function(){return outsideError}});var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
44213);function outsideError(known){return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.j7)({...known,status:"error",outsideTest:true})}function wholeRunError(message="The run failed outside its test\
s."){return outsideError({name:"Test run",message})}function withRunFailure(tests,runFailed){return runFailed&&!tests.some(_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)?[...tests,wholeRunError()]:tests}
function withEarlyStop(tests){if(tests.some(test=>test.outsideTest))return tests;return[...tests,wholeRunError("The run stopped before all its tests had run.")]}}),12815:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Qm:function(){return malformed},op:function(){return JSON_START},u0:function(){return parseJsonValues}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
97268);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(10691);var _format_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(13689);const JSON_START=/^[ \t]*(?:\[\s*)*(?:\{\s*(?:"(?![^"\n]*" ?=>)|\}|(?![^]))|\[\s*(?![^])|\[\s*\][ \t]*$)|\{"version":"[\w.]+","(?:messages|seed|examples)":/m;
function parseJsonValues(text){const start=new RegExp(JSON_START,"gm");const values=[];let log="";let from=0;for(;;){const at=from>0&&/[{[]/.test(text.charAt(from))&&text[from+1]==='"'?from:start.exec(
text)?.index;if(at===void 0)return{values,log:log+text.slice(from)};log+=text.slice(from,at).replace(/^\n/,"");from=start.lastIndex=endOfValue(text,at);try{values.push(JSON.parse(text.slice(at,from)))}catch(error){
throw malformed(text,at,(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error))}}}function endOfValue(text,start){const marks=/["{}[\]]/g;marks.lastIndex=start;let depth=0;while(marks.test(text)){const mark=text[marks.
lastIndex-1];if(mark==='"')marks.lastIndex=endOfString(text,marks.lastIndex);else if(mark==="{"||mark==="[")depth++;else if(--depth===0)return marks.lastIndex;if(depth>_format_js__WEBPACK_IMPORTED_MODULE_1__.
lr)throw(0,_format_js__WEBPACK_IMPORTED_MODULE_1__.DI)("objects")}throw(0,_format_js__WEBPACK_IMPORTED_MODULE_1__.qG)()}function endOfString(text,from){for(let quote=text.indexOf('"',from);quote>=0;quote=
text.indexOf('"',quote+1)){let backslashes=0;while(text[quote-backslashes-1]==="\\")backslashes++;if(backslashes%2===0)return quote+1}throw(0,_format_js__WEBPACK_IMPORTED_MODULE_1__.qG)()}function malformed(text,start,cause){
const comma=cause.startsWith("Unexpected token ']'")?Math.max(0,text.slice(start).search(/,\s*\]/)):0;const offset=Number(/at position (\d+)/.exec(cause)?.[1]??comma);const line=text.slice(0,start+offset).
split("\n").length;const shown=(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_2__.S)(cause.replace(/ in JSON at position.*|, (?:\.\.\.)?".*/s,""),100);return new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo(`is not well-formed JSON (line ${line}: ${shown}). Check that only the test tool writes to it.`)}}),73891:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{Av:function(){return normalizeTest},R1:function(){return MAX_OUTPUT},a:function(){return MAX_DETAILS}});var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(10691);
var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(77598);var _model_case_verdicts_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(16204);var _conventions_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
552);var _plain_text_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(41922);const MAX_OUTPUT=2e4;const MAX_DETAILS=2e5;const MAX_DERIVED_MESSAGE=1e3;const HEADING=/^(?:=== [A-Z]+ |--- FAIL|● |\[[^\]]*\] › |\S+:\d+:\d+ › |[\w\\]+::\w+(?: with data set |$))/;
function normalizeTest(test){test.classname=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(test.classname);test.name=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(test.name)||test.classname||
"Unnamed test";test.suite=test.suite.map(_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y);test.title&&=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(test.title);test.groups&&=test.groups.map(_plain_text_js__WEBPACK_IMPORTED_MODULE_2__.
_y).filter(Boolean);if(test.tags.length)test.tags=test.tags.map(_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y);if(test.properties.length)test.properties=test.properties.map(plainProperty);test.file&&=
(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(test.file);test.description&&=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__.Yj)(test.description);test.output&&=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__.
Yj)(test.output);for(const step of test.steps){step.name=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(step.name);step.message&&=(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__.Yj)(step.message)}normalizeOutcome(
test);test.attempts.forEach(normalizeOutcome);(0,_conventions_js__WEBPACK_IMPORTED_MODULE_1__.dI)(test);(0,_model_case_verdicts_js__WEBPACK_IMPORTED_MODULE_0__.CZ)(test);test.output&&=(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.
k)(test.output,MAX_OUTPUT)}function plainProperty({name,value}){return{name:(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(name),value:(0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__._y)(value)}}function normalizeOutcome(outcome){
outcome.details&&=(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.k)((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__.Yj)(outcome.details),MAX_DETAILS);outcome.message&&=(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.
k)((0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__.Yj)(outcome.message),MAX_DETAILS);if(outcome.details)outcome.message||=(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.S)(causeIn(outcome.details),MAX_DERIVED_MESSAGE)}
function causeIn(details){const lines=details.split("\n",20).map(line=>line.trim());return lines.find(line=>line&&!HEADING.test(line))??(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.TM)(details)}}),
41922:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Yj:function(){return plainBlock},_y:function(){return plainValue},
wh:function(){return plainText}});const ESCAPE_SEQUENCE=/(?:\x1B\[|\x9B)[0-?]{0,64}[ -/]{0,4}[@-~]|\x1B\][^\x07\x1B\n]*(?:\x07|\x1B\\)|\x1B[()][0-B]/g;const ESCAPED_COLOR=/(?:#x1B|&(?:amp)?#27;|[\uFFFD␛])\[[\d;]{0,64}[mK]/g;
const CONTROL=/[\0-\x08\x0B-\x1F\x7F-\x9F\uFFFE\uFFFF\p{Surrogate}]/gu;const NEEDS_CLEANING=/[\0-\x08\x0B-\x1F\x7F-\x9F\uD800-\uDFFF\uFFFD-\uFFFF␛]|#x1B|#27;/;function plainText(text){if(!NEEDS_CLEANING.
test(text))return text;return text.replace(ESCAPE_SEQUENCE,"").replace(ESCAPED_COLOR,"").replace(/\r\n?/g,"\n").replace(CONTROL,"")}function plainValue(text){return plainText(text).trim()}function plainBlock(text){
const plain=plainText(text).trimEnd();const firstCharacter=plain.length-plain.trimStart().length;if(!firstCharacter)return plain;return plain.slice(plain.includes("\n",firstCharacter)?plain.lastIndexOf(
"\n",firstCharacter)+1:firstCharacter)}}),68814:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{G:function(){return readAttachment}});
var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(69388);async function readAttachment(attachment,workspace){if(attachment.base64!==void 0)return Buffer.from(attachment.
base64,"base64");if(attachment.path===void 0)return void 0;const file=await(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_1__.DE)(attachment.path,workspace);return"refused"in file?void 0:(0,
node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(file.realPath).catch(()=>void 0)}}),69206:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{gZ:function(){return MAX_FILE_BYTES},FN:function(){return isMedia},op:function(){return readJsonObject},kk:function(){return readResultFile}});var promises_=__nccwpck_require__2(
51455);var errors=__nccwpck_require__2(97268);var read_pieces=__nccwpck_require__2(58319);var json=__nccwpck_require__2(18453);var decode=__nccwpck_require__2(44205);var json_values=__nccwpck_require__2(
12815);;const FORMAT_KEYS=[["numTotalTests","testResults"],["suites","specs","expectedStatus"],["stats","passes","failures"],["results","tool","summary","tests"],["keyword","elements","steps"],["examp\
les","summary_line"],["uuid","historyId"],["uuid","befores"],["uuid","afters"],["collection","run","executions"],["tests","elapsed_time"],["verdict","totals","tests"]].map(keys=>keys.map(key=>new RegExp(
String.raw`\b${key}["'”]?\s*:`)));function checkNotDamaged(text){if(!FORMAT_KEYS.some(keys=>keys.every(key=>key.test(text))))return;if(!/[{}[\]]|"\s*:/.test((0,json_values.u0)(text).log))return;try{
JSON.parse(text)}catch(error){throw(0,json_values.Qm)(text,0,(0,errors.bD)(error))}}var read_documents=__nccwpck_require__2(87602);var allure=__nccwpck_require__2(58324);var model_test=__nccwpck_require__2(
44213);var attachments=__nccwpck_require__2(38050);var js_results=__nccwpck_require__2(8859);var run_failure=__nccwpck_require__2(71121);;const STATUSES=new Map([["passed","passed"],["failed","failed"],
["skipped","skipped"],["pending","skipped"]]);const ctrf={name:"CTRF",kind:"json",recognizes({value}){const{tool,summary,tests}=(0,json.OA)((0,json.OA)(value).results);return Array.isArray(tests)&&((0,
json.Gv)(tool)||(0,json.Gv)(summary))},read({value}){const{summary,tests}=(0,json.OA)((0,json.OA)(value).results);return(0,run_failure.G2)((0,json.JD)(tests).map(toTest),(0,json.nM)((0,json.OA)(summary).
failed)>0)}};function toTest(entry){const outcome=outcomeOf(entry);const kept=(0,json.JD)(entry.retryAttempts).map(outcomeOf);const attempts=kept.length?kept:(0,js_results.Oj)(entry.retries);const suite=Array.
isArray(entry.suite)?(0,json.Te)(entry.suite):(0,json.Te)((0,json.Qq)(entry.suite).split(" > "));const file=(0,json.Qq)(entry.filePath)||void 0;return(0,model_test.j7)({name:nameOf(entry),classname:suite.
join(" > "),suite,...outcome,attempts,flaky:outcome.status==="passed"&&(entry.flaky===true||attempts.some(model_test.N6)),tags:(0,json.Te)(entry.tags),properties:propertiesOf(entry),steps:(0,json.JD)(
entry.steps).map(toStep),attachments:[...(0,json.JD)(entry.retryAttempts),entry].flatMap(attachmentsOf),output:(0,json.Te)(entry.stdout).concat((0,json.Te)(entry.stderr)).map(line=>line.trimEnd()).join(
"\n")||void 0,file,line:file&&(0,js_results.fv)(file,outcome)?void 0:(0,json.eT)(entry.line)})}function nameOf({name,parameters}){const row=(0,js_results.db)(parameters).map(({name:name2,value})=>`${name2}\
=${value}`);return row.length?`${(0,json.Qq)(name)} [${row.join(", ")}]`:(0,json.Qq)(name)}function outcomeOf(entry){const status=STATUSES.get(entry.status)??"error";return{status,durationMs:(0,js_results.
W$)(entry.duration),message:(0,json.Qq)(entry.message)||(status==="error"?(0,js_results.lj)(entry.rawStatus??entry.status):""),details:[(0,json.Qq)(entry.trace),(0,json.Qq)(entry.snippet)].filter(Boolean).
join("\n\n")}}function propertiesOf({labels,extra,type,browser,device}){const project=(0,json.Te)([browser,device]).join(" ");return[labels,extra,{type,project}].flatMap(js_results.db).concat((0,js_results.
sw)((0,json.OA)(extra).annotations))}function toStep({name,status}){return{name:(0,json.Qq)(name),status:STATUSES.get(status)??"untested"}}function attachmentsOf(entry){const files=(0,json.Te)((0,json.
JD)(entry.attachments).map(({path})=>path)).map(attachments.q);const screenshot=(0,json.Qq)(entry.screenshot);if(!screenshot)return files;const bare=screenshot.includes(".")?(0,attachments.q)(screenshot):
(0,attachments.F9)("screenshot","image/png",screenshot);return[...files,(0,attachments.jT)("screenshot",screenshot)??bare]}var cucumber_scenario=__nccwpck_require__2(62122);;const BEHAVE_ROW=/ -- @\d+\.\d+(?: [^\n]*)?$/;
const FAILED=/fail|error|undefined/;const cucumberJson={name:"Cucumber JSON",kind:"json",recognizes:({value})=>(0,json.JD)(value).some(isFeature),read:({value})=>(0,cucumber_scenario.L3)((0,json.JD)(value).
flatMap(readFeature))};function isFeature({elements,keyword,uri,location}){const hasSteps=(0,json.JD)(elements).some(({steps})=>Array.isArray(steps));return hasSteps?Boolean(keyword||uri):Boolean(keyword)&&
(0,json.Qq)(uri??location).includes(".feature")}function readFeature(feature){const tests=[];let background=[];for(const element of(0,json.JD)(feature.elements)){const ran=(0,json.JD)(element.steps).some(
step=>step.result);if(element.type==="background")background=ran?[...background,element]:background;else if(ran||element.type!=="scenario_outline"){tests.push((0,cucumber_scenario.lj)(toScenario(feature,
element,background)));background=[]}}if(background.length)tests.push(...backgroundFailure(feature,background));if(FAILED.test((0,json.Qq)(feature.status))&&!tests.some(model_test.N6))tests.push(featureFailure(
feature));return tests}function toScenario(feature,scenario,background){const parts=[...background,scenario];const hooks=(when,name)=>parts.flatMap(part=>(0,json.JD)(part[when])).map(hook=>({...hook,keyword:name,
hidden:true}));const own=parts.flatMap(part=>(0,json.JD)(part.steps)).flatMap(withStepHooks);const all=[...hooks("before","Before"),...own,...hooks("after","After")];const isBehave="location"in scenario;
const steps=all.map(step=>cucumber_json_toStep(step,isBehave));const featureTags=tagsOf(feature);return{feature:(0,json.Qq)(feature.name),featureTags,tags:isBehave?featureTags.concat(tagsOf(scenario)):
tagsOf(scenario),name:isBehave?(0,json.Qq)(scenario.name).replace(BEHAVE_ROW,""):(0,json.Qq)(scenario.name),description:(0,json.Te)(scenario.description).join("\n"),uri:uriOf(feature),line:(0,json.eT)(
scenario.line??(0,json.Qq)(scenario.location).split(":").at(-1)),steps:steps.concat(unlistedHook((0,json.Qq)(scenario.status),steps)),embeddings:[...all,scenario].flatMap(embeddingsOf)}}function withStepHooks(step){
const hooks=(list,keyword)=>(0,json.JD)(list).map(hook=>({...hook,keyword,hidden:true}));return[...hooks(step.before,"Before"),step,...hooks(step.after,"After")]}function cucumber_json_toStep(step,isBehave){
const result=(0,json.OA)(step.result);const isHook=step.hidden===true;return{name:isHook?"Hook":`${(0,json.Qq)(step.keyword).trim()} ${(0,json.Qq)(step.name)}`,isHook,status:isBehave&&!step.result?"sk\
ipped":(0,json.Qq)(result.status),durationMs:(0,json.nM)(result.duration)*(isBehave?1e3:1e-6),error:[result.error_message].flat().map(json.Qq).join("\n")}}function unlistedHook(status,steps){const isUnexplained=FAILED.
test(status)&&steps.every(step=>/^(?:passed|skipped|untested)$/i.test(step.status));return isUnexplained?[{name:"Hook",isHook:true,status:"failed",durationMs:0,error:""}]:[]}function embeddingsOf({embeddings,
output}){const logs=(0,json.Te)(output).map(line=>({mediaType:cucumber_scenario.s6,name:"",base64:toBase64(line)}));const files=(0,json.JD)(embeddings).map(({mime_type,media,name,data})=>{const mediaType=(0,
json.Qq)(mime_type??(0,json.OA)(media).type);const written=(0,json.Qq)(data);const isPlain=/[^A-Za-z0-9+/=\r\n]/.test(written)||written.replace(/[\r\n]/g,"").length%4!==0;return{mediaType,name:(0,json.
Qq)(name),base64:isPlain&&/^text|json/.test(mediaType)?toBase64(written):written}});return logs.concat(files)}function toBase64(plain){return Buffer.from(plain).toString("base64")}function tagsOf({tags}){
const named=(0,json.JD)(tags).map(tag=>(0,json.Qq)(tag.name));return named.filter(Boolean).concat((0,json.Te)(tags).map(tag=>`@${tag}`))}function uriOf({uri,location}){return(0,json.Qq)(uri)||(0,json.
Qq)(location).replace(/:\d+$/,"")}function backgroundFailure(feature,background){const test=(0,cucumber_scenario.lj)(toScenario(feature,{name:"Background"},background));return(0,model_test.N6)(test)?[
(0,run_failure.ul)(test)]:[]}function featureFailure(feature){const name=(0,json.Qq)(feature.name);const message="The feature failed outside its scenarios.";return(0,run_failure.ul)({name,suite:[name],
message,file:uriOf(feature)})}var collections=__nccwpck_require__2(34114);var format=__nccwpck_require__2(13689);var read_repeats=__nccwpck_require__2(63e3);;const KINDS=["gherkinDocument","pickle","t\
estRunStarted","testCaseStarted","parseError"];const cucumberMessages={name:"Cucumber messages",kind:"events",recognizes:({events:events2})=>events2.some(isMessage),read:({events:events2})=>splitRuns(
events2).flatMap(readRun)};function splitRuns(events2){const runs=[];for(const event of events2){if((0,json.OA)(event.meta).protocolVersion||!runs.length&&isMessage(event))runs.push([]);runs.at(-1)?.push(
event)}return runs}function readRun(events2){const run=indexRun(events2);const unparsed=run.all("parseError").map(parseFailure);const[end]=run.all("testRunFinished");if(!end&&!unparsed.length)throw(0,
format.qG)();const attempts=groupByField(run.all("testCaseStarted"),"testCaseId");const scenarios=run.all("testCase").flatMap(testCase=>{const[first,...later]=(attempts.get((0,json.Qq)(testCase.id))??
[]).map(({id})=>cucumber_messages_toTest(run,testCase,(0,json.Qq)(id)));return first?[(0,read_repeats.RM)([first,...later])]:[]});const hooks=run.all("testRunHookFinished").flatMap(finished=>hookFailure(
run,finished));const tests=(0,cucumber_scenario.L3)(scenarios).concat(unparsed,hooks);if(end&&(end.success===false||end.exception)&&!tests.some(model_test.N6))tests.push(runFailure(end));return tests}
function indexRun(events2){const all=kind=>events2.map(event=>event[kind]).filter(json.Gv);const nodes=new Map;const add2=node=>{if("id"in node)nodes.set((0,json.Qq)(node.id),node);for(const list of["\
children","steps","examples","tableBody"])(0,json.JD)(node[list]).forEach(add2);for(const part of[node.feature,node.rule,node.background,node.scenario])if((0,json.Gv)(part))add2(part)};for(const kind of[
"gherkinDocument","pickle","hook","testRunHookStarted"])all(kind).forEach(add2);return{all,byId:id=>(0,json.OA)(nodes.get((0,json.Qq)(id))),features:new Map(all("gherkinDocument").map(({uri,feature})=>[
(0,json.Qq)(uri),(0,json.OA)(feature)])),results:groupByField(all("testStepFinished"),"testCaseStartedId"),attachments:groupByField(all("attachment"),"testCaseStartedId")}}function groupByField(messages,key){
return(0,collections.$z)(messages,message=>(0,json.Qq)(message[key]))}function cucumber_messages_toTest(run,testCase,attemptId){const pickle=run.byId(testCase.pickleId);const feature=(0,json.OA)(run.features.
get((0,json.Qq)(pickle.uri)));const nodes=(0,json.Te)(pickle.astNodeIds).map(run.byId);const results=new Map(run.results.get(attemptId)?.map(step=>[step.testStepId,(0,json.OA)(step.testStepResult)]));
return(0,cucumber_scenario.lj)({feature:(0,json.Qq)(feature.name),featureTags:(0,json.JD)(feature.tags).map(({name})=>(0,json.Qq)(name)),tags:(0,json.JD)(pickle.tags).map(({name})=>(0,json.Qq)(name)),
name:(0,json.Qq)(pickle.name),description:(0,json.Qq)(nodes[0]?.description),uri:(0,json.Qq)(pickle.uri),line:(0,json.eT)((0,json.OA)(nodes.at(-1)?.location).line),steps:(0,json.JD)(testCase.testSteps).
map(step=>cucumber_messages_toStep(run,step,(0,json.OA)(results.get(step.id)))),embeddings:(run.attachments.get(attemptId)??[]).map(toEmbedding)})}function cucumber_messages_toStep(run,{hookId,pickleStepId},result){
const step=run.byId(pickleStepId);const keyword=(0,json.Qq)(run.byId((0,json.Te)(step.astNodeIds)[0]).keyword).trim();const{seconds,nanos}=(0,json.OA)(result.duration);const isHook=Boolean((0,json.Qq)(
hookId));return{name:isHook?"Hook":`${keyword} ${(0,json.Qq)(step.text)}`,isHook,status:(0,json.Qq)(result.status),durationMs:(0,json.nM)(seconds)*1e3+(0,json.nM)(nanos)/1e6,error:errorOf(result)}}function errorOf({
message,exception}){const cause=(0,json.Qq)(message)||(0,json.Qq)((0,json.OA)(exception).message);const trace=(0,json.Qq)((0,json.OA)(exception).stackTrace);if(cause.includes(trace.trim()))return cause;
return trace.includes(cause)?trace:`${cause}
${trace}`}function toEmbedding({mediaType,fileName,body,contentEncoding}){const base64=contentEncoding==="BASE64"?(0,json.Qq)(body):Buffer.from((0,json.Qq)(body)).toString("base64");return{mediaType:(0,
json.Qq)(mediaType),name:(0,json.Qq)(fileName),base64}}function hookFailure(run,{testRunHookStartedId,result}){const{hookId}=run.byId(testRunHookStartedId);const hook=run.byId(hookId);const name=(0,json.
Qq)(hook.name)||(hook.type==="AFTER_TEST_RUN"?"AfterAll hook":"BeforeAll hook");const outcome=(0,cucumber_scenario.sG)([{...cucumber_messages_toStep(run,{hookId},(0,json.OA)(result)),name,isHook:true}]);
return(0,model_test.N6)(outcome)?[(0,model_test.j7)({name,...outcome,...placeOf(hook.sourceReference),outsideTest:true})]:[]}function parseFailure({source,message}){const place=placeOf(source);return(0,
run_failure.ul)({name:place.file??"Feature file",message:(0,json.Qq)(message),...place})}function runFailure(end){const details=errorOf(end);const message=details?"":"The run failed outside its scenar\
ios.";return(0,run_failure.ul)({name:"Cucumber run",message,details})}function placeOf(reference){const{uri,location}=(0,json.OA)(reference);return{file:(0,json.Qq)(uri)||void 0,line:(0,json.eT)((0,json.
OA)(location).line)}}function isMessage(event){return Boolean((0,json.OA)(event.meta).protocolVersion)||KINDS.some(kind=>(0,json.Gv)(event[kind]))}var source_frames=__nccwpck_require__2(92732);;const PSEUDO_TEST=/^loading .*\.dart$|\((?:setUpAll|tearDownAll)\)$/;
const RETRY=/^Retry: /;const SEE_LOGS="Test failed. See exception logs above.";const FLUTTER_CAUSE=/^The following .*(?:\n.*)??:\n((?:.+\n)+)/m;const dart={name:"Dart and Flutter JSON",kind:"events",recognizes:({
events:events2})=>events2.some(isStart),read({events:events2}){let starts=0;const runs=(0,collections.$z)(events2.slice(events2.findIndex(isStart)),event=>isStart(event)?++starts:starts);return[...runs.
values()].flatMap(dart_readRun)}};function isStart({type,protocolVersion}){return type==="start"&&typeof protocolVersion==="string"}function dart_readRun(events2){const ofType=wanted=>events2.filter(({
type})=>type===wanted);const byId=type=>new Map(ofType(type).map(event=>[(0,json.Qq)((0,json.OA)(event[type]).id),(0,json.OA)(event[type])]));const run={suites:byId("suite"),groups:byId("group"),eventsByTest:(0,
collections.$z)(events2,({testID})=>(0,json.Qq)(testID))};const tests=ofType("testStart").flatMap(start=>dart_toTest(start,run)??[]);const[done]=ofType("done");if(!done&&!tests.some(model_test.N6))throw(0,
format.qG)();if(done)return(0,run_failure.G2)(tests,done.success!==true);return tests.concat((0,run_failure.ul)({name:"Test run",message:"The results end before the run does."}))}function dart_toTest(start,run){
const entry=(0,json.OA)(start.test);const events2=run.eventsByTest.get((0,json.Qq)(entry.id))??[];const done=events2.findLast(({type})=>type==="testDone");let retries=0;const tries=[...(0,collections.
$z)(events2,({message:message2})=>RETRY.test((0,json.Qq)(message2))?++retries:retries).values()];const last=tries.pop()??[];const status=statusOf(done,last,(0,json.Qq)(entry.name));if(done?.hidden===true&&
!(0,model_test.N6)({status}))return void 0;const suite=run.suites.get((0,json.Qq)(entry.suiteID))??{};const path=(0,json.Qq)(suite.path).replaceAll("\\","/");const platform=(0,json.Qq)(suite.platform);
const{message,details}=failureIn(last);const reason=(0,json.Qq)((0,json.OA)(entry.metadata).skipReason)||printed(last,"skip").replace(/^Skip: /,"");const attempts=tries.map(attempt=>({status:"failed",
durationMs:0,...failureIn(attempt)}));return(0,model_test.j7)({name:(0,json.Qq)(entry.name),classname:classnameOf(path),suite:[path,...groupTitles(entry,run)].filter(Boolean),status,durationMs:Math.max(
0,(0,json.nM)(done?.time)-(0,json.nM)(start.time)),message:status==="skipped"?reason:message||(done?"":"The test did not end."),details,attempts,flaky:status==="passed"&&attempts.length>0,properties:platform&&
platform!=="vm"?[{name:"project",value:platform}]:[],output:printed(last,"print")||void 0,file:path||void 0,...PSEUDO_TEST.test((0,json.Qq)(entry.name))&&{outsideTest:true},line:lineIn(path,details,entry)})}
function statusOf(done,events2,name){const errors2=events2.filter(({type})=>type==="error");if(done?.result==="success"&&!errors2.length)return done.skipped===true?"skipped":"passed";if(!done||PSEUDO_TEST.
test(name))return"error";const isAssertion=done.result==="failure"||printed(events2,"print").includes("The following TestFailure");return isAssertion?"failed":"error"}function failureIn(events2){const errors2=events2.
filter(({type})=>type==="error");const message=(0,json.Qq)(errors2[0]?.error).trimEnd();const logs=message.startsWith(SEE_LOGS)?printed(events2,"print"):"";if(logs)return{message:FLUTTER_CAUSE.exec(logs)?.[1]?.
trimEnd()??message,details:logs};return{message,details:errors2.map(({error,stackTrace})=>`${(0,json.Qq)(error).trimEnd()}
${(0,json.Qq)(stackTrace)}`).join("\n")}}function printed(events2,kind){const prints=events2.filter(({type,messageType="print"})=>type==="print"&&messageType===kind);return prints.map(({message})=>(0,
json.Qq)(message)).join("\n")}function classnameOf(path){const inPackage=/^(?:[A-Za-z]:)?\/.*\/((?:integration_)?test\/.*)/.exec(path)?.[1]??path;return inPackage.replace(/(?:_test)?\.dart$/,"").replaceAll(
"/",".")}function groupTitles(entry,{groups}){const names=(0,json.Te)(entry.groupIDs).map(id=>(0,json.Qq)(groups.get(id)?.name));return names.map((name,index)=>name.slice(names[index-1]?.length??0).trim())}
function lineIn(path,trace,entry){const isOwn=place=>`/${place.replaceAll("\\","/")}`.endsWith(`/${path.replace(/^\//,"")}`);const declared=(0,json.eT)(entry.root_line)??(isOwn((0,json.Qq)(entry.url))?
(0,json.eT)(entry.line):void 0);return(0,source_frames.E)(trace).find(frame=>isOwn(frame.path))?.line??declared}var plain_text=__nccwpck_require__2(41922);;const ENDS=new Set(["pass","fail","skip","be\
nch"]);const NOT_BUILT=/^FAIL\s+(\S+) \[(?:build|setup) failed\]/gm;function packageRuns(events2,log){const runs=[];const open=new Map;const builds=new Map;for(const event of events2){const[action,name]=[
(0,json.Qq)(event.Action),(0,json.Qq)(event.Package)];if(action==="build-output"){const target=(0,json.Qq)(event.ImportPath);builds.set(target,(builds.get(target)??"")+(0,json.Qq)(event.Output))}if(!action||
action.startsWith("build-"))continue;let run=action==="start"?void 0:open.get(name);if(!run){run={...newExecution(name),tests:new Map};runs.push(run);open.set(name,run)}apply(event,event.Test?executionOf(
event,run):run);if(event.FailedBuild)run.output=(builds.get((0,json.Qq)(event.FailedBuild))??"")+run.output;if(run.end)open.delete(name)}return runs.concat(notBuilt(log))}function newExecution(name){return{
name,seconds:0,output:"",properties:[]}}function executionOf(event,run){const name=(0,json.Qq)(event.Test);const latest=run.tests.get(name)?.at(-1);const endsAgain=latest?.end&&ENDS.has((0,json.Qq)(event.
Action));if(latest&&event.Action!=="run"&&!endsAgain)return latest;const execution=newExecution(name);(0,collections.DN)(run.tests,name,execution);return execution}function apply(event,execution){const action=(0,
json.Qq)(event.Action);execution.output+=(0,plain_text.wh)((0,json.Qq)(event.Output));if(action==="attr")execution.properties.push({name:(0,json.Qq)(event.Key),value:(0,json.Qq)(event.Value)});if(!ENDS.
has(action))return;execution.end=action;execution.seconds=Math.max(0,(0,json.nM)(event.Elapsed))}function notBuilt(log){const errors2=new Map;for(const[block,name=""]of log.matchAll(/^# (\S+).*(?:\r?\n(?!# |FAIL\s).+)*/gm)){
errors2.set(name.replace(/_test$/,""),`${block}
`)}return Array.from(log.matchAll(NOT_BUILT),([line,name=""])=>({...newExecution(name),end:"fail",output:(errors2.get(name)??"")+line,tests:new Map}))};const ACTION=/^(?:start|run|output|pass|fail|skip|build-output|build-fail)$/;
const go_STATUSES=new Map([["pass","passed"],["bench","passed"],["fail","failed"],["skip","skipped"]]);const FRAMING=/^(?:=== [A-Z]+ |\s*--- (?:PASS|FAIL|SKIP|BENCH): |(?:PASS|FAIL)$|(?:ok {2}|FAIL)\t[^[]*$)/;
const CRASH=/^(?:panic|fatal error): .*/m;const LOG_ENTRY=/^( *)[^\s:]+\.go:\d+:.*(?:\n\1[ \t].*)*/gm;const go={name:"go test -json",kind:"events",recognizes:({events:events2})=>events2.some(({Action,
Package,Test,ImportPath})=>typeof Action==="string"&&ACTION.test(Action)&&typeof(Package??Test??ImportPath)==="string"),read({events:events2,log}){const results=[];const latest=new Map;for(const run of packageRuns(
events2,log)){const tests=testsOf(run);const earlier=latest.get(run.name);if(earlier&&run.tests.size&&isRerun(tests,earlier))addAttempts(tests,earlier);else{const byName=new Map(tests.map(test=>[test.
name,test]));results.push(byName);latest.set(run.name,byName)}}results.forEach(failParents);return results.flatMap(tests=>[...tests.values()])}};function testsOf(run){const tests=Array.from(run.tests.
values(),executions=>worstOf(executions.map(one=>go_toTest(one,run))));const isReportedByTest=tests.some(model_test.N6)&&(!CRASH.test(run.output)||tests.some(({status})=>status==="error"));if(run.end===
"pass"||run.end==="skip"||isReportedByTest)return tests;const details=withoutFraming(run.output);const fallback=run.end?"The package failed outside its tests.":"The results end before the package does\
.";const message=CRASH.exec(details)?.[0]??/^\S+\.go:\d+:\d+: .*/m.exec(details)?.[0]??fallback;const failure=(0,run_failure.ul)({name:"TestMain",classname:run.name,suite:[run.name],message,details});
return tests.concat(tests.length?failure:{...failure,standsFor:run.name})}function go_toTest({name,end,seconds,output,properties},run){const status=go_STATUSES.get(end)??(run.end==="pass"?"passed":"er\
ror");const printed2=withoutFraming(output);const test=(0,model_test.j7)({name,classname:run.name,suite:[run.name],status,durationMs:seconds*1e3,properties});if(status==="passed")return{...test,output:printed2||
void 0};if(status==="skipped")return{...test,message:lastEntry(printed2).replace(/^\S+\.go:\d+: ?/,"")};const crash=CRASH.exec(printed2);if(crash){const[before,details]=[printed2.slice(0,crash.index),
printed2.slice(crash.index)];return{...test,status:"error",message:crash[0].replace(/ \[recovered.*/,""),details,output:before||void 0}}if(end)return{...test,message:lastEntry(printed2),details:printed2};
const message=CRASH.exec(run.output)?.[0]??"The test did not end: its process stopped, or the results are cut off.";return{...test,message,details:withoutFraming(run.output),output:printed2||void 0}}function withoutFraming(output){
const lines=output.split(/\r?\n/).filter(line=>!FRAMING.test(line));return lines.join("\n").replace(/^ {4}/gm,"").trimEnd()}function lastEntry(printed2){return Array.from(printed2.matchAll(LOG_ENTRY)).
at(-1)?.[0].trim()??""}function worstOf(executions){const worst=executions.reduce((one,other)=>(0,model_test.Bx)(one.status,other.status)?one:other);const others=executions.filter(test=>test!==worst);
return{...worst,attempts:others.map(({status,durationMs,message,details})=>({status,durationMs,message,details}))}}function isRerun(tests,earlier){const hasFailed=test=>test&&((0,model_test.N6)(test)||
test.flaky);return tests.every(({name})=>name.includes("/")||hasFailed(earlier.get(name)))}function addAttempts(tests,earlier){for(const test of tests){const before=earlier.get(test.name);earlier.set(
test.name,before?(0,read_repeats.RM)([before,test]):test)}}function failParents(tests){for(const{name,status}of tests.values()){if(!(0,model_test.N6)({status}))continue;for(const{index}of name.matchAll(
/\//g)){const parent=tests.get(name.slice(0,index));if(!parent)continue;if(!(0,model_test.N6)(parent))Object.assign(parent,{status:"failed",flaky:false});parent.message||=`Its subtest ${name.slice(index+
1)} failed.`}}};function playwrightNaming(file,describes,title){const named=describes.filter(Boolean);return{name:[...named,title].join(" \u203A "),classname:file,suite:[file,...named],title,groups:named}}
function jestNaming(describes,title){const name=[...describes,title].join(" ");return{name,classname:name,suite:describes,title,groups:describes}}function vitestNaming(file,describes,title){const named=describes.
filter(Boolean);return{name:[...named,title].join(" > "),classname:file,suite:[file,...named],title,groups:named}}function mochaNaming(describes,title){const suite=describes.filter(Boolean);return{name:[
...suite,title].join(" "),classname:title,suite,title,groups:suite}}function jasmineNaming(describes,title){return{name:title,classname:describes.join("."),suite:describes,title,groups:describes}};const jest_STATUSES=new Map(
[["passed","passed"],["failed","failed"],["pending","skipped"],["skipped","skipped"],["disabled","skipped"],["todo","skipped"]]);const JEST_FILE_ERROR="\u25CF Test suite failed to run";const TEST_FOLDER=/^(?:tests?|__tests__|specs?|e2e)$/;
const JEST={naming:(_,describes,title)=>jestNaming(describes,title),fileError:message=>message.includes(JEST_FILE_ERROR)?message.slice(message.indexOf(JEST_FILE_ERROR)):"",attempts:({invocations,retryReasons})=>(0,
js_results.Oj)((0,json.nM)(invocations)-1,(0,json.Te)(retryReasons)),unfinished:({wasInterrupted})=>wasInterrupted===true};const VITEST={naming:(file,describes,title)=>vitestNaming(pathInProject(file),
describes,title),fileError:message=>message,attempts({status,failureMessages}){const errors2=status==="passed"?(0,json.Te)(failureMessages):[];return(0,js_results.Oj)(errors2.length,errors2)},unfinished:({
testResults})=>(0,json.JD)(testResults).some(file=>(0,json.JD)(file.assertionResults).some(({status})=>status==="pending"))};const jest={name:"Jest or Vitest JSON",kind:"json",recognizes:({value})=>Array.
isArray((0,json.OA)(value).testResults)&&"numTotalTests"in(0,json.OA)(value),read({value}){const report=(0,json.OA)(value);const dialect="wasInterrupted"in report||"numRuntimeErrorTestSuites"in report?
JEST:VITEST;const tests=(0,json.JD)(report.testResults).flatMap(file=>jest_testsOf(file,dialect));if(dialect.unfinished(report))return(0,run_failure.a)(tests);const counts=[report.numFailedTests,report.
numFailedTestSuites,report.numRuntimeErrorTestSuites];return(0,run_failure.G2)(tests,report.success===false||counts.some(count=>(0,json.nM)(count)>0))}};function testsOfJestFile(result){return jest_testsOf(
result,JEST)}function jest_testsOf(result,dialect){const file=(0,json.Qq)(result.name);const tests=(0,json.JD)(result.assertionResults).map(assertion=>jest_toTest(assertion,file,dialect));const error=dialect.
fileError((0,json.Qq)(result.message));if(result.status!=="failed"||!error&&tests.some(model_test.N6))return tests;const details=error||(0,json.Qq)(result.message);const message=details?"":"The file f\
ailed outside its tests, as when a hook throws.";const name=pathInProject(file);return[...tests,(0,run_failure.ul)({name,classname:name,message,details,file})]}function jest_toTest(assertion,file,dialect){
const outcome=jest_outcomeOf(assertion);const attempts=dialect.attempts(assertion);return(0,model_test.j7)({...dialect.naming(file,(0,json.Te)(assertion.ancestorTitles),(0,json.Qq)(assertion.title)),...outcome,
attempts,flaky:outcome.status==="passed"&&attempts.length>0,tags:(0,json.Te)(assertion.tags),properties:(0,js_results.db)(assertion.meta),file,line:(0,js_results.fv)(file,outcome)?void 0:(0,json.eT)((0,
json.OA)(assertion.location).line)})}function jest_outcomeOf({status:written,duration,failureMessages}){const status=jest_STATUSES.get(written)??"error";const message=status==="error"?(0,js_results.lj)(
written):written==="todo"?"To do":"";const details=(0,model_test.N6)({status})?(0,json.Te)(failureMessages).join("\n\n"):"";return{status,durationMs:(0,js_results.W$)(duration),message,details}}function pathInProject(file){
const parts=file.replace(/^\/usr\/src\//,"").split(/[\\/]/);const start=parts.includes("src")?parts.lastIndexOf("src"):parts.findLastIndex(part=>TEST_FOLDER.test(part));return parts.slice(start).join(
"/")}var read_element=__nccwpck_require__2(1960);var written_path=__nccwpck_require__2(56494);var words=__nccwpck_require__2(77598);var conventions=__nccwpck_require__2(552);;function attachClassFiles(output,tests,warn){
const paths=new Set((0,conventions.VB)(output));if(!paths.size)return;for(const test of tests)for(const path of(0,conventions.VB)(test.output))paths.delete(path);const titles=tests.map(test=>({test,words:wordsOf(
test.name)})).filter(({words:words2})=>words2.trim());const unowned=[];for(const path of paths){const name=wordsOf((0,written_path.M)(path).replace(/\.\w+$/,""));const matches=titles.filter(({words:words2})=>name.
includes(words2));const longest=matches.reduce((most,{words:words2})=>Math.max(most,words2.length),0);const named=matches.filter(({words:words2})=>words2.length===longest).map(({test})=>test);const owners=named.
length?named:tests.filter(model_test.WN);for(const test of owners)test.attachments.push((0,attachments.q)(path));if(!owners.length)unowned.push(`"${path}"`)}if(unowned.length)warn?.(`names ${(0,words.
p_)(unowned,"and",3)} in the output of a whole class, so the test to attach to is not known. Name each file after its test, or set \`outputPerTestCase\` in Gradle.`)}function wordsOf(name){return` ${name.
toLowerCase().replace(/[^\p{L}\p{N}]+/gu," ").trim()} `};function secondsToMs(written){if(!written)return 0;const plain=Number(written);const seconds=Number.isNaN(plain)?parseFloat(withDecimalPoint(written)):
plain;const ms=Math.round(seconds*1e6)/1e3;return Number.isFinite(ms)&&ms>0?ms:0}function withDecimalPoint(written){const text=written.replace(/[\s'’]/g,"");const last=Math.max(text.lastIndexOf("."),
text.lastIndexOf(","));const isDecimal=last>=0&&text.indexOf(text.charAt(last))===last;return text.replace(/[.,]/g,(_,index)=>isDecimal&&index===last?".":"")};const RETRIES=["flakyFailure","flakyError",
"rerunFailure","rerunError"];const DECLARED=[[/^error(ed)?$/i,"error"],[/^fail(ed|ure)?$/i,"failed"],[/^(skip(ped)?|disabled|not ?run|ignored|pending|suppressed|untested)$/i,"skipped"]];const COULD_NOT_START=/^(Unable to find executable|Required Files Missing|Fixture dependency failed|Failed to start)/;
const EMPTY_MESSAGE=/^Failed$|^\S+\.[cm]?[jt]sx?:\d+:\d+ (?!-)[^\n]*$/;const RISKY=/^PHPUnit[\\_]Framework[\\_](?:RiskyTestError|OutputError|UnintentionallyCoveredCodeError|CoveredCodeNotExecutedException|MissingCoversAnnotationException)$/;
function failuresOf(parent){return(0,read_element.De)(parent,"failure","error")}function isRisky({attributes}){return RISKY.test(attributes.type??"")}function junit_outcome_outcomeOf(testcase,output=""){
const durationMs=secondsToMs(testcase.attributes.time);if(!testcase.children.length)return{status:junit_outcome_statusOf(testcase,""),durationMs,message:"",details:""};const failures=failuresOf(testcase);
const reasons=failures.length?failures:(0,read_element.De)(testcase,"skipped","warning");const{message,details}=textsOf(reasons);const status=junit_outcome_statusOf(testcase,message);const isBare=failures.
length>0&&!details&&!message;return{status,durationMs,message,details:isBare?output:details}}function junit_outcome_statusOf(testcase,message){if((0,read_element.jf)(testcase,"skipped")?.attributes.type===
"todo")return"skipped";if(testcase.children.some(each=>each.name==="error"&&!isRisky(each)))return"error";if((0,read_element.jf)(testcase,"failure"))return"failed";const{status="",result=""}=testcase.
attributes;if(status==="notrun"&&COULD_NOT_START.test(message))return"error";const declared=status||result?DECLARED.find(([words2])=>words2.test(status)||words2.test(result)):void 0;if(declared)return declared[1];
if((0,read_element.jf)(testcase,"skipped"))return"skipped";return(0,read_element.De)(testcase,"rerunFailure","rerunError").length?"failed":"passed"}function attemptsOf(testcase){return(0,read_element.
De)(testcase,...RETRIES).map(retry=>({status:retry.name.endsWith("Error")?"error":"failed",durationMs:secondsToMs(retry.attributes.time),...textOf(retry)}))}function textsOf(reasons){const texts=reasons.
map(textOf).filter(({message,details})=>message||details);const[first={message:"",details:""}]=texts;if(texts.length<2)return first;const fullText=({message,details})=>details.includes(message)?details:
`${message}
${details}`;return{message:first.message,details:texts.map(text=>fullText(text).trimEnd()).join("\n\n")}}function textOf(reason){const written=(0,read_element.jf)(reason,"stackTrace")?.text??reason.text;
const details=written.trim()?written:"";const{message="",type=""}=reason.attributes;if(details)return{message:EMPTY_MESSAGE.test(message)?"":message,details};return{message:message||(reason.name==="sk\
ipped"?"":type),details}}function outputOf(parent){if(!parent.children.length)return void 0;const streams=parent.children.flatMap(element=>{if(RETRIES.includes(element.name))return outputOf(element)??
[];return(element.name==="system-out"||element.name==="system-err")&&element.text.trim()?element.text:[]});return streams.length?streams.join("\n"):void 0};const SCRIPT_FILE=/\.[cm]?[jt]sx?$/;const NEWMAN_ERROR=/^Iteration: \d+\s+(?:---|RequestError:)\s/m;
const NOT_A_TEST=/^TestMain$|^\[(?:build|setup) failed\]$|Test suite failed to run/;function isOutsideTest({name,classname,message}){if(message==="collection failure"||classname==="pytest"&&name==="in\
ternal")return true;const isScript=SCRIPT_FILE.test(name)&&(name===classname||classname==="test");return isScript||NOT_A_TEST.test(name)||(0,js_results.SF)(name)}function countsUnlistedFailure(suite,tests){
const[failures,errors2]=[countOf(suite,"failures"),countOf(suite,"errors")];if(!failures&&!errors2)return false;if(errors2&&NEWMAN_ERROR.test(outputOf(suite)??""))return true;const testcases=(0,read_element.
DG)(suite,"testcase");if(tests().some(model_test.N6)||testcases.some(hasFailureElement))return false;return failures+errors2>testcases.flatMap(attemptsOf).length}function withRunOutcome(root,tests){if(hasFailedNodeParent(
root,tests))return[...tests,(0,run_failure.RE)()];return mochaBailed(root)||playwrightStopped(root)?(0,run_failure.a)(tests):tests}function hasFailedNodeParent(root,tests){const totals=new Map(root.comments?.
map(comment=>comment.trim().split(" ",2)));const counted=(Number(totals.get("fail"))||0)+(Number(totals.get("cancelled"))||0);if(!counted||!totals.has("pass"))return false;const failed=tests.filter(model_test.
N6);const parents=(0,read_element.DG)(root,"testsuite").filter(({attributes})=>failed.some(({suite})=>suite.includes(attributes.name??"")));return counted>failed.length+parents.length}function mochaBailed(root){
const suites=(0,read_element.De)(root,"testsuite");if(suites[0]?.attributes.name!=="Root Suite"||countOf(root,"failures")!==1)return false;const testcases=(0,read_element.DG)(root,"testcase");const last=testcases.
at(-1);if(!last||!hasFailureElement(last))return false;const shortfall=suite=>countOf(suite,"tests")-(0,read_element.De)(suite,"testcase").length;const sum=some=>some.reduce((total,suite)=>total+shortfall(
suite),0);const pending=Math.max(0,countOf(root,"skipped")-testcases.filter(each=>(0,read_element.jf)(each,"skipped")).length);return sum(suites)>pending&&sum(suites.filter(suite=>!suite.children.includes(
last)))<=pending}function playwrightStopped(root){if(!("id"in root.attributes)||(0,read_element.DG)(root,"testcase").every(each=>(0,read_element.jf)(each,"skipped")))return false;return(0,read_element.
De)(root,"testsuite").some(suite=>{const{name="",hostname}=suite.attributes;if(!SCRIPT_FILE.test(name)||hostname===void 0)return false;const testcases=(0,read_element.De)(suite,"testcase");return testcases.
some(neverRan)&&!testcases.some(hasFailureElement)})}function neverRan(testcase){if(!(0,read_element.jf)(testcase,"skipped")||"time"in testcase.attributes)return false;return!(0,read_element.DG)(testcase,
"property").some(({attributes:{name}})=>name==="skip"||name==="fixme")}function hasFailureElement(testcase){return failuresOf(testcase).length>0}function countOf({attributes},name){return Math.max(0,Number(
attributes[name])||0)};const UUID=/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;const PHPUNIT_STAND_IN=/^(?:Error|Warning)$/;const STRIPPED_ID=/(?<![\p{L}\p{N}]|\b(?:ISO|IEC|CEN) )(?:TC|testcase) (\d{1,9})(?![\p{L}\p{N}])/giu;
function completeNames(test,origin){if(PHPUNIT_STAND_IN.test(test.name))nameAfterSuite(test);if(/(?:tc|case) \d/i.test(test.name)&&isWebdriverIo(test,origin))for(const[,id]of test.name.matchAll(STRIPPED_ID))
test.tags.push(`TC-${id}`);const nesting=nestingOf(test,origin);if(nesting)Object.assign(test,nesting)}function nameAfterSuite(test){const[,type,method]=/^([^\s:]+)::(\S+)$/.exec(test.suite.at(-1)??"")??
[];if(!type||!method)return;Object.assign(test,{name:method,classname:type.replaceAll("\\",".")});if(/[\\/]Framework[\\/]\w+TestCase\.php$/.test(test.file??""))test.file=test.line=void 0}function isWebdriverIo({
classname},{suite}){if((0,model_test.r8)(classname)!==classname)return true;return(0,read_element.Z0)(suite,"properties","property").some(({attributes})=>attributes.name==="specId")}function nestingOf(test,origin){
const{name,classname}=test;const{attributes}=origin.suite;if(classname==="test"&&!attributes.timestamp)return{title:name,groups:test.suite.filter(group=>!SCRIPT_FILE.test(group))};if(UUID.test(attributes.
id??""))return{title:name,groups:attributes.name?.split(" / ")};if(classname!==attributes.name)return fromSpaces(test,origin);if(SCRIPT_FILE.test(classname))return fromSeparators(name,origin);const isJasmine=attributes.
hostname==="localhost"&&"disabled"in attributes;return isJasmine?{title:name,groups:classname.split("."),joinedName:true}:fromSpaces(test,origin)}function fromSeparators(name,{root,suite}){const isPlaywright="\
id"in root.attributes||name.includes(" \u203A ");const project=`[${suite.attributes.hostname}] `;const groups=(name.startsWith(project)?name.slice(project.length):name).split(isPlaywright?" \u203A ":"\
 > ");return{title:groups.pop(),groups,joinedName:!isPlaywright&&groups.length>0||void 0}}function fromSpaces({name,classname},{root,suite}){const tool=root.attributes.name;const group=suite.attributes.
name??"";if(name===classname){if(name.startsWith(" "))return{title:name,groups:[]};if(name.startsWith(`${group} `))return{title:name.slice(group.length+1),groups:[group],joinedName:true};return tool===
"jest tests"?{title:name,groups:[],joinedName:true}:void 0}const[title,full]=name.length<classname.length?[name,classname]:[classname,name];if(!title||!full.endsWith(` ${title}`)){const hasGroups=tool===
"jest tests"&&classname&&!SCRIPT_FILE.test(classname);return hasGroups?{title:name,groups:[classname],joinedName:true}:void 0}const path=full.slice(0,-title.length).trim();if(path.endsWith(` ${group}`))
return{title,groups:[path.slice(0,-group.length-1),group],joinedName:true};const isKnown=path===group||tool==="Mocha Tests"||tool==="jest tests";return isKnown?{title,groups:path?[path]:[],joinedName:true}:
void 0};function isPytestSuite(suite,root){return suite.name==="testsuite"&&(suite.attributes.name==="pytest"||root.attributes.name==="pytest tests")}function correctPytestSuite(suite,listed){const named=listed.
filter(({name,classname,status})=>name||classname||status!=="passed");const tests=mergeReruns(named,Number(suite.attributes.tests)>=named.length);return named.length<listed.length?(0,run_failure.a)(tests):
tests}function mergeReruns(tests,areAllCounted){const replacements=new Map;for(const repeats of(0,read_repeats.Q9)(tests)){const ended=repeats.findIndex(({status})=>status!=="passed");const[first,...later]=ended<
0?repeats:repeats.slice(0,ended+1);const final=later.at(-1);if(!first||!final||areAllCounted&&!(0,model_test.N6)(final))continue;const failed=test=>({...test,status:"failed"});const merged=(0,read_repeats.
RM)([failed(first),...later.slice(0,-1).map(failed),final]);replacements.set(first,[merged]);for(const test of later)replacements.set(test,[])}return replacements.size?tests.flatMap(test=>replacements.
get(test)??test):tests};const ID_ATTRIBUTE=/^(?:(?:custom_)?(?:case_)?automation[_-]?id|test_id)$/i;const JUNIT_ROOTS=["testsuites","testsuite"];const junit={name:"JUnit XML",kind:"xml",recognizes:({root})=>JUNIT_ROOTS.
includes(root.name)||!!(0,read_element.jf)(root,"testsuite"),read({root},warn){const tests=[];readSuite(root,{root,warn,path:[]},tests);return withRunOutcome(root,tests)}};function readSuite(suite,outer,tests){
const scope=scopeOf(suite,outer);const before=tests.length;readChildren(suite,scope,tests);if(isPytestSuite(suite,scope.root))for(const test of correctPytestSuite(suite,tests.splice(before)))tests.push(
test);const classOutput=scope.output?void 0:outputOf(suite);if(classOutput)attachClassFiles(classOutput,tests.slice(before),scope.warn);if(failedBeforeClass(suite))applyFirstFailure(tests.slice(before));
if(failuresOf(suite).length||countsUnlistedFailure(suite,()=>tests.slice(before)))tests.push(suiteFailure(suite,scope))}function readChildren(parent,outer,tests){let scope=outer;for(const element of parent.
children){if(element.name==="testsuite"||element.name==="testsuites"){readSuite(element,scope,tests);if(element.attributes.name==="Root Suite")scope={...outer,file:element.attributes.file}}else{if(element.
name==="testcase"){const test=junit_toTest(element,scope);completeNames(test,{root:scope.root,suite:parent});tests.push(test)}readChildren(element,scope,tests)}}}function scopeOf(suite,outer){const{name="",
file,filepath,hostname}=suite.attributes;const isNamed=suite.name==="testsuite"&&name.trim()&&name!=="Root Suite"&&name!=="(empty)";return{root:outer.root,warn:outer.warn,path:isNamed?[...outer.path,name]:
outer.path,file:file||filepath||fileInProperties(suite)||outer.file,project:SCRIPT_FILE.test(name)?hostname:void 0,output:(0,read_element.De)(suite,"testcase","testsuite").length===1?outputOf(suite):void 0}}
function fileInProperties(suite){const properties=(0,read_element.jf)(suite,"properties")?.children??[];const valueOf=name=>properties.find(({attributes})=>attributes.name===name)?.attributes.value;if(valueOf(
"specId")===void 0)return void 0;return(valueOf("file")??valueOf("featureFile"))?.replace(/^(?:file:\/\/)?\.[\\/]/,"")}function failedBeforeClass(suite){if(Number(suite.attributes.time)!==0||suite.attributes.
assertions!=="0")return false;const[first,...others]=(0,read_element.De)(suite,"testcase");return!!first&&!!(0,read_element.jf)(first,"error")&&others.every(testcase=>(0,read_element.jf)(testcase,"ski\
pped"))}function applyFirstFailure([first,...others]){if(first?.status!=="error")return;const{message,details}=first;for(const test of others)if(test.status==="skipped")Object.assign(test,{status:"err\
or",message,details})}function junit_toTest(testcase,scope){const{name="",classname=""}=testcase.attributes;const output=outputOf(testcase)??scope.output;const{status,durationMs,message,details}=junit_outcome_outcomeOf(
testcase,output);const{file,line}=locationOf(testcase,scope);const attempts=attemptsOf(testcase);const test=(0,model_test.j7)({name,classname,suite:scope.path,status,durationMs,message,details,attempts,
flaky:status==="passed"&&attempts.length>0,properties:junit_propertiesOf(testcase,scope),output,file,line});if((0,model_test.N6)(test)&&isOutsideTest(test))test.outsideTest=true;return test}function suiteFailure(suite,scope){
const output=outputOf(suite);const{message,details}=textsOf(failuresOf(suite));return(0,run_failure.ul)({name:suite.attributes.name||"Test suite",suite:scope.path,message:message||details?message:"The\
 suite failed outside its tests.",details:details||(output??""),output,file:scope.file})}function junit_propertiesOf(testcase,{project}){const properties=[];for(const{attributes,text}of(0,read_element.
DG)(testcase,"property")){if(attributes.name)properties.push({name:attributes.name,value:attributes.value||text})}for(const name in testcase.attributes){if(ID_ATTRIBUTE.test(name))properties.push({name,
value:testcase.attributes[name]??""})}if(project)properties.push({name:"project",value:project});return properties}function locationOf(testcase,scope){const{attributes}=failuresOf(testcase).find(failure=>failure.
attributes.file)??testcase;const file=attributes.file||scope.file;if(!file||!/^\d{1,9}$/.test(attributes.line??""))return{file};const fromZero=file.endsWith(".py")&&attributes===testcase.attributes&&!attributes.
timestamp;return{file,line:Number(attributes.line)+Number(fromZero)||void 0}};const mocha={name:"Mocha JSON",kind:"json",recognizes({value}){const{stats,tests,passes,failures}=(0,json.OA)(value);return(0,
json.Gv)(stats)&&[tests,passes,failures].every(Array.isArray)},read({value}){const report=(0,json.OA)(value);const listed=(0,json.JD)(report.tests);const order=new Map(listed.map((entry,index)=>[keyOf(
entry),index]));const ended=[...(0,json.JD)(report.passes).map(entry=>withStatus(entry,"passed")),...(0,json.JD)(report.pending).map(entry=>withStatus(entry,"skipped")),...(0,json.JD)(report.failures).
map(entry=>withStatus(entry,order.has(keyOf(entry))?"failed":"error"))];const endedKeys=new Set(ended.map(({key})=>key));const withoutEnd=ended.length<listed.length?listed.filter(entry=>!endedKeys.has(
keyOf(entry))):[];const tests=ended.concat(withoutEnd.map(entry=>withStatus(entry,"error"))).sort((one,other)=>(order.get(one.key)??listed.length)-(order.get(other.key)??listed.length)).map(({entry,status})=>mocha_toTest(
entry,status));return(0,run_failure.G2)(tests,(0,json.nM)((0,json.OA)(report.stats).failures)>0)}};function keyOf({file,fullTitle,title}){return`${(0,json.Qq)(file)}\0${(0,json.Qq)(fullTitle)||(0,json.
Qq)(title)}`}function withStatus(entry,status){return{entry,status,key:keyOf(entry)}}function mocha_toTest(entry,status){const[title,fullTitle]=[(0,json.Qq)(entry.title),(0,json.Qq)(entry.fullTitle)];
const describes=fullTitle.endsWith(title)?fullTitle.slice(0,fullTitle.length-title.length).trimEnd():"";const{message,stack}=(0,json.OA)(entry.err);const attempts=(0,js_results.Oj)(entry.currentRetry);
return(0,model_test.j7)({...mochaNaming([describes],title),joinedName:describes.includes(" ")||void 0,status,durationMs:(0,js_results.W$)(entry.duration),message:(0,json.Qq)(message)||(status==="error"&&
!stack?(0,js_results.lj)(""):""),details:(0,json.Qq)(stack),attempts,flaky:status==="passed"&&attempts.length>0,file:(0,json.Qq)(entry.file)||void 0,...status==="error"&&(0,js_results.SF)(title)&&{outsideTest:true}})}
;const MEDIA_FILE=/\.(?:png|jpe?g|gif|webp|mp4|webm)$/i;const mochawesome={name:"Mochawesome",kind:"json",recognizes:({value})=>"testsRegistered"in(0,json.OA)((0,json.OA)(value).stats),read({value}){const{
stats,results,suites}=(0,json.OA)(value);const roots=(0,json.JD)(results??[suites]);const tests=roots.flatMap(root=>mochawesome_testsOf(root,{describes:[]}));return(0,run_failure.G2)(tests,(0,json.nM)(
(0,json.OA)(stats).failures)>0)}};function mochawesome_testsOf(suite,outer){const scope={describes:[...outer.describes,(0,json.Qq)(suite.title)],file:(0,json.Qq)(suite.fullFile)||(0,json.Qq)(suite.file)||
outer.file};const failedHooks=hooks=>(0,json.JD)(hooks).filter(hook=>mochawesome_statusOf(hook)==="failed").map(hook=>(0,run_failure.ul)(mochawesome_toTest(hook,"error",scope)));return[...failedHooks(
suite.beforeHooks),...(0,json.JD)(suite.tests).map(test=>mochawesome_toTest(test,mochawesome_statusOf(test),scope)),...(0,json.JD)(suite.suites).flatMap(inner=>mochawesome_testsOf(inner,scope)),...failedHooks(
suite.afterHooks)]}function mochawesome_statusOf({state,fail,pass,pending,skipped}){if(state==="failed"||fail===true)return"failed";if(state==="passed"||pass===true)return"passed";return state==="pend\
ing"||pending===true||skipped===true?"skipped":"error"}function mochawesome_toTest(entry,status,{describes,file}){const{message,estack,diff}=(0,json.OA)(entry.err);const test=(0,model_test.j7)({...mochaNaming(
describes,(0,json.Qq)(entry.title)),status,durationMs:(0,js_results.W$)(entry.duration),message:(0,json.Qq)(message)||reasonOf(entry),details:[(0,json.Qq)(estack),(0,json.Qq)(diff)].filter(Boolean).join(
"\n\n"),file});for(const item of contextOf(entry))addContext(test,item);return test}function reasonOf(entry){if(entry.skipped===true)return"The test did not run.";return mochawesome_statusOf(entry)===
"error"?(0,js_results.lj)(entry.state):""}function contextOf({context}){try{return[JSON.parse((0,json.Qq)(context))].flat()}catch{return[context]}}function addContext(test,item){const title=(0,json.Qq)(
(0,json.OA)(item).title);for(const value of[(0,json.Gv)(item)?item.value:item].flat(3)){const written=(0,json.Gv)(value)?JSON.stringify(value):(0,json.Qq)(value);const attachment=attachmentIn(written,
title);if(attachment)test.attachments.push(attachment);else if(title&&!(0,json.Gv)(value)&&!written.includes("\n"))test.properties.push({name:title,value:written});else if(written)test.output=`${test.
output??""}${title&&`${title}: `}${written}
`}}function attachmentIn(value,title){const isPath=MEDIA_FILE.test(value)&&!value.includes("\n")&&!value.includes("://");return(0,attachments.jT)(title||"screenshot",value)??(isPath?(0,attachments.q)(
value):void 0)};const WORD=/\d*(?:1st|2nd|3rd|(?![123])\dth)(?=\b|[A-Z_])|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu;const newman={name:"Newman JSON",kind:"json",recognizes({value}){const{collection,run}=(0,
json.OA)(value);return(0,json.Gv)(collection)&&(0,json.Gv)((0,json.OA)(run).stats)&&Array.isArray((0,json.OA)(run).executions)},read({value}){const[collection,run]=[(0,json.OA)((0,json.OA)(value).collection),
(0,json.OA)((0,json.OA)(value).run)];const paths=new Map(requestPaths(collection));const pathOf=item=>paths.get((0,json.Qq)((0,json.OA)(item).id))??(0,json.Qq)((0,json.OA)(item).name);const[executions,
failures]=[(0,json.JD)(run.executions),(0,json.JD)(run.failures)];const requests=(0,collections.$z)(executions,({item})=>(0,json.Qq)((0,json.OA)(item).id)||pathOf(item));const assertions=[...requests.
values()].flatMap(calls=>{const path=pathOf(calls[0]?.item);return assertionsOf(calls,path,classOf(path)||classOf((0,json.Qq)((0,json.OA)(collection.info).name)))});const errors2=(0,collections.$z)(failures.
filter(isRequestError),({source})=>pathOf(source));const tests=assertions.concat([...errors2].map(([path,group])=>requestError(path,group)));if(run.error)tests.push((0,run_failure.RE)((0,json.Qq)((0,json.
OA)(run.error).message)||void 0));return(0,run_failure.G2)(hasBailed(executions,failures)?(0,run_failure.a)(tests):tests,failures.length>0)}};function requestPaths(parent,folders=[]){return(0,json.JD)(
parent.item).flatMap(item=>{const path=[...folders,(0,json.Qq)(item.name)||(0,json.Qq)(item.id)];if(Array.isArray(item.item))return requestPaths(item,path);return item.id?[[(0,json.Qq)(item.id),path.join(
" / ")]]:[]})}function classOf(path){const words2=path.normalize("NFD").replaceAll("\xDF","ss").replace(/[\p{M}'’]/gu,"").match(WORD)??[];return words2.map(word=>word.charAt(0).toUpperCase()+word.slice(
1).toLowerCase()).join("").replace(/\W/g,"")}function assertionsOf(calls,path,classname){const totalMs=calls.reduce((sum,{response})=>sum+(0,js_results.W$)((0,json.OA)(response).responseTime),0);const{
description}=(0,json.OA)((0,json.OA)(calls[0]?.item).request);const checks=calls.flatMap(({assertions,cursor})=>(0,json.JD)(assertions).map(each=>({...each,cursor})));return[...(0,collections.$z)(checks,
({assertion})=>(0,json.Qq)(assertion))].map(([name,results])=>{const failed=results.filter(({error})=>error);return(0,model_test.j7)({name,classname,suite:[path],title:name,groups:path.split(" / "),status:failed.
length?"failed":results.every(({skipped})=>skipped===true)?"skipped":"passed",durationMs:Math.round(totalMs/calls.length),...newman_textsOf(failed),description:(0,json.Qq)((0,json.OA)(description).content??
description)||void 0})})}function isRequestError({at,error}){return!(0,json.Qq)(at).startsWith("assertion")&&(0,json.OA)(error).name!=="AssertionFailure"}function requestError(path,failures){return(0,
run_failure.ul)({name:path||"Test run",suite:path?[path]:[],...newman_textsOf(failures)})}function newman_textsOf(failures){const details=failures.map(({error,cursor})=>{const{cycles,iteration}=(0,json.
OA)(cursor);const heading=(0,json.nM)(cycles)>1?`Iteration ${(0,json.nM)(iteration)+1}: `:"";return heading+((0,json.Qq)((0,json.OA)(error).stack)||(0,json.Qq)((0,json.OA)(error).message))});return{message:(0,
json.Qq)((0,json.OA)(failures[0]?.error).message),details:[...new Set(details)].join("\n\n")}}function hasBailed(executions,failures){const{ref,position,length,iteration,cycles}=(0,json.OA)(executions.
at(-1)?.cursor);const hasMore=(index,total)=>(0,json.nM)(index)+1<(0,json.nM)(total);const endsAtFailure=failures.some(({cursor})=>(0,json.OA)(cursor).ref===ref);return endsAtFailure&&(hasMore(position,
length)||hasMore(iteration,cycles))};const CATEGORY=/^(?:test)?category$/i;const DESCRIPTION=/^description$/i;function dotnet_failureIn(parent){return{message:(0,read_element.$6)(parent,"failure","mes\
sage"),details:(0,read_element.$6)(parent,"failure","stack-trace")}}function toTrait({attributes:{name="",value=""}}){return{name,value}}function fromTraits(traits){return{tags:traits.filter(({name})=>CATEGORY.
test(name)).map(({value})=>value),description:traits.findLast(({name})=>DESCRIPTION.test(name))?.value,properties:traits.filter(({name})=>name&&!DESCRIPTION.test(name)).map(withRank)}}function withRank(trait){
const isNumbered=/^priority$/i.test(trait.name)&&/^\d$/.test(trait.value);return isNumbered?{name:trait.name,value:`P${Math.max(1,Number(trait.value))}`}:trait}function withoutClass(name,classname){return classname&&
name.startsWith(`${classname}.`)?name.slice(classname.length+1):name}function unknownResult(result=""){return result?`The test ended as "${result}".`:"The test has no result."};const RESULTS=new Map([
["passed","passed"],["warning","passed"],["failed","failed"],["skipped","skipped"],["inconclusive","skipped"],["success","passed"],["failure","failed"],["ignored","skipped"]]);const ERROR_LABEL=/^(?:error|invalid|cancelled)$/i;
const METHOD_SUITE=/^(?:Parameterized(?:Test|Method)|GenericMethod|Theory)$/;const ASSEMBLY=/\.(?:dll|exe|nunit|csproj)$/i;const FAILED_IN_SET_UP=/^(?:TestFixtureSetUp failed|Parent SetUp failed|OneTimeSetUp:)/;
const FAILED_IN_TEAR_DOWN=/^TearDown ?:/m;const nunit={name:"NUnit",kind:"xml",recognizes:({root})=>/^test-(?:run|results|suite)$/.test(root.name)&&(!!(0,read_element.jf)(root,"test-suite")||"testcase\
count"in root.attributes||"not-run"in root.attributes),read({root}){const tests=[];nunit_readSuite(root,{path:[],traits:[]},tests);return tests}};function nunit_readSuite(suite,outer,tests){const scope=nunit_scopeOf(
suite,outer);let hasFailure=false;for(const element of((0,read_element.jf)(suite,"results")??suite).children){if(element.name==="test-suite")hasFailure=nunit_readSuite(element,scope,tests)||hasFailure;
if(element.name!=="test-case")continue;const test=nunit_toTest(element,scope);tests.push(test);hasFailure||=(0,model_test.N6)(test)}const isUnreported=hasFailure?failedInTearDown(suite):reportsFailure(
suite);if(isUnreported)tests.push(nunit_suiteFailure(suite,scope));return hasFailure||isUnreported}function nunit_scopeOf(suite,outer){if(suite.name!=="test-suite")return outer;const{name="",type=""}=suite.
attributes;const isMethod=METHOD_SUITE.test(type);return{path:isMethod||!name?outer.path:[...outer.path,ASSEMBLY.test(name)?(0,written_path.M)(name):name],traits:traitsOf(suite,outer).filter(trait=>isMethod||
trait.name!=="Description"),broken:dotnet_failureIn(suite).details?suite:outer.broken}}function traitsOf(element,{traits}){const{description}=element.attributes;const own=[...(0,read_element.Z0)(element,
"categories","category").map(c=>({name:"Category",value:c.attributes.name??""})),...(0,read_element.Z0)(element,"properties","property").map(toTrait),...description?[{name:"Description",value:description}]:
[]].filter(({name})=>!name.startsWith("_"));const names=new Set(own.map(({name})=>name));return traits.filter(({name})=>name==="Category"||!names.has(name)).concat(own)}function nunit_statusOf({attributes:{
result,label="",executed,success}}){if(ERROR_LABEL.test(label))return"error";if(result)return RESULTS.get(result.toLowerCase())??"error";if(executed?.toLowerCase()==="false")return"skipped";if(!success)
return"error";return success.toLowerCase()==="true"?"passed":"failed"}function reportsFailure(suite){const{result,success,failed,failures,errors:errors2}=suite.attributes;if([failed,failures,errors2].
some(count=>Number(count)>0))return true;return!!(result??success)&&(0,model_test.N6)({status:nunit_statusOf(suite)})}function failedInTearDown(suite){return suite.attributes.site==="TearDown"||FAILED_IN_TEAR_DOWN.
test(dotnet_failureIn(suite).message)}function nunit_suiteFailure(suite,{path}){const{message,details}=dotnet_failureIn(suite);return(0,run_failure.ul)({name:path.at(-1)??"Test run",suite:path,message:message||
(0,read_element.$6)(suite,"reason","message")||"The suite failed outside its tests.",details,output:(0,read_element.$6)(suite,"output")||void 0,attachments:nunit_attachmentsOf(suite)})}function nunit_toTest(testCase,scope){
const{duration,time}=testCase.attributes;return(0,model_test.j7)({...namesOf(testCase,scope),suite:scope.path,...endOf(testCase,scope),durationMs:secondsToMs(duration??time),...fromTraits(traitsOf(testCase,
scope)),output:(0,read_element.$6)(testCase,"output")||void 0,attachments:nunit_attachmentsOf(testCase)})}function endOf(testCase,{broken}){const status=nunit_statusOf(testCase);const{message,details}=dotnet_failureIn(
testCase);if(broken&&status!=="skipped"&&FAILED_IN_SET_UP.test(message))return{status:"error",...dotnet_failureIn(broken)};const reason=message||(0,read_element.$6)(testCase,"reason","message");const{
label,result}=testCase.attributes;const isUnexplained=status==="error"&&!reason&&!details;return{status,message:isUnexplained?unknownResult(label??result):reason,details}}function namesOf({attributes},{
path}){const{name="",fullname,classname=""}=attributes;if(fullname){return{name,classname:fullname.endsWith(`.${name}`)?fullname.slice(0,-name.length-1):classname}}const owner=classname||classIn(name,
path.at(-1)??"");return{name:withoutClass(name,owner),classname:owner}}function classIn(fullName,fixture){const start=fixture?`.${fullName}`.indexOf(`.${fixture}.`):-1;const dot=fullName.split("(",1).
join().lastIndexOf(".");const end=start<0?dot:start+fixture.length;return fullName.slice(0,Math.max(0,end,/\s/.test(fullName.slice(0,dot))?0:dot))}function nunit_attachmentsOf(parent){return(0,read_element.
Z0)(parent,"attachments","attachment").map(attachment=>(0,read_element.$6)(attachment,"filePath").trim()).filter(Boolean).map(path=>({name:(0,written_path.M)(path),path}))};const NOT_RUN="The test did\
 not run.";const playwright={name:"Playwright JSON",kind:"json",recognizes:({value})=>Array.isArray((0,json.OA)(value).suites)&&"projects"in(0,json.OA)((0,json.OA)(value).config),read({value}){const{config,
suites,errors:errors2,stats}=(0,json.OA)(value);const root=(0,json.Qq)((0,json.OA)(config).rootDir);const tests=(0,json.JD)(suites).flatMap(suite=>playwright_testsOf(suite,{root,file:(0,json.Qq)(suite.
title),describes:[]})).concat((0,json.JD)(errors2).map(runError));return playwright_withRunOutcome(tests,(0,json.nM)((0,json.OA)(stats).unexpected)>0)}};function playwright_withRunOutcome(tests,runFailed){
const failedFiles=new Set(tests.filter(model_test.N6).map(({file})=>file));const stoppedEarly=tests.some(({message,file})=>message===NOT_RUN&&!failedFiles.has(file));return stoppedEarly?(0,run_failure.
a)(tests):(0,run_failure.G2)(tests,runFailed)}function playwright_testsOf(suite,scope){const own=(0,json.JD)(suite.specs).flatMap(spec=>(0,json.JD)(spec.tests).map(test=>playwright_toTest(spec,test,scope)));
const nested=(0,json.JD)(suite.suites).flatMap(inner=>playwright_testsOf(inner,{...scope,describes:[...scope.describes,(0,json.Qq)(inner.title)]}));return own.concat(nested)}function playwright_toTest(spec,test,scope){
const results=(0,json.JD)(test.results);const runs=results.filter(({status})=>status!=="skipped");const passed=test.status==="expected"||test.status==="flaky";const final=runs.findLast(run=>wentAsExpected(
run,test)===passed);const outcome=final?playwright_outcomeOf(final,test):withoutRun(test);const result=(0,json.OA)(final??results.at(-1));const file=[scope.root,(0,json.Qq)(spec.file)||scope.file].filter(
Boolean).join("/");return(0,model_test.j7)({...playwrightNaming(scope.file,scope.describes,(0,json.Qq)(spec.title)),...outcome,attempts:runs.filter(run=>run!==final).map(run=>playwright_outcomeOf(run,
test)),flaky:test.status==="flaky"&&outcome.status==="passed",tags:(0,json.Te)(spec.tags),properties:playwright_propertiesOf(test,result),steps:stepsOf(result),attachments:results.flatMap(({attachments:attachments2})=>(0,
json.JD)(attachments2).flatMap(toAttachment)),output:results.map(playwright_outputOf).join("")||void 0,file,line:(0,js_results.fv)(file,outcome)?void 0:(0,json.eT)(spec.line)})}function wentAsExpected(result,test){
return result.status===(test.expectedStatus==="failed"?"failed":"passed")}function playwright_outcomeOf(result,test){const outcome={durationMs:(0,js_results.W$)(result.duration),message:"",details:""};
if(wentAsExpected(result,test))return{...outcome,status:"passed"};if(result.status==="passed")return{...outcome,status:"failed",message:"Expected to fail, but passed."};const errors2=Array.isArray(result.
errors)?(0,json.JD)(result.errors):[(0,json.OA)(result.error)];const details=errors2.map(traceOf).join("\n\n");if(result.status!=="failed"&&result.status!=="timedOut"){return{...outcome,status:"error",
message:(0,js_results.lj)(result.status),details}}return{...outcome,status:"failed",message:(0,json.Qq)((0,json.OA)(result.error).message),details}}function withoutRun(test){const outcome={durationMs:0,
details:""};if(test.status!=="skipped")return{...outcome,status:"error",message:(0,js_results.lj)(test.status)};const skip=(0,js_results.sw)(test.annotations).findLast(({name})=>name==="skip"||name===
"fixme");const isIntentional=skip!==void 0||test.expectedStatus==="skipped";return{...outcome,status:"skipped",message:isIntentional?skip?.value??"":NOT_RUN}}function playwright_propertiesOf(test,result){
const annotations=(0,js_results.sw)(test.annotations).concat((0,js_results.sw)(result.annotations));const properties=[...new Map(annotations.map(one=>[`${one.name}\0${one.value}`,one])).values()];const project=(0,
json.Qq)(test.projectName);return project?[...properties,{name:"project",value:project}]:properties}function stepsOf(parent,outer=""){return(0,json.JD)(parent.steps).flatMap(step=>{const name=outer+(0,
json.Qq)(step.title);const own=(0,json.Gv)(step.error)?{name,status:"failed",message:(0,json.Qq)(step.error.message)}:{name,status:"passed"};return[own,...stepsOf(step,`${name} \u203A `)]})}function toAttachment({
name,path,body,contentType}){if((0,json.Qq)(path).endsWith(".bin")&&(0,json.Qq)(name).includes("."))return[{...(0,attachments.q)((0,json.Qq)(name)),path:(0,json.Qq)(path)}];if((0,json.Qq)(path))return[
(0,attachments.q)((0,json.Qq)(path))];return(0,json.Qq)(body)?[(0,attachments.F9)((0,json.Qq)(name),(0,json.Qq)(contentType),(0,json.Qq)(body))]:[]}function playwright_outputOf({stdout,stderr}){const chunks=(0,
json.JD)(stdout).concat((0,json.JD)(stderr));return chunks.map(chunk=>(0,json.Qq)(chunk.text)||Buffer.from((0,json.Qq)(chunk.buffer),"base64").toString()).join("")}function runError(error){const{file,
line}=(0,json.OA)(error.location);return(0,run_failure.ul)({name:"Error outside any test",message:(0,json.Qq)(error.message)||(0,json.Qq)(error.value),details:traceOf(error),file:(0,json.Qq)(file)||void 0,
line:(0,json.eT)(line)})}function traceOf({stack,message,value}){return(0,json.Qq)(stack)||(0,json.Qq)(message)||(0,json.Qq)(value)};function isDryRun(parent){const steps=parent.children.filter(element=>robot_dry_run_statusOf(
element));const hasPassed=robot_dry_run_statusOf(parent)==="PASS";if(hasPassed&&steps[0]?.name==="kw"&&robot_dry_run_statusOf(steps[0]).startsWith("NOT"))return true;return(hasPassed||parent.name==="r\
obot"||parent.name==="suite")&&steps.some(isDryRun)}function asDryRun(test){if(test.status!=="passed")return test;const steps=test.steps.map(({name})=>({name,status:"untested"}));return{...test,status:"\
skipped",message:"The test did not run, because this was a dry run.",steps}}function robot_dry_run_statusOf(element){return(0,read_element.jf)(element,"status")?.attributes.status??""}var xml=__nccwpck_require__2(
28301);;const HTML_MARK="*HTML*";const LOGGED_LEVELS=["INFO","WARN","ERROR"];const MEDIA_LINK=/\b(?:src|href)="([^"]+)"/g;const LOCAL_MEDIA=/^(?!\w+:\/\/).*\.(?:png|jpe?g|gif|webp|webm|mp4)$/i;function readMessage(written=""){
const text=written.trim();if(!text.startsWith(HTML_MARK))return{message:text,attempts:[]};const html=text.slice(HTML_MARK.length);const[latest,...earlier]=html.split(/<span class="(?:new|old)-status">/).
slice(1).map(toAttempt);return{message:latest?latest.message:withoutTags(html),attempts:earlier.reverse()}}function toAttempt(html){const[heading="",message=""]=html.split(/<span class="(?:new|old)-message">[^<]*<\/span>/);
const status=heading.includes("PASS")?"passed":heading.includes("SKIP")?"skipped":"failed";return{status,durationMs:0,message:withoutTags(message),details:""}}function withoutTags(html){return(0,xml.Sm)(
html.replace(/<[bh]r ?\/?>/g,"\n").replace(/<[^<>]*>/g,"")).trim()}function logOf(messages){const shown=messages.filter(({attributes})=>LOGGED_LEVELS.includes(attributes.level??""));const lines=shown.
map(message=>isHtml(message)?withoutTags(message.text):message.text);return lines.filter(Boolean).join("\n")||void 0}function attachmentsIn(messages){const links=messages.filter(isHtml).flatMap(({text})=>Array.
from(text.matchAll(MEDIA_LINK),([,to=""])=>to));return[...new Set(links)].flatMap(link=>{const picture=(0,attachments.jT)("screenshot",link);if(picture)return[picture];const address=(0,xml.Sm)(link);const path=/^file:/i.
test(address)?(0,written_path.F)(address):unescapeUrl(address);return LOCAL_MEDIA.test(path)?[(0,attachments.q)(path)]:[]})}function isHtml({attributes}){return attributes.html==="true"||attributes.html===
"yes"}function unescapeUrl(url){try{return decodeURIComponent(url)}catch{return url}};const robot_STATUSES=new Map([["PASS","passed"],["FAIL","failed"],["SKIP","skipped"],["NOT RUN","skipped"],["NOT_R\
UN","skipped"]]);const BLOCKS=["for","iter","if","branch","try","while","group"];const TRCLI_LINE=/^\s*- (testrail_\w+|quality_rating):(.*)$/i;const SUITE_FAILURE=/^Parent suite (?:setup|teardown) failed/;
const robot={name:"Robot Framework",kind:"xml",recognizes:({root})=>root.name==="robot"&&!!(0,read_element.jf)(root,"suite"),read({root}){const isRebot=/^rebot/i.test(root.attributes.generator??"");const scope={
path:[],isRebot,errors:errorsByFile(root)};const tests=(0,read_element.De)(root,"suite").flatMap(suite=>robot_readSuite(suite,scope));const totals=(0,read_element.Z0)(root,"statistics","total","stat");
const countsFailure=totals.some(({attributes})=>Number(attributes.fail)>0);return(0,run_failure.G2)(isDryRun(root)?tests.map(asDryRun):tests,countsFailure)}};function robot_readSuite(suite,outer){const{
name="",source}=suite.attributes;const scope={...outer,path:[...outer.path,name],file:source};const tests=suite.children.flatMap(element=>{if(element.name==="suite")return robot_readSuite(element,scope);
return element.name==="test"?[robot_toTest(element,scope)]:[]});const teardown=(0,read_element.De)(suite,"kw").find(kw=>kw.attributes.type?.toLowerCase()==="teardown");const teardownFailed=!scope.isRebot&&
teardown&&robot_statusOf(teardown)==="failed";const reason=readMessage((0,read_element.jf)(suite,"status")?.text).message;if(!scope.isRebot&&teardown&&(0,read_element.jf)(teardown,"status")?.attributes.
status==="SKIP"){const message=`Skipped in parent suite teardown:
${failureOf(teardown)||reason}`;return tests.filter(test=>!test.outsideTest).map(test=>skippedByTeardown(message,test))}if(teardownFailed)for(const test of tests)applyTeardownFailure(`Parent suite tea\
rdown failed:
${failureOf(teardown)||reason}`,test);if((teardownFailed||robot_statusOf(suite)==="failed")&&!tests.some(model_test.N6)){const message=reason||"The suite failed outside its tests.";tests.push((0,run_failure.
ul)({name,classname:outer.path.join("."),suite:scope.path,message}))}return tests}function applyTeardownFailure(message,test){if((0,model_test.N6)(test))test.details=[test.details,message].filter(Boolean).
join("\n\n");else if(test.status==="passed")Object.assign(test,{status:"error",message})}function skippedByTeardown(reason,test){const message=test.message?`${reason}

Earlier message:
${test.message}`:reason;return{...test,status:"skipped",flaky:false,message,details:""}}function robot_toTest(test,scope){const{message,attempts}=readMessage((0,read_element.jf)(test,"status")?.text);
const written=robot_statusOf(test);const status=written==="failed"&&SUITE_FAILURE.test(message)?"error":written;const logged=(0,read_element.DG)(test,"msg");return(0,model_test.j7)({name:test.attributes.
name??"",classname:scope.path.join("."),suite:scope.path,status,durationMs:durationOf(test),message:status==="passed"?"":message,details:(0,model_test.N6)({status})?detailsOf(test,message,scope):"",attempts,
flaky:status==="passed"&&attempts.some(model_test.N6),tags:(0,read_element.De)((0,read_element.jf)(test,"tags")??test,"tag").map(tag=>tag.text),...documentationOf(test),steps:keywordsOf(test).map(robot_toStep),
attachments:attachmentsIn(logged),output:logOf(logged),file:scope.file,line:(0,json.eT)(test.attributes.line)})}function robot_statusOf(element){return robot_STATUSES.get((0,read_element.jf)(element,"\
status")?.attributes.status)??"error"}function durationOf(test){const{elapsed,starttime="",endtime=""}=(0,read_element.jf)(test,"status")?.attributes??{};if(elapsed)return secondsToMs(elapsed);const time=written=>Date.
parse(written.replace(/^(\d{4})(\d\d)(\d\d) (.*)/,"$1-$2-$3T$4Z"));return Math.max(0,time(endtime)-time(starttime))||0}function documentationOf(test){const properties=[];const prose=[];for(const line of(0,
read_element.jf)(test,"doc")?.text.split(/\r?\n/)??[]){const[,name,value=""]=TRCLI_LINE.exec(line)??[];if(name)properties.push({name,value:value.trim()});else prose.push(line)}if((0,read_element.jf)(test,
"status")?.attributes.status?.startsWith("NOT"))properties.push({name:"robot_status",value:"not run"});return{properties,description:prose.join("\n").trim()||void 0}}function keywordsOf(parent){return parent.
children.flatMap(element=>{if(element.name==="kw")return[element];return BLOCKS.includes(element.name)&&robot_statusOf(element)!=="skipped"?keywordsOf(element):[]})}function robot_toStep(keyword){const[
name,status]=[callOf(keyword),robot_statusOf(keyword)];if((0,read_element.jf)(keyword,"status")?.attributes.status?.startsWith("NOT"))return{name,status:"untested"};return status==="failed"?{name,status,
message:failureOf(keyword)}:{name,status}}function callOf(keyword){const values=(0,read_element.De)((0,read_element.jf)(keyword,"arguments")??keyword,"arg").map(({text})=>text);return`${keyword.attributes.
name??""}${values.length?`(${values.join(", ")})`:""}`}function failureOf(keyword){const logged=(0,read_element.DG)(keyword,"msg").findLast(({attributes})=>attributes.level==="FAIL");return readMessage(
(0,read_element.jf)(keyword,"status")?.text).message||(logged?.text.trim()??"")}function detailsOf(test,message,{errors:errors2,file}){const failedIn=parent=>keywordsOf(parent).find(keyword=>robot_statusOf(
keyword)==="failed");const calls=[];for(let keyword=failedIn(test);keyword;keyword=failedIn(keyword))calls.unshift(`  in ${callOf(keyword)}`);const trace=calls.length?[message,...calls].join("\n"):"";
return[trace,errors2.get(file)].filter(Boolean).join("\n\n")}function errorsByFile(root){const errors2=new Map;for(const{attributes,text}of(0,read_element.jf)(root,"errors")?.children??[]){const file=/^Error in file '([^'\n]+)'/.
exec(text)?.[1];if(file&&attributes.level==="ERROR"&&!errors2.has(file))errors2.set(file,text)}return errors2};const ELEMENTS=new Map([...["","KEYWORD","SETUP","TEARDOWN"].map(type=>[type,"kw"]),...["\
IF","ELSE IF","ELSE","TRY","EXCEPT","FINALLY"].map(type=>[type,"branch"]),["IF/ELSE ROOT","if"],["TRY/EXCEPT ROOT","try"],["ITERATION","iter"]]);const robotJson={name:"Robot Framework JSON",kind:"json",
recognizes({value}){const{generator,suite}=(0,json.OA)(value);return/^r[eo]bot\b/i.test((0,json.Qq)(generator))&&(0,json.Gv)(suite)||isBareSuite((0,json.OA)(value))},read({value},warn){const output=isBareSuite(
(0,json.OA)(value))?{generator:"Rebot",suite:value}:(0,json.OA)(value);const total=robot_json_element("stat",{fail:(0,json.Qq)((0,json.OA)((0,json.OA)(output.statistics).total).fail)});const root=robot_json_element(
"robot",{generator:(0,json.Qq)(output.generator)},[toSuite((0,json.OA)(output.suite)),robot_json_element("statistics",{},[robot_json_element("total",{},[total])]),robot_json_element("errors",{},(0,json.
JD)(output.errors).map(toMessage))]);return robot.read({kind:"xml",root},warn)}};function isBareSuite(value){return(value.id??"s1")==="s1"&&"name"in value&&"elapsed_time"in value&&Array.isArray(value.
tests??value.suites)}function toSuite(suite){const members=(0,json.JD)(suite.suites).map(toSuite).concat((0,json.JD)(suite.tests).map(robot_json_toTest));const attributes={name:(0,json.Qq)(suite.name),
source:(0,json.Qq)(suite.source)||void 0};return robot_json_element("suite",attributes,contentOf(suite,members))}function robot_json_toTest(test){const about=[...textElements("doc",test.doc),...textElements(
"tag",test.tags)];return robot_json_element("test",{name:(0,json.Qq)(test.name),line:(0,json.Qq)(test.lineno)},contentOf(test).concat(about))}function toItem(item,type=(0,json.Qq)(item.type)){if(type===
"MESSAGE")return toMessage(item);const children=contentOf(item).concat(textElements("arg",item.args));return robot_json_element(ELEMENTS.get(type)??type.toLowerCase(),{name:(0,json.Qq)(item.name),type},
children)}function contentOf(parent,body=(0,json.JD)(parent.body).map(item=>toItem(item))){const{setup,teardown,status,message,elapsed_time:elapsed}=parent;return[...(0,json.Gv)(setup)?[toItem(setup,"\
SETUP")]:[],...body,...(0,json.Gv)(teardown)?[toItem(teardown,"TEARDOWN")]:[],robot_json_element("status",{status:(0,json.Qq)(status),elapsed:(0,json.Qq)(elapsed)},[],(0,json.Qq)(message))]}function toMessage({
message,level="INFO",html}){return robot_json_element("msg",{level:(0,json.Qq)(level),html:(0,json.Qq)(html)},[],(0,json.Qq)(message))}function textElements(name,values){return(0,json.Te)(values).map(
value=>robot_json_element(name,{},[],value))}function robot_json_element(name,attributes,children=[],text=""){return{name,attributes,children,text}};const rspec_STATUSES=new Map([["passed","passed"],[
"failed","failed"],["pending","skipped"]]);const RUNNER_FRAME=/\/lib\/rspec\/|\/(?:exe|bin)\/(?:rspec|bundle):|\/lib\/bundler\//;const OUTSIDE_ERROR=/^(?:An error occurred|While loading) /;const rspec={
name:"RSpec JSON",kind:"json",recognizes:({value})=>(0,json.Gv)(value)&&Array.isArray(value.examples)&&"example_count"in(0,json.OA)(value.summary),read({value}){const run=(0,json.OA)(value);const tests=readExamples(
(0,json.JD)(run.examples)).concat(errorsOutside(run));const{failure_count,errors_outside_of_examples_count}=(0,json.OA)(run.summary);if((0,json.nM)(failure_count)+(0,json.nM)(errors_outside_of_examples_count)>
0&&!tests.some(model_test.N6)){const message=(0,json.Qq)(run.summary_line)||"RSpec counted a failure that it did not list.";tests.push((0,run_failure.ul)({name:"RSpec run",message,details:(0,json.Te)(
run.messages).join("\n")}))}return tests}};function readExamples(examples){const keyOf2=example=>`${specFile(example)}\0${(0,json.Qq)(example.full_description)}`;const uses=new Map;for(const key of examples.
map(keyOf2))uses.set(key,(uses.get(key)??0)+1);return examples.map(example=>{const test=rspec_toTest(example);const position=/\[[\d:]+\]$/.exec((0,json.Qq)(example.id))?.[0];if(position&&uses.get(keyOf2(
example))!==1){test.name+=` ${position}`;test.title&&=`${test.title} ${position}`}return test})}function rspec_toTest(example){const description=(0,json.Qq)(example.description);const name=(0,json.Qq)(
example.full_description)||description;const groups=description&&name.endsWith(description)?name.slice(0,-description.length).trim():"";const file=specFile(example);const status=rspec_STATUSES.get(example.
status);const exception=(0,json.OA)(example.exception);const cause=(0,json.Qq)(exception.message).replace(/^\n+/,"").trimEnd();const frames=(0,json.Te)(exception.backtrace).filter(frame=>!RUNNER_FRAME.
test(frame));const isTraced=status==="failed"&&frames.some(frame=>frame.includes(`${file}:`));const isDeclaredHere=withoutDot((0,json.Qq)(example.file_path))===file;return(0,model_test.j7)({name,...groups&&
{title:description,groups:[groups],joinedName:true},...inFile(file),suite:groups?[groups]:[],status:status??"error",durationMs:secondsToMs((0,json.Qq)(example.run_time)),message:status?(0,json.Qq)(example.
pending_message)||cause:`Unknown status "${(0,json.Qq)(example.status)}".`,details:[exception.class?`${(0,json.Qq)(exception.class)}:`:"",cause].concat(frames).filter(Boolean).join("\n"),line:isDeclaredHere&&
!isTraced?(0,json.eT)(example.line_number):void 0})}function errorsOutside(run){const reports=(0,json.Te)(run.messages).map(message=>message.trim());return reports.filter(report=>OUTSIDE_ERROR.test(report)).
map(details=>{const[heading=""]=details.split("\n",1);const file=/loading (.+?\.rb)/.exec(heading)?.[1]??/^# (.+_spec\.rb):\d/m.exec(details)?.[1]??"";const[,kind,cause]=/^([A-Z][\w:]*):\n {2}(.+)/m.exec(
details)??[];return(0,run_failure.ul)({name:heading.replace(/\.(?: - Did you mean\?)?$/,""),...inFile(withoutDot(file)),message:kind?`${kind}: ${cause}`:heading,details})})}function specFile(example){
return withoutDot((0,json.Qq)(example.id).replace(/\[[\d:]+\]$/,"")||(0,json.Qq)(example.file_path))}function inFile(file){return{classname:file.replace(/\.[^./]*$/,"").replaceAll("/","."),file:file||
void 0}}function withoutDot(path){return path.replace(/^\.\//,"")}var external_node_util_=__nccwpck_require__2(57975);;const COMPARED=["expected","wanted","actual","found","got"];const PLACE_IN_COMMENT=/(?:\bat|in test file) (\S+?),? line (\d+)/;
function fromYaml(yaml){const message=((0,json.Qq)(yaml.error)||(0,json.Qq)(yaml.message)||(0,json.Qq)((0,json.OA)(yaml.error).message)).trimEnd();const values={...(0,json.OA)(yaml.data),...yaml};const compared=COMPARED.
filter(key=>key in values).map(key=>`${key}: ${(0,external_node_util_.inspect)(values[key],{depth:8})}`);const stack=(0,json.Qq)(yaml.stack).replace(/^(?!\s|at )(?=.*:\d+:\d+\)?$)/gm,"    at ");const{
file,line}=placeIn(yaml);const isTraced=yaml.location&&file&&stack.includes(`${file}:`);return{message:message||compared.join("\n"),details:[message,(0,json.Qq)(yaml.diff)||compared.join("\n"),stack].
filter(Boolean).join("\n\n"),file,line:isTraced?void 0:line}}function fromComments(comments){const details=comments.join("\n");const[,file,line]=PLACE_IN_COMMENT.exec(details)??[];const causes=comments.
filter(comment=>!PLACE_IN_COMMENT.test(comment)&&!/^\s*Failed test\b/.test(comment));const message=causes.slice(0,5).map(cause=>cause.trim());return{message:message.join("\n"),details,file,line:(0,json.
eT)(line)}}function placeIn(yaml){const at=(0,json.OA)(yaml.at);const written=(0,json.Qq)(yaml.location)||(0,json.Qq)(yaml.at).replace(/^[^(]*\(/,"");const[,path,line]=/^(.+?):(\d+):\d+\)?$/.exec(written)??
[];return{file:(0,json.Qq)(at.fileName??at.file)||path,line:(0,json.eT)(at.lineNumber??at.line??line)}};const VERSION=/^TAP version \d+$/;const PLAN=/^1\.\.(\d+)\s*(?:#|$)/;const POINT=/^(?:not )?ok(?: (\d+))?(?: |$)/;
const BAIL_OUT=/^Bail out!/i;const NESTED=/^ *(?:# Subtest|(?:not )?ok(?: |$))/;const MARKER=/^ *(?:---|\.\.\.|1\.\.\d+|TAP version \d+)\s*$/;const PROVE_HEADING=/^(?:\[[\d:]+\] )?([^\s#]\S*\.\w+) \.{2,} ?(?:skipped: (.*))?$/;
function streamsIn(text){let stream={lines:[],points:0};const streams=[stream];for(const line of linesOf(text)){if(NESTED.test(line)&&line.search(/\S/)>4*format.lr)throw(0,format.DI)("subtests");if(stream.
script&&isFull(stream)&&/^ok(?: +\d+ ms.*)?$/.test(line))continue;const[,script,skipReason]=PROVE_HEADING.exec(line)??[];if(script||startsAnother(line,stream))streams.push(stream={lines:[],points:0,script});
add(skipReason===void 0?line:`1..0 # SKIP ${skipReason}`,stream)}return streams.filter(({lines,script})=>script??lines.some(line=>[PLAN,NESTED,BAIL_OUT,VERSION].some(is=>is.test(line))))}function linesOf(text){
const lines=text.replace(/[\u2028\u2029]/g," ").split(/\r*\n|\r/);return lines.map(plain_text.wh).map(line=>MARKER.test(line)?line.trimEnd():line)}function startsAnother(line,stream){const hasPlan=stream.
planned!==void 0;if(VERSION.test(line))return hasPlan||stream.points>0;if(PLAN.test(line))return hasPlan;if(stream.ended)return NESTED.test(line)||BAIL_OUT.test(line);if(line.startsWith("# Subtest"))return isFull(
stream);return Boolean(stream.hasFirstPoint)&&POINT.exec(line)?.[1]==="1"}function add(line,stream){const point=POINT.exec(line);const plan=PLAN.exec(line);stream.lines.push(line);if(point)stream.points++;
if(point?.[1]==="1")stream.hasFirstPoint=true;if(plan)stream.planned=Number(plan[1]);if(BAIL_OUT.test(line)||plan&&(stream.points>0||stream.planned===0))stream.ended=true}function isFull({points,planned=Infinity}){
return points>=planned};const TAPE_SUMMARY=/^# tests \d+\r?\n# pass {2}\d+/m;const OWN_COMMENT=/^(?:Subtest\b|Looks like you |test count\()/;const tap={name:"TAP",kind:"tap",recognizes:()=>true,async read(doc){
const{Parser}=await Promise.all([__nccwpck_require__2.e(815),__nccwpck_require__2.e(663),__nccwpck_require__2.e(790),__nccwpck_require__2.e(175),__nccwpck_require__2.e(17),__nccwpck_require__2.e(713),
__nccwpck_require__2.e(51),__nccwpck_require__2.e(445),__nccwpck_require__2.e(380)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,63415));const isTape=TAPE_SUMMARY.test(doc.text);const tests=streamsIn(
doc.text).flatMap(({lines,script})=>{const level=follow(new Parser,isTape);for(const line of lines)level.parser.write(`${line}
`);level.parser.end();const found=streamTests(level,script?[script]:[]);for(const test of found){test.file??=script;test.groups=test.suite.filter(name=>name!==script&&!SCRIPT_FILE.test(name))}return found});
return(0,run_failure.G2)(numberDuplicates(tests),tap_countsUnlistedFailure(doc.text))}};function tap_countsUnlistedFailure(text){const totals=/^# pass +\d+\s*$/m.test(text)?Array.from(text.matchAll(/^# (?:fail|cancelled) +(\d+)\s*$/gm)):
[];return totals.reduce((sum,[,failed])=>sum+Number(failed),0)>(text.match(/^ *not ok\b/gm)?.length??0)}function follow(parser,isTape){const level={parser,points:[]};let comments=[];let heading;parser.
on("child",child=>level.open=follow(child,isTape));parser.on("comment",line=>{const comment=line.replace(/^\s*# ?/,"").trimEnd();if(isTape)heading=comment;else if(!OWN_COMMENT.test(comment))comments.push(
comment)});parser.on("assert",result=>{const commentsBefore=comments;comments=[];const number=result.id||level.points.length+1;level.points.push({result,number,subtest:level.open,commentsBefore,commentsAfter:comments,
heading});level.open=void 0});return level}function streamTests(level,suite){const{bailedOut,failures,planEnd,planComment}=level.parser;const tests=levelTests(level,suite);if(bailedOut){tests.push(errorTest(
"Bail out!",bailedOut===true?"The run was aborted.":bailedOut.trim(),suite))}else if(failures.length&&!tests.some(model_test.N6)){tests.push(errorTest("Test plan","The numbers of the tests repeat, or \
lie outside the plan.",suite))}else if(planEnd===0&&planComment&&!tests.length){const message=planComment.replace(/^skip\S*\s*/i,"");tests.push((0,model_test.j7)({name:"All tests",...within(suite),status:"\
skipped",message}))}return tests}function levelTests({parser,points,open},suite){const tests=points.flatMap(point=>pointTests(point,suite)).concat(open?levelTests(open,open.parser.name?[...suite,open.
parser.name]:suite):[]);if(parser.root.bailedOut)return tests;const planned=parser.planEnd-parser.planStart+1;if(parser.planStart===-1||parser.syntheticPlan&&!parser.parent){tests.push(errorTest("Test\
 plan",`The output ends after ${(0,words.U9)(points.length,"test")} without a plan.`,suite))}else if(planned!==points.length){tests.push(errorTest("Test plan",`Planned ${(0,words.U9)(planned,"test")},\
 but ${points.length} ran.`,suite))}return tests}function pointTests(point,suite){const own=tap_toTest(point,point.heading?[...suite,point.heading]:suite);const{type,failureType="subtestsFailed"}=(0,json.
OA)(point.result.diag);const inner=point.subtest?levelTests(point.subtest,[...suite,own.name]):[];if(!inner.length)return type==="suite"&&own.status==="passed"?[]:[own];if(point.result.todo){return inner.
map(test=>(0,model_test.N6)(test)?{...test,status:"skipped",message:own.message}:test)}const isExplained=failureType==="subtestsFailed"&&inner.some(model_test.N6);return(0,model_test.N6)(own)&&!isExplained?
inner.concat((0,run_failure.ul)(own)):inner}function tap_toTest({result,number,commentsBefore,commentsAfter},suite){const{ok,skip,todo}=result;const test=(0,model_test.j7)({name:result.name||`Test ${number}`,
...within(suite),status:ok?"passed":"failed",durationMs:Math.max(0,(0,json.nM)(result.time))});const yaml=(0,json.OA)(result.diag);if(!ok)Object.assign(test,result.diag?fromYaml(yaml):fromComments(commentsAfter));
if(skip)return{...test,status:"skipped",message:skip===true?"":skip};if(todo&&!ok)return{...test,status:"skipped",message:todo===true?"TODO":`TODO: ${todo}`};if(ok)return test;if("exitCode"in yaml&&commentsBefore.
length){const message=commentsBefore.find(line=>/^\w*Error\b/.test(line))??test.message;return(0,run_failure.ul)({...test,message,details:commentsBefore.join("\n")})}if("exitCode"in yaml)return(0,run_failure.
ul)(test);return yaml.failureType==="hookFailed"?{...test,status:"error"}:test}function errorTest(name,message,suite){return(0,run_failure.ul)({name,...within(suite),message})}function within(suite){return{
suite,classname:suite.join(".")}}function numberDuplicates(tests){const uses=new Map;for(const test of tests){const key=`${test.classname}\0${test.name}`;const use=(uses.get(key)??0)+1;uses.set(key,use);
if(use>1)test.name+=` (${use})`;test.title=test.name}return tests};const testng_STATUSES=new Map([["PASS","passed"],["FAIL","failed"],["SKIP","skipped"],["SUCCESS_PERCENTAGE_FAILURE","passed"]]);const ADDRESS=/(?<=[\w;]|\[[A-Z])@[0-9a-f]{5,8}(?![\w.@-])/g;
const testng={name:"TestNG",kind:"xml",recognizes:({root})=>root.name==="testng-results",read({root}){const hasProjects=(0,read_element.Z0)(root,"suite","test").length>1;const tests=(0,read_element.De)(
root,"suite").flatMap(suite=>testng_readSuite(suite,hasProjects));return(0,run_failure.G2)(tests,Number(root.attributes.failed)>0)}};function testng_readSuite(suite,hasProjects){const groups=groupsOf(
suite);return(0,read_element.De)(suite,"test").flatMap(test=>{const project=test.attributes.name??"";return(0,read_element.De)(test,"class").flatMap(type=>{const classname=type.attributes.name??"";return readClass(
type).map(([method,found])=>({...found,classname,suite:[suite.attributes.name??"",project,classname].filter(Boolean),tags:(groups.get(`${classname}.${methodName(method)}`)??[]).concat(method.attributes.
groups?.split(",")??[]),properties:hasProjects?[...found.properties,{name:"project",value:project}]:found.properties}))})})}function groupsOf(suite){const groups=new Map;for(const group of(0,read_element.
Z0)(suite,"groups","group")){const methods=(0,read_element.De)(group,"method").map(({attributes})=>`${attributes.class}.${attributes.name}`);for(const key of new Set(methods))groups.set(key,[...groups.
get(key)??[],group.attributes.name??""])}return groups}function readClass(type){const methods=(0,read_element.De)(type,"test-method");const broken=new Map(methods.filter(m=>isConfiguration(m)&&(0,model_test.
N6)(testng_outcomeOf(m))).map(m=>[methodName(m),m]));const seen=new Map;const tests=withRetries(methods.filter(method=>!isConfiguration(method))).map(calls=>{const test=testng_toTest(calls);const count=(seen.
get(test.name)??0)+1;seen.set(test.name,count);return[calls.final,count>1?{...test,name:`${test.name} #${count}`}:test]});for(const[name,final]of broken)tests.push([final,(0,run_failure.ul)({...testng_toTest(
{retried:[],final}),name})]);return tests}function withRetries(methods){const ran=new Set(methods.filter(method=>method.attributes.status!=="SKIP").map(testng_callOf));const wasRetried=method=>method.
attributes.retried==="true"||method.attributes.status==="SKIP"&&!/^$|Skip/.test(exceptionOf(method))&&ran.has(testng_callOf(method));const all=methods.filter(method=>!wasRetried(method)).map(final=>({
retried:[],final}));const byCall=new Map(all.map(calls=>[testng_callOf(calls.final),calls]));const byName=new Map(all.map(calls=>[testng_nameOf(calls.final),calls]));for(const method of methods.filter(
wasRetried)){const calls=byCall.get(testng_callOf(method))??byName.get(testng_nameOf(method));if(calls)calls.retried.push(method);else all.push({retried:[],final:method})}return all}function testng_toTest({
retried,final}){const outcome=testng_outcomeOf(final);const lines=[...retried,final].flatMap(call=>(0,read_element.DG)(call,"line")).map(({text})=>text.trim());return(0,model_test.j7)({name:testng_nameOf(
final),...outcome,attempts:retried.map(call=>testng_outcomeOf(call,"failed")),flaky:outcome.status==="passed"&&retried.length>0,description:final.attributes.description,properties:(0,read_element.Z0)(
final,"attributes","attribute").map(({attributes,text})=>({name:attributes.name??"",value:text})),output:lines.join("\n")||void 0})}function testng_outcomeOf(method,status=testng_statusOf(method)){const durationMs=Math.
max(0,(0,json.nM)(Number(method.attributes["duration-ms"])));if(status==="passed")return{status,durationMs,message:"",details:""};const exceptionText=part=>(0,read_element.$6)(method,"exception",part).
trim();const message=exceptionText("message")||exceptionOf(method)||(status==="error"?"The test has no known result.":"");const details=status==="skipped"?"":exceptionText("full-stacktrace")||exceptionText(
"short-stacktrace");return{status,durationMs,message,details}}function testng_statusOf({attributes:{status="",retried}}){return retried==="true"?"failed":testng_STATUSES.get(status.toUpperCase())??"er\
ror"}function isConfiguration(method){return method.attributes["is-config"]==="true"}function exceptionOf(method){return(0,read_element.jf)(method,"exception")?.attributes.class??""}function methodName({
attributes:{name="",signature="","test-instance-name":instance}}){return name===instance?/^([^(]+)\(/.exec(signature)?.[1]??name:name}function rowOf(method){const instance=method.attributes["test-inst\
ance-name"];const values=(0,read_element.Z0)(method,"params","param","value").map(({attributes,text})=>attributes["is-null"]==="true"?"null":text.trim());const name=methodName(method);return name+(values.
length?`[${values.join(", ")}]`:"")+(instance&&instance!==name?` (${instance})`:"")}function testng_nameOf(method){return rowOf(method).replace(ADDRESS,"")}function testng_callOf(method){return`${method.
attributes.signature}\0${rowOf(method)}`};const OUTCOMES=new Map([["passed","passed"],["passedbutrunaborted","passed"],["completed","passed"],["warning","passed"],["failed","failed"],["timeout","faile\
d"],["notexecuted","skipped"],["inconclusive","skipped"]]);const UNFINISHED_RUN=/^(?:aborted|passedbutrunaborted|timeout|disconnected|inprogress)$/i;const REDUNDANT_ERROR=/\[FAIL\]$|^Exit code indicates failure: '2'/;
const NO_PRIORITY="2147483647";const trx={name:"TRX",kind:"xml",recognizes:({root})=>root.name==="TestRun"&&(0,read_element.De)(root,"Results","ResultSummary").length>0,read({root}){const definitions=(0,
read_element.jf)(root,"TestDefinitions")?.children??[];const run={definitions:new Map(definitions.map(definition=>[definition.attributes.id,definition])),folder:(0,read_element.Z0)(root,"TestSettings",
"Deployment")[0]?.attributes.runDeploymentRoot};const tests=((0,read_element.jf)(root,"Results")?.children??[]).flatMap(result=>readResult(result,run));const summary=(0,read_element.jf)(root,"ResultSu\
mmary");return summary?tests.concat(runFailures(summary,tests.some(model_test.N6))):tests}};function readResult(result,run,outerDefinition){const definition=run.definitions.get(result.attributes.testId)??
outerDefinition;const test=trx_toTest(result,definition,run);const rows=((0,read_element.jf)(result,"InnerResults")?.children??[]).flatMap(row=>readResult(row,run,definition));return!rows.length||(0,model_test.
N6)(test)&&!rows.some(model_test.N6)?[...rows,test]:rows}function trx_toTest(result,definition,run){const{testName,outcome,duration,dataRowInfo}=result.attributes;const method=(definition&&(0,read_element.
jf)(definition,"TestMethod"))?.attributes??{};const classname=(method.className??"").replace(/, [^,]+, Version=.*$/,"");const name=withoutClass(testName??definition?.attributes.name??"",classname);const status=OUTCOMES.
get(outcome?.toLowerCase()??"");const message=(0,read_element.$6)(result,"Output","ErrorInfo","Message");return(0,model_test.j7)({name:dataRowInfo&&!name.endsWith(")")?`${name} (Data Row ${dataRowInfo}\
)`:name,classname,suite:[(0,written_path.M)(method.codeBase??""),classname].filter(Boolean),status:status??"error",durationMs:clockToMs(duration),message:message||(status&&outcome!=="Timeout"?"":unknownResult(
outcome)),details:(0,read_element.$6)(result,"Output","ErrorInfo","StackTrace"),...fromTraits(definition?trx_traitsOf(definition):[]),output:trx_outputOf(result),attachments:trx_attachmentsOf(result,run)})}
function clockToMs(clock=""){const[,days=0,hours=0,minutes=0,seconds]=/^(?:(\d+)\.)?(\d+):(\d+):(.+)$/.exec(clock)??[];return secondsToMs(String((Number(days)*24+Number(hours))*3600+Number(minutes)*60))+
secondsToMs(seconds)}function trx_traitsOf(definition){const{priority=NO_PRIORITY}=definition.attributes;const listed=(name,path,attribute)=>(0,read_element.Z0)(definition,...path).map(({attributes,text})=>({
name,value:attributes[attribute]??text}));return[...listed("Category",["TestCategory","TestCategoryItem"],"TestCategory"),...listed("Owner",["Owners","Owner"],"name"),...listed("WorkItem",["Workitems",
"Workitem"],"id"),{name:"Priority",value:priority===NO_PRIORITY?"":priority},{name:"Description",value:(0,read_element.$6)(definition,"Description")},...(0,read_element.Z0)(definition,"Properties","Pr\
operty").map(property=>({name:(0,read_element.$6)(property,"Key").trim(),value:(0,read_element.$6)(property,"Value")}))].filter(({value})=>value)}function trx_outputOf(parent){const streams=["StdOut",
"StdErr","DebugTrace"].map(stream=>(0,read_element.$6)(parent,"Output",stream));const messages=(0,read_element.Z0)(parent,"Output","TextMessages","Message").map(({text})=>text);return streams.concat(messages).
filter(Boolean).join("\n")||void 0}function trx_attachmentsOf(result,{folder}){const{relativeResultsDirectory,executionId}=result.attributes;const files=(0,read_element.Z0)(result,"ResultFiles","Resul\
tFile").map(({attributes})=>attributes.path);const collected=(0,read_element.De)(result,"CollectorDataEntries").flatMap(entries=>(0,read_element.DG)(entries,"A"));return files.concat(collected.map(({attributes})=>attributes.
href)).flatMap(written=>{if(!written)return[];const isCopy=folder&&!/^(?:[a-z]+:|[\\/])/i.test(written);const parts=isCopy?[folder,"In",relativeResultsDirectory??executionId,written]:[written];return{
name:(0,written_path.M)(written),path:parts.filter(Boolean).join("/").replaceAll("\\","/")}})}function runFailures(summary,hasFailure){const{outcome="Completed"}=summary.attributes;const isUnfinished=UNFINISHED_RUN.
test(outcome);if(!isUnfinished&&!(0,model_test.N6)({status:OUTCOMES.get(outcome.toLowerCase())??"error"})){const{failed,error,timeout,aborted}=(0,read_element.jf)(summary,"Counters")?.attributes??{};return!hasFailure&&
[failed,error,timeout,aborted].some(count=>Number(count)>0)?[(0,run_failure.RE)()]:[]}const errors2=(0,read_element.Z0)(summary,"RunInfos","RunInfo").filter(({attributes})=>/^(?:error|failed|aborted|timeout)$/i.
test(attributes.outcome??"")).map(info=>`${(0,read_element.$6)(info,"Text").trim()}
${(0,read_element.$6)(info,"Exception")}`.trim()).filter(text=>text&&!(hasFailure&&REDUNDANT_ERROR.test(text)));if(hasFailure&&!isUnfinished&&!errors2.length)return[];const message=errors2.length?"":`\
The run ended as "${outcome}".`;return[(0,run_failure.ul)({name:"Test run",message,details:errors2.join("\n\n"),output:trx_outputOf(summary)})]};const xunit_RESULTS=new Map([["pass","passed"],["fail",
"failed"],["skip","skipped"],["notrun","skipped"]]);const xunit={name:"xUnit.net",kind:"xml",recognizes:({root})=>assembliesOf(root).some(assembly=>"total"in assembly.attributes||(0,read_element.Z0)(assembly,
"collection","test").length>0),read({root}){const assemblies=assembliesOf(root);return assemblies.flatMap(assembly=>readAssembly(assembly,assemblies.length>1))}};function assembliesOf(root){if(root.name===
"assemblies")return(0,read_element.De)(root,"assembly");return root.name==="assembly"?[root]:[]}function readAssembly(assembly,isOneOfSeveral){const{name:path="",failed,errors:errors2,"target-framewor\
k":framework}=assembly.attributes;const name=(0,written_path.M)(path).trim()||"Test assembly";const errorElements=[...(0,read_element.Z0)(assembly,"errors","error"),...(0,read_element.De)(assembly,"cl\
ass").filter(type=>(0,read_element.De)(type,"failure").length)];const tests=(0,read_element.DG)(assembly,"test").map(test=>xunit_toTest(test,name)).concat(errorElements.map(error=>toError(error,name)));
const counts=[failed,errors2,...(0,read_element.De)(assembly,"collection").map(({attributes})=>attributes.failed)];if(counts.some(count=>Number(count)>0)&&!tests.some(model_test.N6)){tests.push((0,run_failure.
ul)({name,suite:[name],message:"The assembly failed outside its tests."}))}if(isOneOfSeveral){const value=framework?`${name} (${framework})`:name;for(const test of tests)test.properties.push({name:"pr\
oject",value})}return tests}function xunit_toTest(test,assembly){const{name,method="",type="",result,time}=test.attributes;const status=xunit_RESULTS.get(result?.toLowerCase()??"");const{message,details}=dotnet_failureIn(
test);const reason=(0,read_element.$6)(test,"reason","message")||(0,read_element.$6)(test,"reason");const warnings=(0,read_element.Z0)(test,"warnings","warning").map(({text})=>`Warning: ${text}`);return(0,
model_test.j7)({name:withoutClass(name||method,type),classname:type,suite:type?[assembly,type]:[assembly],status:status??"error",durationMs:secondsToMs(time),message:message||reason||(status?"":unknownResult(
result)),details,...fromTraits((0,read_element.Z0)(test,"traits","trait").map(toTrait)),output:[(0,read_element.$6)(test,"output"),...warnings].filter(Boolean).join("\n")||void 0,attachments:(0,read_element.
Z0)(test,"attachments","attachment").map(xunit_toAttachment),file:test.attributes["source-file"]||void 0,line:(0,json.eT)(Number(test.attributes["source-line"]))})}function toError(error,assembly){const{
name="",type="Class fixture"}=error.attributes;return(0,run_failure.ul)({name:name?`${name} (${type})`:type,suite:[assembly],...dotnet_failureIn(error)})}function xunit_toAttachment({attributes,text}){
const{name="attachment","media-type":mediaType}=attributes;return(0,attachments.F9)(name,mediaType??"text/plain",mediaType?text.trim():Buffer.from(text).toString("base64"))};const FORMATS=[rspec,tap,cucumberJson,
cucumberMessages,ctrf,dart,go,jest,mocha,mochawesome,playwright,allure.iT,newman,robotJson,nunit,testng,trx,xunit,robot,junit];function formatOf(doc){if(doc.kind==="xml"&&JUNIT_ROOTS.includes(doc.root.
name))return junit;return FORMATS.find(format2=>format2.kind===doc.kind&&format2.recognizes(doc))}const NEVER_REPEAT=[jest,mocha,mochawesome,playwright,rspec,testng,dart,cucumberMessages];const NEVER_REPEAT_IN_JUNIT=/^(?:jest|vitest|mocha) tests$/i;
function neverRepeatsTests(doc){if(doc.kind==="xml"&&NEVER_REPEAT_IN_JUNIT.test(doc.root.attributes.name??""))return true;const format2=formatOf(doc);return!!format2&&NEVER_REPEAT.includes(format2)}var normalize=__nccwpck_require__2(
73891);var saved_report=__nccwpck_require__2(45026);;const has=(value,...keys)=>(0,json.Gv)(value)&&keys.every(key=>key in value);function unsupported_formats_xml(name,test=()=>true){return doc=>doc.kind===
"xml"&&name.test(doc.root.name)&&Boolean(test(doc.root))}function unsupported_formats_json(test){return doc=>doc.kind==="json"&&(0,json.Gv)(doc.value)&&test(doc.value)}function events(test){return doc=>doc.
kind==="events"&&doc.events.some(test)}const UNSUPPORTED_FORMATS=[["Allure 1 XML",unsupported_formats_xml(/^test-suite$/,root=>(0,read_element.jf)(root,"test-cases"))],["xcresult JSON",unsupported_formats_json(
value=>has(value,"testNodes")||has(value,"testFailures","totalTestCount"))],["xcresult JSON",unsupported_formats_json(value=>/^Actions?(InvocationRecord|TestPlanRunSummaries)$/.test(String((0,json.OA)(
value._type)._name)))],["GoogleTest JSON",unsupported_formats_json(value=>has(value,"failures")&&Array.isArray(value.testsuites))],["pytest-json-report",unsupported_formats_json(value=>has(value,"exit\
code","summary","root"))],["pytest-reportlog",events(event=>event.$report_type==="TestReport")],["Rust libtest JSON",events(event=>event.type==="suite"&&has(event,"event","test_count"))],["TestCafe JS\
ON",unsupported_formats_json(value=>has(value,"userAgents","fixtures","passed"))],["Karate JSON",unsupported_formats_json(value=>has(value,"scenarioResults","failedCount"))],["WebdriverIO JSON",unsupported_formats_json(
value=>has(value,"capabilities","suites")&&has(value.state,"failed"))],["Ginkgo JSON",events(event=>has(event,"SuiteSucceeded")&&(0,json.JD)(event.SpecReports).length>0)],["Catch2 JSON",unsupported_formats_json(
value=>has(value,"test-run")&&has(value.metadata,"catch2-version"))],["Catch2 XML",unsupported_formats_xml(/^Catch(2TestRun)?$/)],["doctest XML",unsupported_formats_xml(/^doctest$/)],["CppUnit XML",unsupported_formats_xml(
/^TestRun$/,root=>(0,read_element.jf)(root,"FailedTests")??(0,read_element.jf)(root,"SuccessfulTests"))],["CUnit XML",unsupported_formats_xml(/^CUNIT_TEST_RUN_REPORT$/)],["Boost.Test XML",unsupported_formats_xml(
/^Test(Log|Result)$/,root=>(0,read_element.jf)(root,"TestSuite"))],["Qt Test XML",unsupported_formats_xml(/^TestCase$/,root=>(0,read_element.jf)(root,"TestFunction"))],["CTest XML",unsupported_formats_xml(
/^Site$/,root=>(0,read_element.jf)(root,"Testing"))],["SonarQube test execution XML",unsupported_formats_xml(/^testExecutions$/)],["Open Test Reporting XML",unsupported_formats_xml(/^(events|execution)$/,
root=>(0,read_element.jf)(root,"started")??(0,read_element.jf)(root,"root"))],["JMeter XML",unsupported_formats_xml(/^testResults$/,root=>(0,read_element.jf)(root,"httpSample")??(0,read_element.jf)(root,
"sample"))]];function unsupportedFormatOf(doc){return UNSUPPORTED_FORMATS.find(([,recognizes])=>recognizes(doc))?.[0]};const MAX_FILE_MB=400;const MAX_FILE_BYTES=MAX_FILE_MB*2**20;const LARGE_BYTES=2**
20;const MEDIA=/\.(?:png|jpe?g|gif|webp|svg|ico|webm|mp4|zip|pdf|woff2?|ttf|css|js|map|bin|idx|exec|info|jsonc)$|[jt]sconfig[\w.-]*\.json$/i;const PROSE=/\.(?:html?|txt|log|md|dump|dumpstream)$/i;const LIKE_RESULTS=/<testsuite|^TAP version|^(?:not )?ok \d|^\{"(?:Time|Action|ImportPath|protocolVersion|meta)":/m;
async function readResultFile(path,formats){const custom=formats.find(format2=>format2.matchesPath(path));if(!custom&&isMedia(path))return void 0;const size=await checkedSize(path);if(custom)return readCustomFile(
path,custom);const streamed=size>=LARGE_BYTES&&await streamFile(path);return streamed?await readDocuments(streamed,path)??asUnsupported(streamed):readWholeFile(path)}async function readJsonObject(path){
try{await checkedSize(path);const{values}=(0,json_values.u0)(await readText(path));return values.length===1&&(0,json.Gv)(values[0])?values[0]:void 0}catch(error){if(error instanceof errors.yo)return void 0;
throw error}}function isMedia(path){return MEDIA.test(path)}async function streamFile(path){return PROSE.test(path)?void 0:(0,read_documents.UG)((0,decode.I)(()=>(0,read_pieces.u)(path)))}async function readWholeFile(path){
const text=await readText(path);try{let unsupported;for(const documents of(0,read_documents.dm)(text)){const file=await readDocuments(documents,path);if(file)return file;unsupported??=asUnsupported(documents)}
if(!unsupported&&!/^\s*</.test(text))checkNotDamaged(text);return unsupported}catch(error){if(error instanceof errors.yo&&PROSE.test(path)&&!LIKE_RESULTS.test(text))return void 0;throw error}}async function readCustomFile(path,format2){
const{readCustom}=await Promise.all([__nccwpck_require__2.e(175),__nccwpck_require__2.e(800),__nccwpck_require__2.e(141)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,65742));const tests=readCustom(
await readText(path),format2);tests.forEach(normalize.Av);return{tests}}async function readDocuments(documents,path){const files=[];const warnings=[];for(const doc of documents){const report=doc.kind===
"json"&&await(0,saved_report.Iq)(doc.value,path);const format2=!report&&formatOf(doc);if(report)files.push(report);else if(format2)files.push({tests:await format2.read(doc,message=>warnings.push(message)),
format:format2.name,warnings,neverRepeats:documents.length===1&&neverRepeatsTests(doc)})}for(const{tests}of files)tests.forEach(normalize.Av);return files.length<2?files[0]:{...files[0],tests:files.flatMap(
({tests})=>tests)}}function asUnsupported(documents){const unsupported=documents.map(unsupportedFormatOf).find(Boolean);return unsupported?{tests:[],unsupported}:void 0}async function checkedSize(path){
const[{size}]=await Promise.all([(0,promises_.stat)(path),(0,promises_.access)(path,promises_.constants.R_OK)]).catch(cannotOpen);if(size<=MAX_FILE_BYTES)return size;throw new errors.yo(`is larger tha\
n the limit of ${MAX_FILE_MB} MB. Capture less output, or split the run.`)}async function readText(path){return(0,decode.g)(await(0,promises_.readFile)(path).catch(cannotOpen))}function cannotOpen(error){
throw new errors.yo(`cannot be opened (${(0,errors.bD)(error).split(",")[0]}). Check its permissions.`)}}),86781:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use stric\
t";__nccwpck_require__2.d(__webpack_exports__2,{Y:function(){return readFoundFiles},x:function(){return readResults}});var external_node_path_=__nccwpck_require__2(76760);var collections=__nccwpck_require__2(
34114);var errors=__nccwpck_require__2(97268);var workspace_path=__nccwpck_require__2(69388);var cut=__nccwpck_require__2(10691);var words=__nccwpck_require__2(77598);var model_test=__nccwpck_require__2(
44213);var promises_=__nccwpck_require__2(51455);var json=__nccwpck_require__2(18453);;const NAMED_FIXTURE=/^((?:setUp|tearDown)(?:Class|Module)|setUpBeforeClass|tearDownAfterClass)(?: \(([^\s()]+)\))?$/;
const JVM_FIXTURE=/^(?:classMethod|initializationError|executionError)$/;function propagateClassFailures(tests){const failures=tests.filter(({status})=>status!=="passed").flatMap(test=>asClassFailure(
test)??[]);if(!failures.length)return tests;const fixtures=new Set(failures.map(({test})=>test));const ordinary=tests.filter(test=>!fixtures.has(test));const filesWithTests=new Set(ordinary.map(test=>test.
resultFile));const byOwner=groupByOwner(ordinary,new Set(failures.map(({owner})=>owner)));const propagated=new Set;for(const failure of failures){const{test,owner,method}=failure;const placeOf=file=>filesWithTests.
has(test.resultFile)?file:external_node_path_.posix.dirname(file);const members=(byOwner.get(owner)??[]).filter(member=>placeOf(member.resultFile)===placeOf(test.resultFile));if(!(0,model_test.N6)(test)){
if(!members.length)Object.assign(test,{standsFor:owner,outsideTest:true});continue}const affected=members.filter(member=>isAffected(member,failure));for(const member of affected)propagate(failure,member);
test.status="error";test.outsideTest=true;if(!members.length)test.standsFor=owner;if(affected.length&&method)propagated.add(test)}return tests.filter(test=>!propagated.has(test))}function asClassFailure(test){
if(test.earlier)return void 0;const{name,classname}=test;const[,method,owner=classname]=NAMED_FIXTURE.exec(name)??[];if(method)return owner?{test,owner,method}:void 0;const isJvm=JVM_FIXTURE.test(name)||
name===classname&&/^(?:[a-z]\w*\.)+[A-Z][\w$]*$/.test(name);return isJvm&&classname?{test,owner:classname}:void 0}function groupByOwner(tests,owners){const groups=new Map(Array.from(owners,owner=>[owner,
[]]));for(const test of tests){for(const{index}of`${test.classname}.`.matchAll(/[.$]/g))groups.get(test.classname.slice(0,index))?.push(test)}return groups}function isAffected({status},{test,method=""}){
if(status==="skipped")return method.startsWith("setUp");return test.name!=="initializationError"}function propagate({test,owner,method="The set-up or tear-down"},member){applySharedFailure(member,`${method}\
 of ${owner} failed: ${test.message}`,test.details)}function applySharedFailure(member,message,details){const own=(0,model_test.N6)(member)?member.details||member.message:"";member.details=[own,own&&message,
details].filter(Boolean).join("\n\n");if(!(0,model_test.N6)(member))Object.assign(member,{status:"error",message,flaky:false})}var allure=__nccwpck_require__2(58324);var run_failure=__nccwpck_require__2(
71121);var normalize=__nccwpck_require__2(73891);var read_file=__nccwpck_require__2(69206);var repeats=__nccwpck_require__2(63e3);;const PART=/-(?:result|container|globals)\.json$/;const SHARED_PART=/-(?:container|globals)\.json$/;
const FAILED_HOOK=/^(.{1,200}?) failed: /;const OTHER_FILE=/-attachment(?:\.[\w.+-]*)?$|^(?:categories|executor|testrun)\.json$|^environment\.(?:properties|xml|json)$|^allure\.(?:properties|ya?ml)$|^history\.jsonl$/;
async function readAllureFolders(paths,workspace){const rest=new Set(paths);const runs=new Map;const take=async candidates=>{const parts=[];for(const path of candidates){const value=await(0,read_file.
op)(path);if(value&&((0,allure.$A)(value)||isContainer(value)||isGlobals(value))){parts.push(value);rest.delete(path)}else if(!value)rest.add(path)}return parts};for(const[folder,matched]of(0,collections.
$z)(paths.filter(path=>PART.test(path)),external_node_path_.dirname)){const parts=await take(matched);if(!parts.length)continue;const tests=testsOf(parts.concat(await take(await unmatchedSharedParts(folder,
matched))));const resultFile=(0,workspace_path.iZ)(workspace,(0,external_node_path_.join)(folder,"*-result.json"));for(const test of tests)test.resultFile=resultFile;runs.set(folder,tests)}if(!runs.size)
return{runs:[],rest:paths};const isOther=path=>runs.has((0,external_node_path_.dirname)(path))&&OTHER_FILE.test((0,external_node_path_.basename)(path))||(0,external_node_path_.basename)((0,external_node_path_.
dirname)(path))==="history"&&runs.has((0,external_node_path_.dirname)((0,external_node_path_.dirname)(path)));return{runs:[...runs.values()],rest:[...rest].filter(path=>!isOther(path))}}async function unmatchedSharedParts(folder,matched){
const known=new Set(matched);const entries=await(0,promises_.readdir)(folder,{withFileTypes:true}).catch(()=>[]);const shared=entries.filter(entry=>entry.isFile()&&SHARED_PART.test(entry.name));return shared.
map(({name})=>(0,external_node_path_.join)(folder,name)).filter(path=>!known.has(path)).sort()}function isContainer(value){return"uuid"in value&&!("status"in value)&&!(0,allure.$A)(value)}function isGlobals({
errors:errors2,attachments}){return Array.isArray(errors2)&&Array.isArray(attachments)}function testsOf(parts){const attempts=parts.filter(allure.$A).map(value=>({value,test:(0,allure.SN)(value)})).sort(
(one,other)=>byTime(one.value,other.value)||Number((0,model_test.N6)(one.test))-Number((0,model_test.N6)(other.test)));const byId=new Map(attempts.map(({value,test})=>[(0,json.Qq)(value.uuid),test]));
const outside=applyFixtures(parts.filter(isContainer),byId).concat(globalErrors(parts));for(const test of attempts.map(({test:test2})=>test2).concat(outside))(0,normalize.Av)(test);const histories=(0,
collections.$z)(attempts,({value})=>(0,json.Qq)(value.historyId)||value);return[...histories.values()].map(group=>(0,repeats.RM)(group.map(({test})=>test))).concat(outside)}function byTime(one,other){
return(0,json.nM)(one.start)-(0,json.nM)(other.start)||(0,json.nM)(one.stop)-(0,json.nM)(other.stop)}function applyFixtures(containers,tests){const children=new Map(containers.map(value=>[(0,json.Qq)(
value.uuid),(0,json.Te)(value.children)]));return containers.flatMap(value=>{const ids=new Set((0,json.Te)(value.children));for(const id of ids)for(const inner of children.get(id)??[])ids.add(inner);const members=[
...ids].flatMap(id=>tests.get(id)??[]);const befores=(0,json.JD)(value.befores);return befores.concat((0,json.JD)(value.afters)).flatMap(fixture=>{const attachments=(0,allure.WA)(fixture);for(const test of members)
test.attachments.push(...attachments);if(!hasFailed(fixture))return[];const name=(0,json.Qq)(fixture.name)||"A fixture";const outcome=(0,allure.kK)(fixture);if(!members.length)return(0,run_failure.ul)(
{...outcome,name,suite:(0,json.Te)(value.name),attachments});const expected=members.filter(({message})=>message.startsWith("XFAIL"));const affected=members.filter(test=>!expected.includes(test)&&(test.
status!=="skipped"||befores.includes(fixture)));const unaware=affected.filter(test=>!(0,model_test.N6)(test)||!outcome.details||test.details!==outcome.details);for(const test of unaware)applySharedFailure(
test,`${name} failed: ${outcome.message}`,outcome.details);return affected.length||expected.length?[]:(0,run_failure.ul)({...outcome,name})})})}function hasFailed({status}){return/^(?:failed|broken)$/i.
test((0,json.Qq)(status))}function globalErrors(parts){const fixtures=parts.flatMap(value=>(0,json.JD)(value.befores).concat((0,json.JD)(value.afters)));const known=new Set(fixtures.filter(hasFailed).
map(fixture=>(0,allure.kK)(fixture).details).filter(Boolean));return parts.filter(isGlobals).flatMap(value=>(0,json.JD)(value.errors).filter(({trace})=>!known.has((0,json.Qq)(trace))).map(({message,trace})=>(0,
run_failure.ul)({name:FAILED_HOOK.exec((0,json.Qq)(message))?.[1]??"Test run",message:(0,json.Qq)(message),details:(0,json.Qq)(trace)})))}var plain_text=__nccwpck_require__2(41922);;function duplicateFileWarnings(files){
if(files.length<2)return[];const firstSeen=new Map;const sizes=new Map;const pairs=[];let doubled=0;for(const file of files.filter(({format})=>format)){const tests=file.tests.filter(test=>!test.outsideTest);
sizes.set(file,tests.length);const shared=new Map;for(const test of tests){const key=`${test.classname}\0${test.name}`;const first2=firstSeen.get(key);if(!first2)firstSeen.set(key,{file,test});else if(first2.
file!==file&&(first2.file.format!==file.format||first2.test.durationMs===test.durationMs)){const{amount=0,isTimed=false}=shared.get(first2.file)??{};shared.set(first2.file,{amount:amount+1,isTimed:isTimed||
test.durationMs>0})}}for(const[other,{amount,isTimed}]of shared){const smaller=Math.min(tests.length,sizes.get(other)??0);if(other.format===file.format?!isTimed||amount<Math.max(smaller,3):amount*2<=smaller)
continue;pairs.push(`${other.name} and ${file.name}`);doubled+=amount}}if(!pairs.length)return[];const[first,...more]=pairs;const others=more.length?` So do ${(0,words.p_)(more,"and",2)}.`:"";const message=`${first}\
 contain the same tests.${others} This counts ${(0,words.U9)(doubled,"test")} twice. If the files are from one run, match only one of them in \`files\`.`;return[{level:"warning",message:(0,plain_text.
wh)(message)}]}var result_files=__nccwpck_require__2(3517);var external_node_fs_=__nccwpck_require__2(73024);;const ATTEMPT_FILE=/^((?:.*\/)?)Retries\/([^/]+)\/(\d+)\/[^/]+$/;const pathOf=tests=>tests[0]?.
resultFile??"";function mergeRetryFolders(files){const attempts=files.flatMap(tests=>{const[,folder,id,number]=ATTEMPT_FILE.exec(pathOf(tests))??[];return id?{tests,folder:external_node_path_.posix.join(
folder??"","."),id,number:Number(number)}:[]});if(!attempts.length)return;attempts.sort((one,other)=>one.number-other.number);const histories=[...(0,collections.$z)(attempts,({folder,id})=>`${folder}\0${id}`).
values()].flatMap(run=>{const byKey=new Map;for(const{tests,folder}of run)for(const[key,test]of keyed(tests,folder))(0,collections.DN)(byKey,key,test);return[...byKey]});const finals=new Map;for(const tests of files.
filter(tests2=>!ATTEMPT_FILE.test(pathOf(tests2))))for(const[key,test]of keyed(tests,external_node_path_.posix.dirname(pathOf(tests))))(0,collections.DN)(finals,key,test);const stillFails=([,history])=>Number(
(0,model_test.N6)(history.at(-1)??history[0]));const replacements=new Map;for(const[key,history]of histories.sort((one,other)=>stillFails(other)-stillFails(one))){const all=history.concat(finals.get(key)?.
splice(0,1)??[]);const last=all.at(-1)??history[0];for(const test of all)replacements.set(test,[]);replacements.set(last,[(0,repeats.RM)([...all.slice(0,-1).filter(model_test.N6),last])])}for(const tests of files)
for(const test of tests.splice(0))tests.push(...replacements.get(test)??[test])}function keyed(tests,folder){const type=external_node_path_.posix.extname(pathOf(tests));const groups=(0,collections.$z)(
tests,({suite,classname,name})=>[folder,type,...suite,classname,name].join("\0"));return[...groups].flatMap(([key,group])=>group.map((test,index)=>[`${key}\0${index}`,test]))}function unreadRetries(names,workspace){
const folders=new Set(names.filter(name=>/\.trx$/i.test(name)).map(name=>external_node_path_.posix.join(name,"../Retries")));return[...folders].filter(folder=>(0,external_node_fs_.existsSync)((0,external_node_path_.
resolve)(workspace,folder))&&!names.some(name=>name.startsWith(`${folder}/`))).map(folder=>({level:"warning",code:"empty-results",message:`The earlier attempts in ${folder} were not read, and the TRX \
file beside it has only the tests of the last attempt. Add ${folder}/**/*.trx to \`files\`.`}))}var test_limit=__nccwpck_require__2(26936);;const USE_KNOWN_FORMAT='Make the test tool write JUnit XML, \
or define the format under "formats" in the rules file. If you do not need the file, leave it out of `files`.';async function readResults(job){const found=await(0,result_files.Y6)(job);const read=await readFoundFiles(
found,job);return{...read,problems:[...found.problems,...read.problems]}}async function readFoundFiles({paths:found,isNamed},job){const refusal=()=>{const names=found.map(path=>(0,workspace_path.iZ)(job.
workspace,path));return{tests:[],problems:[(0,test_limit.jw)((0,plain_text.wh)((0,words.p_)(names,"and",3)))]}};if(await(0,test_limit.DD)(found,job.rules.formats))return refusal();const{runs,rest:paths}=await readAllureFolders(
found,job.workspace);let total=runs.flat().length;if(total>test_limit.R1)return refusal();const problems=[];const read=runs.map(tests=>({name:external_node_path_.posix.dirname(tests[0]?.resultFile??""),
format:"Allure",tests}));const withoutRetries=new Set(runs);const others=[];const unsupported=[];const savedJobs=[];for(const[index,path]of paths.entries()){const name=(0,workspace_path.iZ)(job.workspace,
path);job.log.progress(`Reading ${name} (${index+1} of ${paths.length})`);try{const file=await(0,read_file.kk)(path,job.rules.formats);total+=file?.tests.length??0;if(total>test_limit.R1)return refusal();
if(file?.unsupported)unsupported.push({name,format:file.unsupported});else if(file)read.push({name,format:file.format,tests:file.tests});else if(isNamed(path))problems.push(emptyResults(`${name} is no\
t in a known result format. ${USE_KNOWN_FORMAT}`));else others.push(name);if(file&&!file.unsupported&&!file.tests.length&&isNamed(path))problems.push(emptyResults(`${name} contains no tests. Check tha\
t the test command found its tests and ran them.`));for(const test of file?.tests??[])test.resultFile||=name;for(const warning of file?.warnings??[])problems.push({level:"warning",message:(0,plain_text.
wh)(`${name} ${warning}`)});if(file?.neverRepeats)withoutRetries.add(file.tests);if(file?.saved)savedJobs.push(file.saved)}catch(error){if(!(error instanceof errors.yo))throw error;problems.push({level:"\
error",kind:"results",message:(0,plain_text.wh)(`${name} ${error.message}`)})}}for(const[format,group]of(0,collections.$z)(unsupported,each=>each.format)){const names=(0,words.p_)(group.map(each=>each.
name),"and",3);problems.push(emptyResults(`The tests in ${names} were not counted, because Railgate cannot read the ${format} format. ${USE_KNOWN_FORMAT}`))}if(others.length)problems.push(noResultsNotice(
others));const files=read.map(({tests})=>tests);mergeRetryFolders(read.filter(({format})=>format).map(({tests})=>tests));problems.push(...unreadRetries(read.map(({name})=>name),job.workspace),...duplicateFileWarnings(
read));problems.push(...savedJobs.flatMap(saved2=>saved2.problems));const saved=savedJobs.length===files.length?savedJobs[0]:void 0;const merged=tests=>withoutRetries.has(tests)?tests:(0,repeats.Vc)(tests);
if(job.settings.mergeRepeats)return{tests:propagateClassFailures(files.flatMap(merged)),problems,saved};const repeated=files.flatMap(repeats.Q9).flatMap(([test])=>test.outsideTest?[]:[test]);if(repeated.
length)problems.push(repeatsNotice(repeated));return{tests:propagateClassFailures(files.flat()),problems,saved}}function emptyResults(message){return{level:"warning",code:"empty-results",message:(0,plain_text.
wh)(message)}}function noResultsNotice(names){const skipped=`Skipped ${(0,words.U9)(names.length,"file")} with no recognized result format: ${(0,words.p_)(names,"and",5)}.`;return{level:"notice",code:"\
unknown-format",message:`${skipped} Use a "!" glob to exclude such files.`}}function repeatsNotice(repeated){const names=repeated.map(test=>`"${(0,cut.S)((0,model_test.fq)(test),100)}"`);const found=`${(0,
words.p_)(names,"and",3)} ${names.length>1?"appear":"appears"} more than once, and each occurrence counts as a separate test.`;return{level:"notice",message:`${found} If these are re-runs, set \`merge-\
repeats\` to read them as attempts.`}}}),63e3:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Q9:function(){return repeatsIn},
RM:function(){return mergeAttempts},Vc:function(){return mergeRepeats}});var _lib_collections_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(34114);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
44213);function repeatsIn(tests){const[seen,shared]=[new Set,new Set];for(const{name}of tests)(seen.has(name)?shared:seen).add(name);const duplicates=shared.size?tests.filter(({name})=>shared.has(name)):
[];return[...(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_1__.$z)(duplicates,identityOf).values()].filter(group=>group.length>1)}function identityOf({name,classname,file,resultFile,properties,suite}){
const project=properties.find(property=>property.name==="project")?.value;return[name,classname,file,resultFile,project,suite.join("\0")].join("\0")}const ROW_WITHOUT_METHOD=/^\[\d+\](?: |$)|^repetition \d+ of \d+$/;
function areRetries(repeats){if(ROW_WITHOUT_METHOD.test(repeats[0].name)||repeats.every(({status})=>status==="skipped"))return false;return repeats.slice(0,-1).every(({status})=>status!=="passed")}function mergeRepeats(tests){
const replacements=new Map;for(const repeats of repeatsIn(tests).filter(areRetries)){for(const test of repeats)replacements.set(test,test===repeats[0]?[mergeAttempts(repeats)]:[])}return replacements.
size?tests.flatMap(test=>replacements.get(test)??test):tests}function mergeAttempts(repeats){if(repeats.length===1)return repeats[0];const last=repeats.at(-1)??repeats[0];const final=last.status==="sk\
ipped"?repeats.findLast(_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)??last:last;const attempts=repeats.flatMap(test=>test===final?test.attempts:[...test.attempts,asAttempt(test)]);const attachments=repeats.
flatMap(test=>test.attachments);return{...final,attempts,flaky:final.status==="passed"&&attempts.some(_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6),attachments:[...new Map(attachments.map(attachment=>[
attachment.path??attachment,attachment])).values()]}}function asAttempt({status,durationMs,message,details}){return{status,durationMs,message,details}}}),3517:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{T:function(){return namedBy},Y6:function(){return findResultFiles},Yr:function(){return checkLinesInArtifacts}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(51739);
var _lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(51738);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(69388);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
77598);const OWN_OUTPUT=["report.json","report.html","attachments",_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.H1,_job_output_paths_js__WEBPACK_IMPORTED_MODULE_1__.g6];const CHECK="Check that th\
e tests ran and wrote their results there.";async function findResultFiles({cwd,settings}){const globs=(settings.files??[]).map(glob=>glob.trim());const including=(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.
tL)(globs);const isNamed=namedBy(globs,cwd);if(!including.length){const message="No result files were given. Set `files` to a glob such as reports/**/*.xml.";return{paths:[],isNamed,problems:[{level:"\
error",kind:"results",message}]}}const own=OWN_OUTPUT.map(name=>(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd,settings.output,name));const isOwn=path=>own.some(start=>(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.
FK)(start,path));const find=async globs2=>(await(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.lY)(globs2,cwd)).filter(path=>!isOwn(path)||isNamed(path));const paths=await find(globs);if(!paths.
length)return{paths,isNamed,problems:[fatal(globs,cwd)]};const matches=async glob=>(await find([glob])).length>0;const problems=[];for(const line of including.filter(line2=>including.length>1||line2.includes(
"{"))){if(/[*?[{]/.test(line))problems.push(...await checkLine(line,{globs,cwd,place:cwd,matches}));else if(!(await(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.lY)([line],cwd)).length)problems.
push(fatal([line],cwd))}return{paths,isNamed,problems}}async function checkLinesInArtifacts(globs,folders){const[cwd]=folders;if(!cwd)return[];const matches=async glob=>{for(const folder of folders)if((await(0,
_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.lY)([glob],folder)).length)return true;return false};const lines=(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.tL)(globs);return(await Promise.
all(lines.map(line=>checkLine(line,{globs,cwd,place:"any artifact",matches})))).flat()}function namedBy(globs,cwd){const names=(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.tL)(globs).flatMap(
line=>(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.PH)(line,cwd));const paths=new Set(names.map(name=>(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd,name)));return path=>paths.has(
path)||node_path__WEBPACK_IMPORTED_MODULE_0__.sep==="\\"&&[...paths].some(named=>(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.ys)(named,path))}async function checkLine(line,{globs,cwd,
place,matches}){const covers=await(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.DC)(globs,cwd);const isExcluded=path=>covers(path)||(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)!==
path&&isExcluded((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path));const alternatives=(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.PH)(line,cwd).filter(each=>!isExcluded((0,node_path__WEBPACK_IMPORTED_MODULE_0__.
resolve)(cwd,each)));const absent=[];for(const name of alternatives.filter(each=>!(0,_lib_files_find_files_js__WEBPACK_IMPORTED_MODULE_2__.rl)(each)))if(!await matches(name))absent.push(name);if(absent.
length){const message2=`${noMatch(absent,place,5)} If a file is optional, match it with a wildcard.`;return[{level:"error",code:"missing-results",message:message2}]}if(!alternatives.length||await matches(
line))return[];const message=`${noMatch([line],place)} If you expect no results there, remove the line from \`files\`.`;return[{level:"warning",code:"empty-results",message}]}function fatal(globs,cwd){
return{level:"error",kind:"results",message:noMatch(globs,cwd)}}function noMatch(globs,place,max){const quoted=globs.map(glob=>`"${glob}"`);const hint=globs.some(glob=>/,(?![^{]*\})/.test(glob))?" Put\
 each glob on its own line, without commas.":"";return`No file matches ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_4__.p_)(quoted,"and",max)} in ${place}. ${CHECK}${hint}`}}),45026:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Iq:function(){return readSavedReport},Ju:function(){return savedReportIn},k5:function(){return savedTest},u0:function(){return toBuild}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);
var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_1__);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(97268);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
69388);var _lib_json_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(18453);var _model_safeguard_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(6415);var _model_test_js__WEBPACK_IMPORTED_MODULE_6__=__nccwpck_require__2(
44213);function savedReportIn(json){const report=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)(json);const isOurs=typeof report.version==="number"&&Array.isArray(report.tests)&&"verdict"in report&&
"build"in report;if(isOurs&&report.version!==1){throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`uses report version ${(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(report.version)}, which\
 this version of Railgate cannot read. Update Railgate.`)}return isOurs?report:void 0}async function readSavedReport(json,path){const report=savedReportIn(json);if(!report)return void 0;const build=toBuild(
(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)(report.build));const tests=[];for(const saved of(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.JD)(report.tests)){const test=savedTest(saved,build);for(const attachment of(0,
_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.JD)(saved.attachments))test.attachments.push(await toAttachment(attachment,(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)));tests.push(test)}const target=Object.
entries((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)(report.testrail).target)).map(([key,value])=>[key,(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Qq)(value)]);const problems=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.JD)(report.problems).flatMap(_model_safeguard_js__WEBPACK_IMPORTED_MODULE_5__.Ly);return{tests,saved:{build,target:Object.fromEntries(
target),problems}}}function toBuild(saved){const optional=key=>(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved[key])||void 0;const positive=key=>{const value=saved[key];return typeof value==="n\
umber"&&Number.isSafeInteger(value)&&value>0?value:void 0};const httpUrl=value=>/^https?:\/\//.test((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(value))?(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Qq)(value):"";return{commit:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.commit),branch:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.branch),isTag:saved.isTag===true||void 0,pullRequest:(0,
_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.eT)(saved.pullRequest)??null,pullRequestUrl:httpUrl(saved.pullRequestUrl)||void 0,baseBranch:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.baseBranch),
event:optional("event"),isPush:saved.isPush===true||void 0,id:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.id),order:positive("order"),attempt:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.nM)(
saved.attempt)||1,attemptId:positive("attemptId"),url:httpUrl(saved.url),environment:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.environment),workflow:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Qq)(saved.workflow),triggeredBy:optional("triggeredBy"),job:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.job),step:optional("step"),instance:optional("instance"),checkName:optional("checkNam\
e"),configuration:optional("configuration"),matrix:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.matrix),matrixSize:positive("matrixSize"),shard:toShard((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
OA)(saved.shard)),repositoryUrl:httpUrl(saved.repositoryUrl),startedAt:new Date(Date.parse((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.startedAt))||Date.now()).toISOString()}}function toShard(saved){
const[index,count]=[(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.eT)(saved.index),(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.eT)(saved.count)];return index&&count?{index,count}:void 0}function savedTest(saved,build){
const optional=key=>(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved[key])||void 0;return(0,_model_test_js__WEBPACK_IMPORTED_MODULE_6__.j7)({name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(
saved.name),classname:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.classname),suite:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(saved.suite),title:optional("title"),groups:Array.isArray(
saved.groups)?(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(saved.groups):void 0,joinedName:saved.joinedName===true||void 0,declaredIn:optional("declaredIn"),...toOutcome(saved),flaky:saved.flaky===
true&&saved.status==="passed",attempts:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.JD)(saved.attempts).map(toOutcome),tags:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(saved.tags),properties:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
JD)(saved.properties).map(({name,value})=>({name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(name),value:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(value)})),steps:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
JD)(saved.steps).map(toStep),description:optional("description"),output:optional("output"),file:optional("file"),line:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.eT)(saved.line),standsFor:optional("s\
tandsFor"),needsNoCase:saved.needsNoCase===true||void 0,outsideTest:saved.outsideTest===true||void 0,resultFile:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.resultFile),...(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Qq)(saved.repositoryFile)&&{repositoryFile:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.repositoryFile)},earlier:{build:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)(saved.earlier).build?
toBuild((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)(saved.earlier).build)):build,cases:saved.unmapped?[]:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Te)(saved.cases).flatMap(id=>(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.eT)(id)??[]),ruled:toRuled(saved)}})}function toRuled({ruled,quarantined,known,priority,priorityFrom}){const values=(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
OA)(ruled);const optional=key=>(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(values[key])||void 0;const fieldsIn=value=>Object.fromEntries(Object.entries((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
OA)(value)).map(([name,field])=>[name,Array.isArray(field)?(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(field):(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(field)]));return{caseNames:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Te)(values.caseNames).flatMap(id=>(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.eT)(id)??[]),title:optional("title"),suite:optional("suite"),section:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(values.
section).length?(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(values.section):void 0,automationId:optional("automationId"),caseFields:fieldsIn(values.caseFields),resultFields:fieldsIn(values.resultFields),
priority:optional("priority")??(priorityFrom==="rules"?(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(priority):void 0),isDefaultPriority:values.isDefaultPriority===true||void 0,assignee:optional("a\
ssignee"),configurations:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(values.configurations).length?(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Te)(values.configurations):void 0,postAs:optional("\
postAs"),quarantined:quarantined===true,known:known?toKnown((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.OA)(known)):void 0}}function toKnown({defects,until,expired}){return{defects:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Qq)(defects)||void 0,until:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(until)||void 0,expired:expired===true||void 0}}function toOutcome(saved){const status=_model_test_js__WEBPACK_IMPORTED_MODULE_6__.
f.find(known=>known===saved.status)??"error";return{status,durationMs:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.nM)(saved.durationMs),message:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.
message),details:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.details)}}function toStep({name,status,message}){return{name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(name),status:_model_test_js__WEBPACK_IMPORTED_MODULE_6__.
f.find(known=>known===status)??"untested",message:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(message)||void 0}}async function toAttachment(saved,folder){const attachment={name:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.
Qq)(saved.name),path:(0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.path)||void 0};if(!/^attachments\/[^/\\]+$/.test((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.saved)))return attachment;
const copy=await(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.DE)((0,_lib_json_js__WEBPACK_IMPORTED_MODULE_4__.Qq)(saved.saved),folder);return"refused"in copy?attachment:{...attachment,
base64:await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(copy.realPath,"base64")}}}),68260:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{_:function(){return startsItsLine},b:function(){return commentText}});const DEAD_CODE=/^(?:\}[\s);]*$|[xf]?(?:it|test|describe)[.\w]*\(\s*['"`])/;function commentText(comments){
const lines=comments.flatMap(comment=>comment.replace(/\*\/$/,"").replace(/<\/?(?:summary|remarks|para|p)>/g,"\n").split("\n")).map(line=>line.replace(/^[\s/*]+/,"").trimEnd());return lines.slice(lines.
findLastIndex(line=>DEAD_CODE.test(line))+1).join("\n")}function startsItsLine(source,index){let before=index-1;while(source[before]===" "||source[before]==="	")before--;return before<0||source[before]===
"\n"}}),7769:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{b:function(){return WILDCARD}});const WILDCARD="\0"}),
92732:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{E:function(){return framesIn}});const MAX_LINE=500;const FRAMES={
jvm:/^(?:at )?(?:\S*\/)?(?<owner>[\w$.]+)(?:\.[^.]+|(?<=\$\w+) [^.]+\.\w+)\((?<path>[\w$-]+\.(?:java|kt|scala|groovy|clj)):(?<line>\d+)\)/,dotnet:/^\S+ .*\) \S+ (?<path>.+\.(?:cs|fs|vb|feature)):\S+ (?<line>\d+)/,
mono:/^at .* \[0x\w+\] in (?<path>.+\.(?:cs|fs|vb)):(?<line>\d+)/,xunit:/^(?<path>[^()]+\.(?:cs|fs|vb))\((?<line>\d+),\d+\): /,python:/^(?:[|E] +)*File "(?<path>[^"]+)", line (?<line>\d+)/,php:/^(?:#\d+|at) (?<path>[^()]+\.php)\((?<line>\d+)\)/,
rust:/panicked at (?:'.*', )?(?<path>\S+\.rs):(?<line>\d+)/,dart:/^(?<path>\S+\.dart) (?<line>\d+):\d+ /,flutter:/^#\d+ .*\((?<path>\S+\.dart):(?<line>\d+)(?::\d+)?\)/,javascriptCall:/^at .*? \((?<path>.+?)(?:\?[^:]*)?:(?<line>\d+):\d+(?:\)| <- )/,
javascript:/^(?:at (?:async )?|❯ (?:[^\s/]+ )*|[^\s@]*@(?=\w+:\/\/))(?<path>.+?\.\w+)(?:\?[^:]*)?:(?<line>\d+)(?::\d+)?(?: \{)?$/,ruby:/^(?:# |from )?(?<path>[^:]+\.rb|[A-Za-z]:[^:]+\.rb):(?<line>\d+)(?::in |$)/,
minitest:/\[(?<path>[^[\]]+\.rb):(?<line>\d+)\]/,pytest:/^(?<path>[^\s:\\/]+[\\/][^:]*\.py):(?<line>\d+):(?: |$)/,plain:/^(?:Error Trace:\s+)?(?<path>(?:(?:[A-Za-z]:)?[\\/][^:]*|[^\s:]+)\.[A-Za-z]\w*):(?<line>\d+)(?!\d| ›|:\d+ ›)/};
const PATTERNS=Object.values(FRAMES);function framesIn(trace){return trace.split("\n").flatMap(line=>line.length<=MAX_LINE&&/\d/.test(line)&&toFrame(line.trim())||[])}function toFrame(text){for(const pattern of PATTERNS){
const{path,line,owner=""}=pattern.exec(text)?.groups??{};if(path&&Number(line))return{path:[...owner.split(".").slice(0,-1),path].join("/"),line:Number(line)}}return void 0}}),92456:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{C:function(){return listFiles}});var node_child_process__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(31421);var node_child_process__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);var node_fs__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(73024);var node_fs__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_2___default=__nccwpck_require__2.n(node_path__WEBPACK_IMPORTED_MODULE_2__);var _lib_files_checkout_root_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
26396);const MAX_FOLDERS=2e4;async function listFiles(workspace){const known=(0,_lib_files_checkout_root_js__WEBPACK_IMPORTED_MODULE_3__.R)(workspace)?await knownToGit(workspace):[];return known.length?
known:walk(workspace)}async function knownToGit(workspace){const args=["-c","core.fsmonitor=false","ls-files","-z","--cached","--others","--exclude-standard"];return new Promise(done=>{(0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.
execFile)("git",args,{cwd:workspace,maxBuffer:2**28},(error,output)=>{done(error?[]:[...new Set(output.split("\0"))].filter(Boolean))})})}function walk(workspace){const files=[];const folders=[""];for(const folder of folders){
if(folders.length>MAX_FOLDERS)return[];for(const entry of entriesOf((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace,folder))){if(entry.isFile())files.push(folder+entry.name);else if(entry.isDirectory()&&
!/^\.|^node_modules$/.test(entry.name))folders.push(`${folder}${entry.name}/`)}}return files}function entriesOf(folder){try{return(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder,{withFileTypes:true})}catch{
return[]}}}),71034:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{r:function(){return locateSources}});var external_node_path_=__nccwpck_require__2(
76760);var collections=__nccwpck_require__2(34114);var model_test=__nccwpck_require__2(44213);;const SOURCE_FILE=/^[^\s:]+\.(?:[cm]?[jt]sx?|py|rb|php|go|dart|feature)$/;const QUALIFIED_NAME=/^[\p{L}_][\p{L}\p{N}_.\\:$+-]*$/u;
const JVM_EXTENSIONS=["kt","scala","groovy"];const CLASS_EXTENSIONS=["java",...JVM_EXTENSIONS,"cs","fs","vb","php","swift","rb"];async function findClassFile(test,repository){const path=[test.classname,
test.suite[0]??""].find(name=>SOURCE_FILE.test(name));const named=path&&await repository.find(path,test.resultFile);if(named)return named;for(const paths of pathsOfClass(test.classname||(test.suite.at(
-1)??""))){const found=await Promise.all(paths.map(candidate=>repository.find(candidate,test.resultFile)));const[first,second]=found.filter(Boolean);if(first)return second?void 0:first}return void 0}function pathsOfClass(classname){
if(!QUALIFIED_NAME.test(classname))return[];const parts=classname.replace(/[$+].*/,"").split(/[.\\]|::/);const last=parts.at(-1)??"";const isNamedAsTest=/[Tt]est|[Ss]pec|IT$/.test(last);if(parts.length===
1&&!isNamedAsTest)return[];const inAnyLanguage=stem=>CLASS_EXTENSIONS.map(extension=>`${stem}.${extension}`);const module2=parts.slice(0,parts.findLastIndex(part=>!/^[A-Z]/.test(part))+1);const whole=[
...inAnyLanguage(parts.join("/")),...module2.length?[`${module2.join("/")}.py`]:[]];const byName=/^[a-z]\w*\.[a-z]/.test(classname)?JVM_EXTENSIONS.map(extension=>`${last}.${extension}`):inAnyLanguage(
last).filter(path=>!path.endsWith(".java"));return isNamedAsTest?[whole,byName]:[whole]}var errors=__nccwpck_require__2(97268);var cut=__nccwpck_require__2(10691);var words=__nccwpck_require__2(77598);
var case_ids=__nccwpck_require__2(27853);var external_node_fs_=__nccwpck_require__2(73024);var promises_=__nccwpck_require__2(51455);var workspace_path=__nccwpck_require__2(69388);var decode=__nccwpck_require__2(
44205);;const MAX_SOURCE_BYTES=1e6;async function readSource(path,workspace){const file=await(0,workspace_path.DE)(path,workspace);if("refused"in file||file.bytes>MAX_SOURCE_BYTES)return"";return(0,promises_.
readFile)(file.realPath).then(decode.g,()=>"")}function readFoundSource(file,workspace){try{const path=(0,external_node_path_.join)(workspace,file);const found=(0,external_node_fs_.lstatSync)(path);return found.
isFile()&&found.size<=MAX_SOURCE_BYTES?(0,decode.g)((0,external_node_fs_.readFileSync)(path)):""}catch{return""}}function declarationLine(source,testName){const title=testName.split(/ [›>] /).at(-1)??
"";const method=/^[\p{L}\p{N}_]+(?=$|[[(]| with data set)/u.exec(title)?.[0];const spellings=[...method?[` ${method}(`]:[],...["'",'"',"`"].map(quote=>quote+title+quote)];const[spelling,another]=spellings.
filter(candidate=>source.includes(candidate));if(!spelling||another)return void 0;const index=source.indexOf(spelling);return index===source.lastIndexOf(spelling)?source.slice(0,index).split("\n").length:
void 0}var fits_around=__nccwpck_require__2(56065);var language=__nccwpck_require__2(7769);;class DeclarationIndex{byName=new Map;patterns=new Map;add(declaration){const scopes=declaration.scopes.map(
scope=>scope.title).join(" ");for(const title of new Set(declaration.titles)){this.addName(plainName(`${scopes} ${title}`),declaration);if(!title.startsWith(language.b))this.addName(inAnyScope(title),
declaration)}}find(written){const names=written.map(plainName);const exact=names.map(name=>this.byName.get(name)).find(Boolean);if(exact||!this.patterns.size)return exact??[];const matching=names.flatMap(
name=>[firstWord(`${name} `),""].flatMap(word=>this.patterns.get(word)??[]).filter(({pieces})=>(0,fits_around.F)(name,pieces)));const closest=matching.filter(one=>!matching.some(other=>isLessSpecific(
one,other)));return[...new Set(closest.flatMap(({name})=>this.byName.get(name)??[]))]}addName(name,declaration){if(name.includes(language.b)&&!this.byName.has(name)){const pieces=name.split(language.b);
(0,collections.DN)(this.patterns,firstWord(pieces[0]??""),{name,pieces})}(0,collections.DN)(this.byName,name,declaration)}}function inAnyScope(title){return`${plainName(title)}`}function plainName(name){
return name.normalize("NFC").replace(/\s+/g," ").replace(/ [›>](?= )/g,"").trim()}function firstWord(text){return text.slice(0,text.indexOf(" ")+1)}function isLessSpecific(one,other){return(0,fits_around.
F)(other.name,one.pieces)&&!(0,fits_around.F)(one.name,other.pieces)}var comment_text=__nccwpck_require__2(68260);;const TOKEN=new RegExp([String.raw`//.*|/\*[^]*?(?:\*/|(?![^]))`,String.raw`#.*`,String.
raw`"""[^]*?(?:"{3,}|(?![^]))|@\$?"(?:[^"]|"")*"?|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`,String.raw`@?(?:[\w$]|[^\s\0-\x7F])+(?:\.\w+)*|\S`].join("|"),"g");function declarationsIn(source){const declarations=[];
const open=[];let head=newHead();let[brackets,end]=[0,0];for(const{0:token,index}of source.matchAll(TOKEN)){if(!head.tokens.length&&/\n[ \t]*\n/.test(source.slice(end,index)))head.comments=[];end=index+
token.length;if(/^(?:\/[/*]|#)/.test(token)){if(!brackets&&!token.startsWith("#")&&(0,comment_text._)(source,index))head.comments.push(token)}else if(brackets||!"{};=".includes(token)){if(!brackets)head.
topLevel.push(token);head.tokens.push(token);brackets+=Number("([".includes(token))-Number(")]".includes(token))}else{const comment=(0,comment_text.b)(head.comments);const className=classIn(head);const method=!className&&
open.at(-1)&&methodIn(head);if(method){const scopes=open.filter(scope=>scope!==void 0);declarations.push({scopes,titles:[method,...displayNames(head)],comment})}if(token==="{")open.push(className?{title:className,
comment}:void 0);if(token==="}")open.pop();head=newHead()}}if(brackets||open.length)throw new Error("a bracket is never closed");return declarations}function newHead(){return{comments:[],topLevel:[],tokens:[]}}
function classIn({topLevel}){const keyword=topLevel.findIndex(token=>token==="class"||token==="interface");return keyword<0||topLevel[keyword-1]===":"?void 0:topLevel[keyword+1]}function methodIn({topLevel}){
const parameters=topLevel.findIndex((token,index)=>token==="("&&!topLevel[index-1]?.startsWith("@"));const name=(topLevel[parameters-1]===">"?topLevel.lastIndexOf("<",parameters):parameters)-1;return name>
0&&/^[\w>[?]/.test(topLevel[name-1]??"")?topLevel[name]:void 0}function displayNames({tokens}){const text=tokens.join(" ");const shown=[...text.matchAll(/(?:@DisplayName \(|\b(?:DisplayName|TestName) =) "((?:\\.|[^"\\])*)"/g)];
const names=shown.map(([,name=""])=>name.replace(/\\(.)/g,"$1"));if(!tokens.includes("@ParameterizedTest"))return names;const row=/@ParameterizedTest \( name = "((?:\\.|[^"\\])*)"/.exec(text)?.[1]??"[\
{index}] {arguments}";return[...names,row.replace(/\{\w+\}/g,language.b).replaceAll("''","'")]};const python_TOKEN=new RegExp([String.raw`#.*`,String.raw`[rRuU]?(?<quotes>"""|''')(?<long>(?:\\[^]?|[^\\])*?)(?:\k<quotes>|(?<unclosed>(?![^])))`,
String.raw`[rRuU]?(?<quote>["'])(?<short>(?:\\[^]?|[^\\\n])*?)(?:\k<quote>|$)`,String.raw`(?:async[ \t]+)?(?<keyword>def|class)[ \t]+(?<name>[^\s(:[]+)`,String.raw`\\\n|\w+|\S`].join("|"),"gm");function python_declarationsIn(source){
const functions=[];const open=[];let place="body";let[brackets,indent,end]=[0,0,0];for(const{0:token,groups={},index}of source.matchAll(python_TOKEN)){const gap=source.slice(end,index);end=index+token.
length;if(token.startsWith("#"))continue;if(groups.unclosed!==void 0)throw new Error("a triple-quoted string is never closed");if(groups.name)brackets=0;if(!brackets&&gap.includes("\n")){indent=gap.length-
gap.lastIndexOf("\n")-1;while((open.at(-1)?.indent??-1)>=indent)open.pop()}brackets+=Number("([{".includes(token))-Number(")]}".includes(token));const current=open.at(-1);if(groups.name){const block={
title:groups.name,comment:"",indent,isClass:groups.keyword==="class"};if(!block.isClass&&open.every(({isClass})=>isClass))functions.push({block,scopes:[...open]});open.push(block);place="signature"}else if(place===
"signature"){if(token===":"&&!brackets)place="start of body"}else if(place==="start of body"&&current){current.comment=groups.long??groups.short??"";place="body"}}return functions.map(({block,scopes})=>({
scopes,titles:[block.title],comment:block.comment}))};const QUOTED=String.raw`'[^'\n]*'|"[^"\n]*"|\x60[^\x60\n]*\x60`;const VALUE=new RegExp(String.raw`${QUOTED}|[\w-]+`,"g");const TAG_START=/(?<![\w)])\[ ?([A-Za-z][\w.-]*) ?\(/;
const CALL=new RegExp(String.raw`([A-Za-z][\w.-]*) ?\(((?:${QUOTED}|[\w\s,-])*)\)`,"g");const TAG=new RegExp(String.raw`(?<![\w)])\[ ?${CALL.source}(?:[\s,;]+${CALL.source})*,? ?\]`,"g");const TAKES_IDS=/id$/i;
const NEAREST_WINS=/^(?:test_?id|automation_?id|priority)$/i;function tagsOf(comments){return comments.map(tagsIn).reduce((outer,own)=>{const kept=outer.filter(tag=>!own.some(nearer=>replaces(nearer,tag)));
return kept.concat(own)},[])}function withoutTags(comment){return comment.replace(TAG,"")}function tagsIn(comment){const calls=(comment.match(TAG)??[]).flatMap(brackets=>[...brackets.matchAll(CALL)]);
return calls.flatMap(([,name="",values=""])=>(values.match(VALUE)??[]).map(value=>/^['"`]/.test(value)?value.slice(1,-1).trim():TAKES_IDS.test(name)?value:"").filter(Boolean).map(value=>({name,value})))}
function replaces(nearer,{name,value}){return nearer.name.toLowerCase()===name.toLowerCase()&&(nearer.value===value||NEAREST_WINS.test(name))};const COMMENTED_LINE=/((?:^[ \t]*(?:\/\/.*|\/\*[^]*?(?:\*\/|(?![^])))[ \t]*\r?\n?)+)(.*)/gm;
const TEST_CALL=/^\s*(?:await )?(?:[xf]?it|x?test|x?specify|\w+Test|setup|teardown)[.(]/;const javascript={files:/\.[cm]?[jt]sx?$/,mayHaveTags:source=>someLine(source,/(?:\/[/*]|^[ \t]*[*[]).*/gm,TAG_START)||
hasNumberAboveTest(source),declarations:async(source,file)=>(await Promise.all([__nccwpck_require__2.e(429),__nccwpck_require__2.e(688)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,43688))).declarationsIn(
source,file),namesOf:javaScriptNames};const python={files:/\.py$/,mayHaveTags:source=>/:[ \t]*(?:#.*)?\n\s*[ru]?["']/i.test(source),declarations:python_declarationsIn,namesOf(test,file){const parts=test.
classname.split(/\.|::/);const classes=parts.slice(parts.lastIndexOf(external_node_path_.posix.basename(file,".py"))+1);return[[...classes,methodOf(test)].join(" ")]}};const javaAndCSharp={files:/\.(?:java|cs)$/,
mayHaveTags:source=>someLine(source,/(?:\/[/*]|^[ \t]*\*).*/gm,/\d|\[/)||/\/\*+\n\s*[^\s*]/.test(source),declarations:declarationsIn,namesOf(test){const classes=test.classname.replace(/[(<`].*/,"").replace(
/.*\./,"").replace(/[$+]/g," ");return[`${classes} ${test.name}`,`${classes} ${methodOf(test)}`]}};const LANGUAGES=[javascript,python,javaAndCSharp];function languageOf(file){return LANGUAGES.find(({files})=>files.
test(file))}function javaScriptNames({name,classname,suite},file){const inClass=[`${classname} ${name}`,...classname.endsWith(` ${name}`)?[classname]:[]];const inSuites=suite.map((_,outermost)=>`${suite.
slice(outermost).join(" ")} ${name}`);if(classname===name)return[name,...inClass,...inSuites];if(!classname||!`/${file}`.endsWith(`/${classname}`))return[...inClass,...inSuites,name];if(suite[0]!==classname)
return[...inClass,inAnyScope(name),name];return[...inClass,...inSuites,name,name.replace(/^\[[^\]]*\] /,"")]}function methodOf({name}){return name.replace(/ ?[[({<].*/s,"")}function hasNumberAboveTest(source){
return[...source.matchAll(COMMENTED_LINE)].some(([,comments="",code=""])=>TEST_CALL.test(code)&&/\d/.test(comments))}function someLine(source,lines,sign){return sign.test(source)&&(source.match(lines)??
[]).some(line=>sign.test(line))};const TITLE=/(?:\b([xf]?(?:it|test|specify|describe|context|suite))(?:\.\w+)*|[)`])\(\s*(['"`])((?:\\.|[^\\\n])*?)\2/g;const GROUP_CALL=/^[xf]?(?:describe|context|suite)|^test\.describe/;
const MAX_WORDS=200;function titlesIn(source){return Array.from(source.matchAll(TITLE),({0:call,3:title=""})=>({title,isGroup:GROUP_CALL.test(call)}))}function splitJoinedNames(tests,files,read){const joined=tests.
filter(test=>test.joinedName??(test.groups&&(!test.file||!files.includes(test.file))));if(!joined.length)return;const byTitle=new Map;for(const file of files){const groups=new Map;for(const{title:written,
isGroup}of titlesIn(read(file))){const title=written.replace(/\\(['"`\\])/g,"$1");if(isGroup)groups.set(plainName(title),title);else(0,collections.DN)(byTitle,plainName(title),{file,groups,title})}}for(const test of joined){
const words2=plainName([...test.groups??[],test.title].join(" ")).split(" ");if(words2.length>MAX_WORDS)continue;const readings=words2.flatMap((_,start)=>(byTitle.get(words2.slice(start).join(" "))??[]).
flatMap(({file,groups,title})=>{const path=pathOf(words2.slice(0,start),groups);return path?{title,groups:path,declaredIn:file}:[]}));const[first]=readings;if(!first||readings.some(({title})=>title!==
first.title))continue;if(test.joinedName)Object.assign(test,{title:first.title,groups:first.groups,joinedName:void 0});if(first.declaredIn!==test.file&&readings.every(({declaredIn})=>declaredIn===first.
declaredIn))test.declaredIn=first.declaredIn}}function pathOf(words2,groups){const paths=[[]];for(let end=1;end<=words2.length;end++){for(let start=0;start<end&&!paths[end];start++){const outer=paths[start];
const group=outer&&groups.get(words2.slice(start,end).join(" "));if(outer&&group)paths[end]=[...outer,group]}}return paths[words2.length]};const TEST_FILE=/[._-](?:test|spec|cy|e2e)\.\w+$|(?:^|\/)(?:__tests__|tests?|specs?|e2e)\//;
async function readComments(byFile,repository){const reader=new CommentReader(repository);for(const[file,tests]of byFile)await(file?reader.readFile(file,tests):reader.search(tests));return reader.warnings()}
class CommentReader{repository;unparsed=new Map;ambiguous=[];constructor(repository){this.repository=repository}async readFile(file,tests){const language2=languageOf(file);const source=language2&&readFoundSource(
file,this.repository.workspace);if(source&&language2===javascript)splitJoinedNames(tests,[file],()=>source);if(!source||!language2.mayHaveTags(source))return;const index=new DeclarationIndex;for(const declaration of await this.
parse(language2,source,file))index.add(declaration);for(const test of tests)this.note(test,index.find(language2.namesOf(test,file)))}async search(tests){if(tests.every(({name})=>(0,case_ids.aU)(name,case_ids.
ne).length))return;const{workspace}=this.repository;const index=new DeclarationIndex;const add=declarations=>declarations.filter(hasWords).forEach(found2=>index.add(found2));const find=test=>index.find(
javascript.namesOf(test,""));const files=(await this.repository.files()).filter(isJavaScriptTest);splitJoinedNames(tests,files,file=>readFoundSource(file,workspace));const untagged=[];for(const file of files){
const source=readFoundSource(file,workspace);if(javascript.mayHaveTags(source))add(await this.parse(javascript,source,file));else untagged.push(file)}const found=untagged.length<files.length?tests.filter(
test=>find(test).length):[];if(!found.length)return;const mayContainDuplicate=mayDeclare(found);for(const file of untagged){const source=readFoundSource(file,workspace);if(mayContainDuplicate(source))
add(await this.parse(javascript,source,file))}for(const test of found)this.note(test,find(test))}warnings(){const messages=[...this.unparsed].map(([file,cause])=>`${file}: the ids and tags in its comm\
ents were not read, because the file could not be parsed: ${cause}. Fix the file, or put the ids in the test names.`);const names=[...new Set(this.ambiguous.map(test=>`"${(0,cut.S)((0,model_test.fq)(test),
100)}"`))];if(names.length){messages.push(`The comments of ${(0,words.U9)(names.length,"test")} were not used, because several tests in the source match the name: ${(0,words.p_)(names,"and",3)}. Give \
them different titles, or configure the reporter to include each test's file.`)}return messages.map(message=>({level:"warning",message}))}async parse(language2,source,file){try{return await language2.
declarations(source,file)}catch(error){if(language2.mayHaveTags(source))this.unparsed.set(file,(0,words.TM)((0,errors.bD)(error)));return[]}}note(test,declarations){const[notes,...others]=declarations.
map(notesOf);if(others.some(other=>JSON.stringify(other)!==JSON.stringify(notes)))this.ambiguous.push(test);else if(notes){const stated=new Set(test.properties.map(({name})=>name.toLowerCase()));test.
source=notes;test.properties=test.properties.concat(notes.tags.filter(({name})=>!stated.has(name.toLowerCase())))}}}function notesOf({scopes,comment,adjoining=comment}){const tags=tagsOf([...scopes.map(
scope=>scope.comment),comment]);const prose=withoutTags(adjoining);const lines=prose.split("\n").flatMap(line=>/\d/.test(line)?line.trim():[]);return tags.length||lines.length?{tags,lines}:void 0}function hasWords({
scopes,titles}){return[...scopes.map(({title})=>title),...titles].some(title=>title.replaceAll(language.b,"").trim())}function isJavaScriptTest(file){return javascript.files.test(file)&&TEST_FILE.test(
file)}function mayDeclare(tests){const endings=new Set;for(const{name}of tests){const words2=plainName(name).split(" ");words2.forEach((_,first)=>endings.add(words2.slice(first).join(" ")))}return source=>titlesIn(
source).some(({title})=>/[%$\\]/.test(title)||endings.has(plainName(title)))}var source_frames=__nccwpck_require__2(92732);var source_repository=__nccwpck_require__2(62618);;const locate_TEST_FILE=/(?:[._-](?:test|spec|cy)|Tests?|Spec|IT)\.\w+$|(?:^|\/)test_[^/]*$/;
async function locateSources(tests,workspace){const repository=new source_repository.L(workspace);const locator=new Locator(repository);const byOwnFile=new Map;for(const group of groupByOrigin(tests)){
const stated=await locator.statedFile(group[0]);const own=stated??await locator.classFile(group[0]);for(const test of group){if(!test.earlier&&(own||!test.file))(0,collections.DN)(byOwnFile,own,test);
const failure=(0,model_test.N6)(test)?test:test.attempts.findLast(model_test.N6);const line=stated?test.line:void 0;const place=failure&&!line?await locator.placeOf(failure,test,{stated,own}):own&&{file:own,
line};if(place)Object.assign(test,place,{inRepository:true})}}return readComments(byOwnFile,repository)}function groupByOrigin(tests){const runs=[];for(const test of tests){const run=runs.at(-1);if(run&&
isSameOrigin(run[0],test))run.push(test);else runs.push([test])}return runs}function isSameOrigin(one,other){return one.classname===other.classname&&one.file===other.file&&one.resultFile===other.resultFile&&
one.suite.length===other.suite.length&&one.suite.every((name,depth)=>name===other.suite[depth])}class Locator{repository;cache=new Map;constructor(repository){this.repository=repository}async placeOf(failure,test,{
stated,own}){const lead=/^\S+\.go:\d/.test(failure.message)?failure.message:"";const places=await this.placesIn(`${lead}
${failure.details}
${failure.message}`,test);const inOwnFile=places.find(({file})=>file===own);const elsewhere=stated?void 0:places.find(({file})=>locate_TEST_FILE.test(file))??places[0];return inOwnFile??elsewhere??(own?
{file:own,line:await this.declaration(own,test)}:void 0)}async statedFile({file,resultFile}){if(!file)return void 0;return this.cached(["stated",file,resultFile],()=>this.repository.findWritten(file,resultFile))}classFile(test){
const keyParts=["class",test.classname,test.suite.join("\0"),test.resultFile];return this.cached(keyParts,()=>findClassFile(test,this.repository))}async placesIn(trace,test){const places=[];for(const frame of(0,
source_frames.E)(trace)){const file=await this.cached(["frame",frame.path,test.classname,test.resultFile],()=>this.fileOf(frame,test));if(file)places.push({file,line:frame.line})}return places}async fileOf({
path},test){const find=candidate=>this.repository.find(candidate,test.resultFile);if(/^[^/\\]+\.go$/.test(path))return await find(`/${test.classname}/${path}`)??find(path);const isOwnClass=path.replace(
/\.\w+$/,"").replaceAll("/",".")===test.classname;const found=await find(path)??(isOwnClass?await this.classFile(test):void 0);return found&&external_node_path_.posix.extname(found)===external_node_path_.
posix.extname(path)?found:void 0}async declaration(file,{name}){const source=await this.cached(["source",file],()=>readSource(file,this.repository.workspace));return declarationLine(source??"",name)}cached(keyParts,compute){
const key=keyParts.join("\0");const known=this.cache.get(key)??compute();this.cache.set(key,known);return known}}}),85815:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"\
use strict";__nccwpck_require__2.d(__webpack_exports__2,{W:function(){return addRepositoryPaths}});var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(69388);function addRepositoryPaths(tests,{
workspace,checkout}){if(!checkout)return;const prefix=`${(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_0__.iZ)(workspace,checkout)}/`;for(const test of tests){if(!test.inRepository)continue;
if(test.file?.startsWith(prefix))test.repositoryFile=test.file.slice(prefix.length);else test.inRepository=false}}}),62618:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{L:function(){return Repository},Z:function(){return foldersAbove}});var node_path__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.
n(node_path__WEBPACK_IMPORTED_MODULE_0__);var _lib_collections_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(34114);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
69388);var _lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(56494);var _list_files_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(92456);const DEPENDENCY=/(?:^|\/)(?:node_modules|(?:site|dist)-packages|vendor|gems|\.cargo|rustc|pkg\/mod|hostedtoolcache|lib\/(?:python|ruby|go)[\d.-]*|local\/go|libexec\/src|Program Files\/Go|Python[\d.-]*\/Lib)\/|^node:/;
const GENERIC_FOLDER=/^(?:tests?|specs?|src|build|target|reports?|results?)$/i;const LOCAL_SERVER=/^https?:\/\/(?:localhost|127\.0\.0\.1)(?::\d+)?\//;class Repository{workspace;listed;byName;root;constructor(workspace){
this.workspace=workspace;this.root=`${comparablePath(workspace).replace(/\/$/,"")}/`}async findWritten(written,resultFile){const path=comparablePath(written);const starts=path.startsWith("/")?[""]:foldersAbove(
resultFile);for(const start of starts){const file=await(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_1__.DE)(start+path.replace(/^\/(?=[A-Z]:)/,""),this.workspace);if(!("refused"in file))return file.
path}return this.find(written,resultFile)}async find(written,resultFile){const path=comparablePath(written);const key=text=>/^\/[A-Z]:/.test(this.root)?text.toLowerCase():text;const inWorkspace=key(path).
startsWith(key(this.root))?path.slice(this.root.length):void 0;if(DEPENDENCY.test(inWorkspace??path))return void 0;const candidates=await this.named(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(
path));if(inWorkspace)return candidates.find(file=>key(file)===key(inWorkspace));return bestOf(candidates,file=>matchScore(file,path,resultFile))}files(){return this.listed??=(0,_list_files_js__WEBPACK_IMPORTED_MODULE_3__.
C)(this.workspace).then(files=>files.filter(path=>!DEPENDENCY.test(path)))}async named(name){this.byName??=this.files().then(indexByName);return(await this.byName).get(name)??[]}}function comparablePath(written){
const plain=(0,_lib_files_written_path_js__WEBPACK_IMPORTED_MODULE_2__.F)(written).replace(/^webpack:\/\/[^/]*\//,"").replace(LOCAL_SERVER,"/");return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(
plain.replace(/^\/?([a-z]):\//i,(_,drive)=>`/${drive.toUpperCase()}:/`))}function foldersAbove(file){const parts=file.startsWith("../")?[]:file.split("/").slice(0,-1);return[...parts.map((_,index)=>`${parts.
slice(0,parts.length-index).join("/")}/`),""]}function indexByName(files){return(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_4__.$z)(files,file=>node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(
file))}function matchScore(file,path,resultFile){const parts=file.split("/");const written=path.split("/").filter(part=>part&&part!=="..");const end=commonStart(parts.toReversed(),written.toReversed());
const needed=path.startsWith("/")?Math.min(2,parts.length,written.length-1):written.length;if(end<needed)return 0;const near=commonStart(parts.slice(0,-end),resultFile.split("/"));const rank=end*1e4+near*
2+Number(near+end===parts.length);return rank*1e4+namedLength(parts.slice(near,-end),resultFile)}function namedLength(folders,resultFile){const words=text=>`-${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu,
"-")}-`;const named=words(resultFile.replace(/\.\w+$/,""));return folders.filter(folder=>!GENERIC_FOLDER.test(folder)&&named.includes(words(folder))).join("").length}function commonStart(one,other){const difference=one.
findIndex((part,index)=>part!==other[index]);return difference<0?one.length:difference}function bestOf(files,score){let best;let highest=0;for(const file of files){const points=score(file);if(points>=
highest)best=points>highest?file:void 0;highest=Math.max(highest,points)}return best}}),26936:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{DD:function(){return exceedsTestLimit},R1:function(){return MAX_TESTS},jw:function(){return tooManyTests}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
51455);var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var _lib_files_read_pieces_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
58319);var _lib_text_decode_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(44205);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(77598);var _documents_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
87602);var _read_file_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(69206);const MAX_TESTS=5e5;const SCAN_FROM_BYTES=4*2**20;const MARKS={xml:/<(?:testcase|test-case|test|UnitTestResult|test-method(?![^<>]*is-config="true")(?=[^<>]*>))[\s/>]/g,
json:/"(?:(?:ancestorTitles|full_description|expectedStatus|pickle)"\s*:|isHook"\s*:\s*false|type"\s*:\s*"(?:scenario|testStart)"|Action"\s*:\s*"run")/g,tap:/^ *(?:not )?ok\b/gm};const MOCHA_MARK=/"currentRetry"\s*:/g;
const CTRF={start:/"reportFormat"\s*:|"results"\s*:\s*\{\s*"(?:tool|summary|tests)"/,mark:/"duration"\s*:/g};function tooManyTests(where){const message=`There are more than ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_5__.
K9)(MAX_TESTS)} tests in ${where}, which is the limit for one job. None of them were recorded or judged. Check that \`files\` matches only the results of this build, or split the tests over several jobs\
.`;return{level:"error",kind:"results",message}}async function exceedsTestLimit(paths,formats){if(paths.filter(path=>path.endsWith("-result.json")).length>MAX_TESTS)return true;const files=[];for(const path of paths){
const custom=formats.find(format=>format.matchesPath(path));const stats=custom||!(0,_read_file_js__WEBPACK_IMPORTED_MODULE_4__.FN)(path)?await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).
catch(()=>void 0):void 0;if(stats?.isFile()&&stats.size<=_read_file_js__WEBPACK_IMPORTED_MODULE_4__.gZ)files.push({path,size:stats.size,custom})}if(files.reduce((sum,{size})=>sum+size,0)<SCAN_FROM_BYTES)
return false;let tests=0;for(const{path,custom}of files){let counter=custom&&customCounter(custom);try{for(const piece of(0,_lib_text_decode_js__WEBPACK_IMPORTED_MODULE_2__.I)(()=>(0,_lib_files_read_pieces_js__WEBPACK_IMPORTED_MODULE_1__.
u)(path))()){tests+=(counter??=counterFor(piece))?.(piece)??0;if(tests>MAX_TESTS)return true}}catch{}}return false}function countOf(mark,text){return text.match(mark)?.length??0}function counterFor(start){
const syntax=(0,_documents_js__WEBPACK_IMPORTED_MODULE_3__.ez)(start);if(syntax!=="json")return syntax&&(piece=>countOf(MARKS[syntax],piece));if(CTRF.start.test(start))return piece=>countOf(CTRF.mark,
piece);return piece=>countOf(MARKS.json,piece)+countOf(MOCHA_MARK,piece)/2}function customCounter({element,skip}){if(skip.length)return()=>0;if(element)return piece=>piece.split(`<${element} `).length+
piece.split(`<${element}>`).length-2;let isQuoted=false;return piece=>{let rows=0;for(const[mark]of piece.matchAll(/"|\n(?=[^\n])/g)){if(mark==='"')isQuoted=!isQuoted;else if(!isQuoted)rows++}return rows}}}),
13439:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{k:function(){return testCommandProblems}});var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(
77598);var _model_test_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(44213);const FIRST_INTERRUPTED_CODE=124;function testCommandProblems(outcomes,tests){const failed=(outcomes??[]).filter(outcome=>outcome!==
"success"&&outcome!=="skipped"&&outcome!==0);if(!failed.length)return[];const isRunError=test=>test.outsideTest&&!test.standsFor;const failures=tests.filter(test=>(0,_model_test_js__WEBPACK_IMPORTED_MODULE_0__.
N6)(test)&&!isRunError(test));const problem=cause=>[{level:"error",code:"test-command",message:`${cause} Tests may not have run. Read the log of the test step, fix the cause, and run it again.`}];if(failed.
includes("cancelled"))return problem("The test command was cancelled or stopped early.");const killed=failed.find(code=>typeof code==="number"&&(code<0||code>=FIRST_INTERRUPTED_CODE&&code>failures.length));
if(killed)return problem(`The test command was stopped with exit code ${killed}.`);if(!failures.length){const code=failed.find(outcome=>typeof outcome==="number");return problem(`The test command fail\
ed${code?` with exit code ${code}`:""}, but ${tests.some(_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)?"its only errors are outside the tests":"the results contain no failure"}.`)}if(tests.some(test=>(0,
_model_test_js__WEBPACK_IMPORTED_MODULE_0__.N6)(test)&&isRunError(test)))return problem("The test command failed, and the results contain an error outside the tests.");const files=new Set(failures.map(
test=>test.resultFile)).size;return failed.length>files?problem(`${failed.length} test commands failed, but only ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_1__.U9)(files,"result file has","resul\
t files have")} a failure.`):[]}}),28301:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$P:function(){return XML_START},
NO:function(){return parseXml},Sm:function(){return decodeEntities},fk:function(){return localName},xl:function(){return RAW_ELEMENTS}});var fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(
41143);var fast_xml_parser__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(75824);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(97268);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(
10691);var _element_js__WEBPACK_IMPORTED_MODULE_5__=__nccwpck_require__2(1960);var _format_js__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(13689);const XML_START=/<\?xml\s|^[ \t]*<(?:!--|!DOCTYPE|[A-Za-z_][\w.:-]*(?:\s+[\w.:-]+\s*=|\s*\/?>(?!:)))/m;
const WRAPPER="railgate-file";const RAW_ELEMENTS=["system-out","system-err"];const ENTITIES={lt:"<",gt:">",amp:"&",quot:'"',apos:"'"};const NO_ATTRIBUTES=Object.freeze({});const parser=new fast_xml_parser__WEBPACK_IMPORTED_MODULE_2__.
A({preserveOrder:true,ignoreAttributes:false,attributeNamePrefix:"@",cdataPropName:"#cdata",commentPropName:"#comment",ignorePiTags:true,ignoreDeclaration:true,trimValues:false,parseTagValue:false,parseAttributeValue:false,
processEntities:false,stopNodes:RAW_ELEMENTS.map(name=>`..${name}`),maxNestedTags:_format_js__WEBPACK_IMPORTED_MODULE_1__.lr,jPath:false});function parseXml(text){const start=text.search(XML_START);if(start<
0)return[];const end=text.lastIndexOf(">")+1;const xml=text.slice(start,text.includes("<",end)?void 0:end);const wrapped=`<${WRAPPER}>${xml}</${WRAPPER}>`;const validity=fast_xml_parser__WEBPACK_IMPORTED_MODULE_3__.
iI.validate(wrapped);if(xml.endsWith("?>")||validity!==true&&!endsWithItsRoot(xml)){throw(0,_format_js__WEBPACK_IMPORTED_MODULE_1__.qG)()}if(validity!==true){const line=text.slice(0,start).split("\n").
length+validity.err.line-1;throw malformed(`line ${line}: ${validity.err.msg.replace(/ \(opened in [^)]*\)/,"")}`)}return parse(wrapped).flatMap(node=>toElement(WRAPPER,node).children)}function endsWithItsRoot(xml){
const root=/<([A-Za-z_][\w.:-]*)/.exec(xml)?.[1];return xml.endsWith(`</${root}>`)}function parse(xml){try{return parser.parse(xml).filter(node=>WRAPPER in node)}catch(error){if(!/nested tags/.test((0,
_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)))throw malformed((0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error));throw(0,_format_js__WEBPACK_IMPORTED_MODULE_1__.DI)("elements")}}function malformed(cause){
const shown=(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.S)(cause,200).replace(/\.$/,"");return new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`is not well-formed XML (${shown}). Check that on\
ly the test tool writes to it.`)}function toElement(name,node){const element={name:localName(name),attributes:attributesOf(node),children:[],text:""};for(const part of node[name]){if(part["#text"]!==void 0)
element.text+=RAW_ELEMENTS.includes(name)?rawText(part["#text"]):decodeEntities(part["#text"]);else if(part["#cdata"])element.text+=part["#cdata"][0]?.["#text"]??"";else if(part["#comment"])(0,_element_js__WEBPACK_IMPORTED_MODULE_5__.
BC)(element,part["#comment"][0]?.["#text"]??"");else element.children.push(toElement(nameOf(part),part))}return element}function localName(name){return name.slice(name.indexOf(":")+1)}function nameOf(node){
for(const key in node)if(key!==":@")return key;throw malformed("an element has no name")}function attributesOf({":@":written}){if(!written)return NO_ATTRIBUTES;const attributes={};for(const key in written)
attributes[key.slice(1)]=decodeEntities(written[key]??"");return attributes}function rawText(raw){const parts=raw.split(/<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->/);return parts.map((part="",index)=>index%
2?part:decodeEntities(part)).join("")}function decodeEntities(text){if(!text.includes("&"))return text;return text.replace(/&(lt|gt|amp|quot|apos|#\d{1,8}|#x[\da-fA-F]{1,8});/g,(written,name)=>{if(!name.
startsWith("#"))return ENTITIES[name]??written;const code=Number(`0${name.slice(1)}`);return code<=1114111?String.fromCodePoint(code):written})}}),63013:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return loadRules},v:function(){return findRulesFile}});var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(51455);
var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default=__nccwpck_require__2.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__nccwpck_require__2(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__nccwpck_require__2.
n(node_path__WEBPACK_IMPORTED_MODULE_1__);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__=__nccwpck_require__2(97268);var _lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__=__nccwpck_require__2(
69388);var _model_rules_js__WEBPACK_IMPORTED_MODULE_4__=__nccwpck_require__2(82622);const FILE_NAMES=["railgate.yml","railgate.yaml","railgate.json"];async function loadRules({path,cwd,workspace,checkout,
hasArtifacts}){const found=path?(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd,path.replaceAll("\\","/")):await findRulesFile(cwd,workspace,checkout);if(!found)return _model_rules_js__WEBPACK_IMPORTED_MODULE_4__.
Wd;const file=(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.FK)(workspace,found)?(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.iZ)(workspace,found):found;const bytes=await(0,
node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)(found).catch(error=>{const cause=error.code==="ENOENT"?"the rules file does not exist":`the rules file cannot be read (${(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.
bD)(error)})`;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${file}: ${cause}. Fix the "rules" setting, and check out the repository before this step.`)});const{compileRules}=await Promise.
all([__nccwpck_require__2.e(815),__nccwpck_require__2.e(663),__nccwpck_require__2.e(445)]).then(__nccwpck_require__2.bind(__nccwpck_require__2,5445));const base=!path&&checkout&&(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.
FK)(checkout,found)&&!(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.FK)(checkout,cwd)?checkout:cwd;const rules=await compileRules(bytes,{file,path:found,cwd:base,workspace});return base===
cwd||hasArtifacts?rules:{...rules,settings:withGlobsIn((0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.iZ)(cwd,base),rules.settings)}}function withGlobsIn(folder,settings){const move=line=>line.
replace(/^\s*(!?)\s*(?![\s!/]|[a-z]:)(?=.)/i,(_,not)=>`${not}${folder}/`);const moved=["files","attachments"].flatMap(key=>{const globs=settings[key];return globs?[[key,globs.split("\n").map(move).join(
"\n")]]:[]});return{...settings,...Object.fromEntries(moved)}}async function findRulesFile(cwd,workspace,checkout=workspace){const roots=[workspace,checkout].flatMap(root=>[root,(0,node_path__WEBPACK_IMPORTED_MODULE_1__.
resolve)(root,".github")]);const folders=new Set([...(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.FK)(workspace,cwd)?[cwd]:[],...roots]);for(const path of[...folders].flatMap(folder=>FILE_NAMES.
map(name=>(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder,name)))){if(!(await(0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(()=>void 0))?.isFile())continue;if(!("refused"in
await(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.DE)(path,workspace)))return path;throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${(0,_lib_files_workspace_path_js__WEBPACK_IMPORTED_MODULE_3__.
iZ)(workspace,path)}: this link cannot be used because its target is outside the workspace or may contain credentials. Replace the link with the file, or set the path of the file in the "rules" settin\
g.`)}return void 0}}),9249:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{$x:function(){return effectOf},Bk:function(){
return occursAfterWrite},dL:function(){return TRANSIENT_FAULTS},ln:function(){return FAULT_KINDS}});const REJECTIONS={"429":{type:"error",status:429,text:"API rate limit exceeded.",retryAfter:true},"4\
29-bare":{type:"error",status:429,text:"API rate limit exceeded."},"409":{type:"error",status:409,text:"Daily maintenance is in progress."},"413":{type:"page",status:413,text:"Content Too Large"}};const SERVER_FAILURES={
"500":{type:"error",status:500,text:"An internal error occurred."},"502":{type:"page",status:502,text:"Bad Gateway"},"503":{type:"page",status:503,text:"Service Unavailable"},"504":{type:"page",status:504,
text:"Gateway Timeout"},html:{type:"page",status:200,text:"Something went wrong"},drop:{type:"drop"},hang:{type:"hang"},cut:{type:"cut"}};const GATEWAY_PAGES={"403-html":{type:"page",status:403,text:"\
Forbidden"},"404-html":{type:"page",status:404,text:"Not Found"}};const ROW_FAULTS=["row","partial","omit"];const FAULT_KINDS=[...Object.keys(REJECTIONS),...Object.keys(SERVER_FAILURES).flatMap(kind=>[
kind,`${kind}-after`]),...Object.keys(GATEWAY_PAGES),...ROW_FAULTS,"slow"];const EFFECTS={...REJECTIONS,...SERVER_FAILURES,...GATEWAY_PAGES};const TRANSIENT_FAULTS=FAULT_KINDS.filter(kind=>kind!=="413"&&
!(kind in GATEWAY_PAGES)&&effectOf(kind));function effectOf(kind){return EFFECTS[kind.replace(/-after$/,"")]}function occursAfterWrite(kind){return kind.endsWith("-after")}}),84169:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Do:function(){return DATE_ORDERS},fR:function(){return TEXT_FORMATS},gg:function(){return ROLES},ms:function(){return settingsFrom}});var _profiles_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
22857);const TEXT_FORMATS=["markdown","html","html-unwrapped"];const DATE_ORDERS=["month-first","day-first"];const ROLES=["administrator","restricted"];const defaults={profile:"default",port:0,user:"c\
i@example.com",apiKey:"sandbox-key",basePath:"",paging:true,textFormat:"markdown",dateOrder:"month-first",role:"administrator",deactivatedUsers:[],editableResults:true,manualTests:false,templateIds:{text:1,
steps:2,exploratory:3},defaultTemplate:"text",firstCaseTypeId:1,globalProjectIds:null,unknownMethodStatus:404,bulkCases:true,bulkCasesReply:"object",partialBulkCases:false,automationIdField:"custom_au\
tomation_id",apiEnabled:true,loginBanner:false,resultsHaveCaseId:false,attachmentIds:"number",attachmentRedirect:false,denied:[],maxRequestBytes:Infinity,rejectFourByteCharacters:false,requireElapsed:false,
fractionalElapsed:false,caseFields:[],resultFields:[],priorities:void 0,statuses:[],projects:[{name:"Webshop"}],rateLimit:void 0,latencyMs:0,faults:[],randomFaults:void 0};function settingsFrom(options){
const given=Object.entries(options).filter(([,value])=>value!==void 0);const base={...defaults,..._profiles_js__WEBPACK_IMPORTED_MODULE_0__.r[options.profile??"default"]};const settings={...base,...Object.
fromEntries(given),caseFields:[...base.caseFields,...options.caseFields??[]],resultFields:[...base.resultFields,...options.resultFields??[]],statuses:[...base.statuses,...options.statuses??[]]};const folders=settings.
basePath.split("/").filter(Boolean);return{...settings,basePath:folders.map(folder=>`/${encodeURIComponent(folder)}`).join("")}}}),22857:(function(__unused_webpack_module,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{j:function(){return PROFILES},r:function(){return PROFILE_OPTIONS}});const PROFILES=["default","customised"];const customised={role:"restricte\
d",textFormat:"html-unwrapped",dateOrder:"day-first",globalProjectIds:"",partialBulkCases:true,manualTests:true,deactivatedUsers:["former@example.com"],automationIdField:"custom_case_automation_id",templateIds:{
text:4,steps:6,exploratory:9},firstCaseTypeId:21,priorities:[{id:12,name:"P3 - Minor",short_name:"P3"},{id:15,name:"P2 - Normal",short_name:"P2",is_default:true},{id:11,name:"P1 - Major",short_name:"P\
1"},{id:14,name:"P0 - Blocker",short_name:"P0"}],statuses:[{id:9,name:"deferred",label:"Deferred"},{id:11,name:"known_issue",label:"Known Issue"}],caseFields:[{name:"component",label:"Component",type:"\
dropdown",items:["Storefront","Payments","Search"],itemIds:[10,20,30],required:true,default:"10"},{name:"squad",label:"Squad",required:true,default:"Unassigned",templates:["text","steps"]},{name:"miss\
ion",label:"Mission",type:"text",required:true,templates:["exploratory"]},{name:"platforms",label:"Platforms",type:"multiSelect",items:["Web","iOS"],itemsAsArray:true},{name:"reviewed_on",label:"Revie\
wed On",type:"date"},{name:"reviewer",label:"Reviewer",type:"user"},{name:"target_release",label:"Target Release",type:"milestone"},{name:"bdd_scenario",label:"BDD Scenario",type:"scenarios",templates:[]},
{name:"legacy_id",label:"Legacy ID",required:true,projectIds:[]}],resultFields:[{name:"environment",label:"Environment",type:"dropdown",items:["Production","Staging"],itemIds:[5,8],required:true,default:"\
8"},{name:"tested_on",label:"Tested On",type:"date"},{name:"session_notes",label:"Session Notes",type:"text",templates:["exploratory"]}],projects:[{id:4,name:"Webshop",is_completed:true,suites:[{id:8,
name:"Master"}]},{id:7,name:"Webshop",suites:[{id:16,name:"Master",is_completed:true},{id:23,name:"Master"}],milestones:[{name:"Release 4",is_completed:true},{name:"Release 5",is_completed:true},{name:"\
Release 4",milestones:[{name:"Beta"}]},{name:"Release 5",milestones:[{name:"Beta"}]}]}]};const PROFILE_OPTIONS={default:{},customised}}),70933:(function(module2){"use strict";module2.exports=require("\
./aws-sdk.js")}),42613:(function(module2){"use strict";module2.exports=require("assert")}),20181:(function(module2){"use strict";module2.exports=require("buffer")}),35317:(function(module2){"use stric\
t";module2.exports=require("child_process")}),49140:(function(module2){"use strict";module2.exports=require("constants")}),76982:(function(module2){"use strict";module2.exports=require("crypto")}),24434:(function(module2){
"use strict";module2.exports=require("events")}),79896:(function(module2){"use strict";module2.exports=require("fs")}),91943:(function(module2){"use strict";module2.exports=require("fs/promises")}),58611:(function(module2){
"use strict";module2.exports=require("http")}),65692:(function(module2){"use strict";module2.exports=require("https")}),73339:(function(module2){"use strict";module2.exports=require("module")}),69278:(function(module2){
"use strict";module2.exports=require("net")}),34589:(function(module2){"use strict";module2.exports=require("node:assert")}),16698:(function(module2){"use strict";module2.exports=require("node:async_h\
ooks")}),4573:(function(module2){"use strict";module2.exports=require("node:buffer")}),31421:(function(module2){"use strict";module2.exports=require("node:child_process")}),37540:(function(module2){"u\
se strict";module2.exports=require("node:console")}),55217:(function(module2){"use strict";module2.exports=require("node:crypto")}),53053:(function(module2){"use strict";module2.exports=require("node:\
diagnostics_channel")}),40610:(function(module2){"use strict";module2.exports=require("node:dns")}),78474:(function(module2){"use strict";module2.exports=require("node:events")}),73024:(function(module2){
"use strict";module2.exports=require("node:fs")}),51455:(function(module2){"use strict";module2.exports=require("node:fs/promises")}),37067:(function(module2){"use strict";module2.exports=require("nod\
e:http")}),32467:(function(module2){"use strict";module2.exports=require("node:http2")}),44708:(function(module2){"use strict";module2.exports=require("node:https")}),98995:(function(module2){"use str\
ict";module2.exports=require("node:module")}),77030:(function(module2){"use strict";module2.exports=require("node:net")}),48161:(function(module2){"use strict";module2.exports=require("node:os")}),76760:(function(module2){
"use strict";module2.exports=require("node:path")}),643:(function(module2){"use strict";module2.exports=require("node:perf_hooks")}),1708:(function(module2){"use strict";module2.exports=require("node:\
process")}),41792:(function(module2){"use strict";module2.exports=require("node:querystring")}),57075:(function(module2){"use strict";module2.exports=require("node:stream")}),46466:(function(module2){
"use strict";module2.exports=require("node:stream/promises")}),46193:(function(module2){"use strict";module2.exports=require("node:string_decoder")}),58500:(function(module2){"use strict";module2.exports=
require("node:timers/promises")}),41692:(function(module2){"use strict";module2.exports=require("node:tls")}),73136:(function(module2){"use strict";module2.exports=require("node:url")}),57975:(function(module2){
"use strict";module2.exports=require("node:util")}),73429:(function(module2){"use strict";module2.exports=require("node:util/types")}),78877:(function(module2){"use strict";module2.exports=require("no\
de:v8")}),75919:(function(module2){"use strict";module2.exports=require("node:worker_threads")}),38522:(function(module2){"use strict";module2.exports=require("node:zlib")}),70857:(function(module2){"\
use strict";module2.exports=require("os")}),16928:(function(module2){"use strict";module2.exports=require("path")}),932:(function(module2){"use strict";module2.exports=require("process")}),2203:(function(module2){
"use strict";module2.exports=require("stream")}),13193:(function(module2){"use strict";module2.exports=require("string_decoder")}),53557:(function(module2){"use strict";module2.exports=require("timers")}),
64756:(function(module2){"use strict";module2.exports=require("tls")}),52018:(function(module2){"use strict";module2.exports=require("tty")}),87016:(function(module2){"use strict";module2.exports=require(
"url")}),39023:(function(module2){"use strict";module2.exports=require("util")}),43106:(function(module2){"use strict";module2.exports=require("zlib")}),18909:(function(__unused_webpack_module,exports2,__nccwpck_require__2){
const{Argument}=__nccwpck_require__2(49154);const{Command}=__nccwpck_require__2(34348);const{CommanderError,InvalidArgumentError}=__nccwpck_require__2(41135);const{Help}=__nccwpck_require__2(79754);const{
Option}=__nccwpck_require__2(45240);exports2.DM=new Command;exports2.gu=name=>new Command(name);exports2.Ww=(flags,description)=>new Option(flags,description);exports2.er=(name,description)=>new Argument(
name,description);exports2.uB=Command;exports2.c$=Option;exports2.ef=Argument;exports2._V=Help;exports2.b7=CommanderError;exports2.Di=InvalidArgumentError;exports2.a2=InvalidArgumentError}),49154:(function(__unused_webpack_module,exports2,__nccwpck_require__2){
const{InvalidArgumentError}=__nccwpck_require__2(41135);class Argument{constructor(name,description){this.description=description||"";this.variadic=false;this.parseArg=void 0;this.defaultValue=void 0;
this.defaultValueDescription=void 0;this.argChoices=void 0;switch(name[0]){case"<":this.required=true;this._name=name.slice(1,-1);break;case"[":this.required=false;this._name=name.slice(1,-1);break;default:
this.required=true;this._name=name;break}if(this._name.endsWith("...")){this.variadic=true;this._name=this._name.slice(0,-3)}}name(){return this._name}_collectValue(value,previous){if(previous===this.
defaultValue||!Array.isArray(previous)){return[value]}previous.push(value);return previous}default(value,description){this.defaultValue=value;this.defaultValueDescription=description;return this}argParser(fn){
this.parseArg=fn;return this}choices(values){this.argChoices=values.slice();this.parseArg=(arg,previous)=>{if(!this.argChoices.includes(arg)){throw new InvalidArgumentError(`Allowed choices are ${this.
argChoices.join(", ")}.`)}if(this.variadic){return this._collectValue(arg,previous)}return arg};return this}argRequired(){this.required=true;return this}argOptional(){this.required=false;return this}}
function humanReadableArgName(arg){const nameOutput=arg.name()+(arg.variadic===true?"...":"");return arg.required?"<"+nameOutput+">":"["+nameOutput+"]"}exports2.Argument=Argument;exports2.humanReadableArgName=
humanReadableArgName}),34348:(function(__unused_webpack_module,exports2,__nccwpck_require__2){const EventEmitter=__nccwpck_require__2(78474).EventEmitter;const childProcess=__nccwpck_require__2(31421);
const path=__nccwpck_require__2(76760);const fs=__nccwpck_require__2(73024);const process2=__nccwpck_require__2(1708);const{Argument,humanReadableArgName}=__nccwpck_require__2(49154);const{CommanderError}=__nccwpck_require__2(
41135);const{Help,stripColor}=__nccwpck_require__2(79754);const{Option,DualOptions}=__nccwpck_require__2(45240);const{suggestSimilar}=__nccwpck_require__2(65030);class Command extends EventEmitter{constructor(name){
super();this.commands=[];this.options=[];this.parent=null;this._allowUnknownOption=false;this._allowExcessArguments=false;this.registeredArguments=[];this._args=this.registeredArguments;this.args=[];this.
rawArgs=[];this.processedArgs=[];this._scriptPath=null;this._name=name||"";this._optionValues={};this._optionValueSources={};this._storeOptionsAsProperties=false;this._actionHandler=null;this._executableHandler=
false;this._executableFile=null;this._executableDir=null;this._defaultCommandName=null;this._exitCallback=null;this._aliases=[];this._combineFlagAndOptionalValue=true;this._description="";this._summary=
"";this._argsDescription=void 0;this._enablePositionalOptions=false;this._passThroughOptions=false;this._lifeCycleHooks={};this._showHelpAfterError=false;this._showSuggestionAfterError=true;this._savedState=
null;this._outputConfiguration={writeOut:str=>process2.stdout.write(str),writeErr:str=>process2.stderr.write(str),outputError:(str,write)=>write(str),getOutHelpWidth:()=>process2.stdout.isTTY?process2.
stdout.columns:void 0,getErrHelpWidth:()=>process2.stderr.isTTY?process2.stderr.columns:void 0,getOutHasColors:()=>useColor()??(process2.stdout.isTTY&&process2.stdout.hasColors?.()),getErrHasColors:()=>useColor()??
(process2.stderr.isTTY&&process2.stderr.hasColors?.()),stripColor:str=>stripColor(str)};this._hidden=false;this._helpOption=void 0;this._addImplicitHelpCommand=void 0;this._helpCommand=void 0;this._helpConfiguration=
{};this._helpGroupHeading=void 0;this._defaultCommandGroup=void 0;this._defaultOptionGroup=void 0}copyInheritedSettings(sourceCommand){this._outputConfiguration=sourceCommand._outputConfiguration;this.
_helpOption=sourceCommand._helpOption;this._helpCommand=sourceCommand._helpCommand;this._helpConfiguration=sourceCommand._helpConfiguration;this._exitCallback=sourceCommand._exitCallback;this._storeOptionsAsProperties=
sourceCommand._storeOptionsAsProperties;this._combineFlagAndOptionalValue=sourceCommand._combineFlagAndOptionalValue;this._allowExcessArguments=sourceCommand._allowExcessArguments;this._enablePositionalOptions=
sourceCommand._enablePositionalOptions;this._showHelpAfterError=sourceCommand._showHelpAfterError;this._showSuggestionAfterError=sourceCommand._showSuggestionAfterError;return this}_getCommandAndAncestors(){
const result=[];for(let command=this;command;command=command.parent){result.push(command)}return result}command(nameAndArgs,actionOptsOrExecDesc,execOpts){let desc=actionOptsOrExecDesc;let opts=execOpts;
if(typeof desc==="object"&&desc!==null){opts=desc;desc=null}opts=opts||{};const[,name,args]=nameAndArgs.match(/([^ ]+) *(.*)/);const cmd=this.createCommand(name);if(desc){cmd.description(desc);cmd._executableHandler=
true}if(opts.isDefault)this._defaultCommandName=cmd._name;cmd._hidden=!!(opts.noHelp||opts.hidden);cmd._executableFile=opts.executableFile||null;if(args)cmd.arguments(args);this._registerCommand(cmd);
cmd.parent=this;cmd.copyInheritedSettings(this);if(desc)return this;return cmd}createCommand(name){return new Command(name)}createHelp(){return Object.assign(new Help,this.configureHelp())}configureHelp(configuration){
if(configuration===void 0)return this._helpConfiguration;this._helpConfiguration=configuration;return this}configureOutput(configuration){if(configuration===void 0)return this._outputConfiguration;this.
_outputConfiguration={...this._outputConfiguration,...configuration};return this}showHelpAfterError(displayHelp=true){if(typeof displayHelp!=="string")displayHelp=!!displayHelp;this._showHelpAfterError=
displayHelp;return this}showSuggestionAfterError(displaySuggestion=true){this._showSuggestionAfterError=!!displaySuggestion;return this}addCommand(cmd,opts){if(!cmd._name){throw new Error(`Command pas\
sed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`)}opts=opts||{};if(opts.isDefault)this._defaultCommandName=cmd._name;if(opts.noHelp||opts.hidden)cmd._hidden=true;this._registerCommand(cmd);
cmd.parent=this;cmd._checkForBrokenPassThrough();return this}createArgument(name,description){return new Argument(name,description)}argument(name,description,parseArg,defaultValue){const argument=this.
createArgument(name,description);if(typeof parseArg==="function"){argument.default(defaultValue).argParser(parseArg)}else{argument.default(parseArg)}this.addArgument(argument);return this}arguments(names){
names.trim().split(/ +/).forEach(detail=>{this.argument(detail)});return this}addArgument(argument){const previousArgument=this.registeredArguments.slice(-1)[0];if(previousArgument?.variadic){throw new Error(
`only the last argument can be variadic '${previousArgument.name()}'`)}if(argument.required&&argument.defaultValue!==void 0&&argument.parseArg===void 0){throw new Error(`a default value for a required\
 argument is never used: '${argument.name()}'`)}this.registeredArguments.push(argument);return this}helpCommand(enableOrNameAndArgs,description){if(typeof enableOrNameAndArgs==="boolean"){this._addImplicitHelpCommand=
enableOrNameAndArgs;if(enableOrNameAndArgs&&this._defaultCommandGroup){this._initCommandGroup(this._getHelpCommand())}return this}const nameAndArgs=enableOrNameAndArgs??"help [command]";const[,helpName,
helpArgs]=nameAndArgs.match(/([^ ]+) *(.*)/);const helpDescription=description??"display help for command";const helpCommand=this.createCommand(helpName);helpCommand.helpOption(false);if(helpArgs)helpCommand.
arguments(helpArgs);if(helpDescription)helpCommand.description(helpDescription);this._addImplicitHelpCommand=true;this._helpCommand=helpCommand;if(enableOrNameAndArgs||description)this._initCommandGroup(
helpCommand);return this}addHelpCommand(helpCommand,deprecatedDescription){if(typeof helpCommand!=="object"){this.helpCommand(helpCommand,deprecatedDescription);return this}this._addImplicitHelpCommand=
true;this._helpCommand=helpCommand;this._initCommandGroup(helpCommand);return this}_getHelpCommand(){const hasImplicitHelpCommand=this._addImplicitHelpCommand??(this.commands.length&&!this._actionHandler&&
!this._findCommand("help"));if(hasImplicitHelpCommand){if(this._helpCommand===void 0){this.helpCommand(void 0,void 0)}return this._helpCommand}return null}hook(event,listener){const allowedValues=["pr\
eSubcommand","preAction","postAction"];if(!allowedValues.includes(event)){throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`)}if(this._lifeCycleHooks[event]){this._lifeCycleHooks[event].push(listener)}else{this._lifeCycleHooks[event]=[listener]}return this}exitOverride(fn){if(fn){
this._exitCallback=fn}else{this._exitCallback=err=>{if(err.code!=="commander.executeSubCommandAsync"){throw err}else{}}}return this}_exit(exitCode,code,message){if(this._exitCallback){this._exitCallback(
new CommanderError(exitCode,code,message))}process2.exit(exitCode)}action(fn){const listener=args=>{const expectedArgsCount=this.registeredArguments.length;const actionArgs=args.slice(0,expectedArgsCount);
if(this._storeOptionsAsProperties){actionArgs[expectedArgsCount]=this}else{actionArgs[expectedArgsCount]=this.opts()}actionArgs.push(this);return fn.apply(this,actionArgs)};this._actionHandler=listener;
return this}createOption(flags,description){return new Option(flags,description)}_callParseArg(target,value,previous,invalidArgumentMessage){try{return target.parseArg(value,previous)}catch(err){if(err.
code==="commander.invalidArgument"){const message=`${invalidArgumentMessage} ${err.message}`;this.error(message,{exitCode:err.exitCode,code:err.code})}throw err}}_registerOption(option){const matchingOption=option.
short&&this._findOption(option.short)||option.long&&this._findOption(option.long);if(matchingOption){const matchingFlag=option.long&&this._findOption(option.long)?option.long:option.short;throw new Error(
`Cannot add option '${option.flags}'${this._name&&` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`)}this._initOptionGroup(option);this.options.push(option)}_registerCommand(command){const knownBy=cmd=>{return[cmd.name()].concat(cmd.aliases())};const alreadyUsed=knownBy(
command).find(name=>this._findCommand(name));if(alreadyUsed){const existingCmd=knownBy(this._findCommand(alreadyUsed)).join("|");const newCmd=knownBy(command).join("|");throw new Error(`cannot add com\
mand '${newCmd}' as already have command '${existingCmd}'`)}this._initCommandGroup(command);this.commands.push(command)}addOption(option){this._registerOption(option);const oname=option.name();const name=option.
attributeName();if(option.negate){const positiveLongFlag=option.long.replace(/^--no-/,"--");if(!this._findOption(positiveLongFlag)){this.setOptionValueWithSource(name,option.defaultValue===void 0?true:
option.defaultValue,"default")}}else if(option.defaultValue!==void 0){this.setOptionValueWithSource(name,option.defaultValue,"default")}const handleOptionValue=(val,invalidValueMessage,valueSource)=>{
if(val==null&&option.presetArg!==void 0){val=option.presetArg}const oldValue=this.getOptionValue(name);if(val!==null&&option.parseArg){val=this._callParseArg(option,val,oldValue,invalidValueMessage)}else if(val!==
null&&option.variadic){val=option._collectValue(val,oldValue)}if(val==null){if(option.negate){val=false}else if(option.isBoolean()||option.optional){val=true}else{val=""}}this.setOptionValueWithSource(
name,val,valueSource)};this.on("option:"+oname,val=>{const invalidValueMessage=`error: option '${option.flags}' argument '${val}' is invalid.`;handleOptionValue(val,invalidValueMessage,"cli")});if(option.
envVar){this.on("optionEnv:"+oname,val=>{const invalidValueMessage=`error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;handleOptionValue(val,invalidValueMessage,"e\
nv")})}return this}_optionEx(config,flags,description,fn,defaultValue){if(typeof flags==="object"&&flags instanceof Option){throw new Error("To add an Option object use addOption() instead of option()\
 or requiredOption()")}const option=this.createOption(flags,description);option.makeOptionMandatory(!!config.mandatory);if(typeof fn==="function"){option.default(defaultValue).argParser(fn)}else if(fn instanceof
RegExp){const regex=fn;fn=(val,def)=>{const m=regex.exec(val);return m?m[0]:def};option.default(defaultValue).argParser(fn)}else{option.default(fn)}return this.addOption(option)}option(flags,description,parseArg,defaultValue){
return this._optionEx({},flags,description,parseArg,defaultValue)}requiredOption(flags,description,parseArg,defaultValue){return this._optionEx({mandatory:true},flags,description,parseArg,defaultValue)}combineFlagAndOptionalValue(combine=true){
this._combineFlagAndOptionalValue=!!combine;return this}allowUnknownOption(allowUnknown=true){this._allowUnknownOption=!!allowUnknown;return this}allowExcessArguments(allowExcess=true){this._allowExcessArguments=
!!allowExcess;return this}enablePositionalOptions(positional=true){this._enablePositionalOptions=!!positional;return this}passThroughOptions(passThrough=true){this._passThroughOptions=!!passThrough;this.
_checkForBrokenPassThrough();return this}_checkForBrokenPassThrough(){if(this.parent&&this._passThroughOptions&&!this.parent._enablePositionalOptions){throw new Error(`passThroughOptions cannot be use\
d for '${this._name}' without turning on enablePositionalOptions for parent command(s)`)}}storeOptionsAsProperties(storeAsProperties=true){if(this.options.length){throw new Error("call .storeOptionsAs\
Properties() before adding options")}if(Object.keys(this._optionValues).length){throw new Error("call .storeOptionsAsProperties() before setting option values")}this._storeOptionsAsProperties=!!storeAsProperties;
return this}getOptionValue(key){if(this._storeOptionsAsProperties){return this[key]}return this._optionValues[key]}setOptionValue(key,value){return this.setOptionValueWithSource(key,value,void 0)}setOptionValueWithSource(key,value,source){
if(this._storeOptionsAsProperties){this[key]=value}else{this._optionValues[key]=value}this._optionValueSources[key]=source;return this}getOptionValueSource(key){return this._optionValueSources[key]}getOptionValueSourceWithGlobals(key){
let source;this._getCommandAndAncestors().forEach(cmd=>{if(cmd.getOptionValueSource(key)!==void 0){source=cmd.getOptionValueSource(key)}});return source}_prepareUserArgs(argv,parseOptions){if(argv!==void 0&&
!Array.isArray(argv)){throw new Error("first parameter to parse must be array or undefined")}parseOptions=parseOptions||{};if(argv===void 0&&parseOptions.from===void 0){if(process2.versions?.electron){
parseOptions.from="electron"}const execArgv=process2.execArgv??[];if(execArgv.includes("-e")||execArgv.includes("--eval")||execArgv.includes("-p")||execArgv.includes("--print")){parseOptions.from="eva\
l"}}if(argv===void 0){argv=process2.argv}this.rawArgs=argv.slice();let userArgs;switch(parseOptions.from){case void 0:case"node":this._scriptPath=argv[1];userArgs=argv.slice(2);break;case"electron":if(process2.
defaultApp){this._scriptPath=argv[1];userArgs=argv.slice(2)}else{userArgs=argv.slice(1)}break;case"user":userArgs=argv.slice(0);break;case"eval":userArgs=argv.slice(1);break;default:throw new Error(`u\
nexpected parse option { from: '${parseOptions.from}' }`)}if(!this._name&&this._scriptPath)this.nameFromFilename(this._scriptPath);this._name=this._name||"program";return userArgs}parse(argv,parseOptions){
this._prepareForParse();const userArgs=this._prepareUserArgs(argv,parseOptions);this._parseCommand([],userArgs);return this}async parseAsync(argv,parseOptions){this._prepareForParse();const userArgs=this.
_prepareUserArgs(argv,parseOptions);await this._parseCommand([],userArgs);return this}_prepareForParse(){if(this._savedState===null){this.saveStateBeforeParse()}else{this.restoreStateBeforeParse()}}saveStateBeforeParse(){
this._savedState={_name:this._name,_optionValues:{...this._optionValues},_optionValueSources:{...this._optionValueSources}}}restoreStateBeforeParse(){if(this._storeOptionsAsProperties)throw new Error(
`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);this._name=this._savedState._name;this._scriptPath=null;this.rawArgs=[];this._optionValues={...this._savedState.
_optionValues};this._optionValueSources={...this._savedState._optionValueSources};this.args=[];this.processedArgs=[]}_checkForMissingExecutable(executableFile,executableDir,subcommandName){if(fs.existsSync(
executableFile))return;const executableDirMessage=executableDir?`searched for local subcommand relative to directory '${executableDir}'`:"no directory for search for local subcommand, use .executableD\
ir() to supply a custom directory";const executableMissing=`'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;throw new Error(executableMissing)}_executeSubCommand(subcommand,args){args=args.slice();let launchWithNode=false;const sourceExt=[".js",".ts",".tsx",".mjs",".cjs"];function findFile(baseDir,baseName){
const localBin=path.resolve(baseDir,baseName);if(fs.existsSync(localBin))return localBin;if(sourceExt.includes(path.extname(baseName)))return void 0;const foundExt=sourceExt.find(ext=>fs.existsSync(`${localBin}${ext}`));
if(foundExt)return`${localBin}${foundExt}`;return void 0}this._checkForMissingMandatoryOptions();this._checkForConflictingOptions();let executableFile=subcommand._executableFile||`${this._name}-${subcommand.
_name}`;let executableDir=this._executableDir||"";if(this._scriptPath){let resolvedScriptPath;try{resolvedScriptPath=fs.realpathSync(this._scriptPath)}catch{resolvedScriptPath=this._scriptPath}executableDir=
path.resolve(path.dirname(resolvedScriptPath),executableDir)}if(executableDir){let localFile=findFile(executableDir,executableFile);if(!localFile&&!subcommand._executableFile&&this._scriptPath){const legacyName=path.
basename(this._scriptPath,path.extname(this._scriptPath));if(legacyName!==this._name){localFile=findFile(executableDir,`${legacyName}-${subcommand._name}`)}}executableFile=localFile||executableFile}launchWithNode=
sourceExt.includes(path.extname(executableFile));let proc;if(process2.platform!=="win32"){if(launchWithNode){args.unshift(executableFile);args=incrementNodeInspectorPort(process2.execArgv).concat(args);
proc=childProcess.spawn(process2.argv[0],args,{stdio:"inherit"})}else{proc=childProcess.spawn(executableFile,args,{stdio:"inherit"})}}else{this._checkForMissingExecutable(executableFile,executableDir,
subcommand._name);args.unshift(executableFile);args=incrementNodeInspectorPort(process2.execArgv).concat(args);proc=childProcess.spawn(process2.execPath,args,{stdio:"inherit"})}if(!proc.killed){const signals=[
"SIGUSR1","SIGUSR2","SIGTERM","SIGINT","SIGHUP"];signals.forEach(signal=>{process2.on(signal,()=>{if(proc.killed===false&&proc.exitCode===null){proc.kill(signal)}})})}const exitCallback=this._exitCallback;
proc.on("close",code=>{code=code??1;if(!exitCallback){process2.exit(code)}else{exitCallback(new CommanderError(code,"commander.executeSubCommandAsync","(close)"))}});proc.on("error",err=>{if(err.code===
"ENOENT"){this._checkForMissingExecutable(executableFile,executableDir,subcommand._name)}else if(err.code==="EACCES"){throw new Error(`'${executableFile}' not executable`)}if(!exitCallback){process2.exit(
1)}else{const wrappedError=new CommanderError(1,"commander.executeSubCommandAsync","(error)");wrappedError.nestedError=err;exitCallback(wrappedError)}});this.runningCommand=proc}_dispatchSubcommand(commandName,operands,unknown){
const subCommand=this._findCommand(commandName);if(!subCommand)this.help({error:true});subCommand._prepareForParse();let promiseChain;promiseChain=this._chainOrCallSubCommandHook(promiseChain,subCommand,
"preSubcommand");promiseChain=this._chainOrCall(promiseChain,()=>{if(subCommand._executableHandler){this._executeSubCommand(subCommand,operands.concat(unknown))}else{return subCommand._parseCommand(operands,
unknown)}});return promiseChain}_dispatchHelpCommand(subcommandName){if(!subcommandName){this.help()}const subCommand=this._findCommand(subcommandName);if(subCommand&&!subCommand._executableHandler){subCommand.
help()}return this._dispatchSubcommand(subcommandName,[],[this._getHelpOption()?.long??this._getHelpOption()?.short??"--help"])}_checkNumberOfArguments(){this.registeredArguments.forEach((arg,i)=>{if(arg.
required&&this.args[i]==null){this.missingArgument(arg.name())}});if(this.registeredArguments.length>0&&this.registeredArguments[this.registeredArguments.length-1].variadic){return}if(this.args.length>
this.registeredArguments.length){this._excessArguments(this.args)}}_processArguments(){const myParseArg=(argument,value,previous)=>{let parsedValue=value;if(value!==null&&argument.parseArg){const invalidValueMessage=`\
error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;parsedValue=this._callParseArg(argument,value,previous,invalidValueMessage)}return parsedValue};this._checkNumberOfArguments();
const processedArgs=[];this.registeredArguments.forEach((declaredArg,index)=>{let value=declaredArg.defaultValue;if(declaredArg.variadic){if(index<this.args.length){value=this.args.slice(index);if(declaredArg.
parseArg){value=value.reduce((processed,v)=>{return myParseArg(declaredArg,v,processed)},declaredArg.defaultValue)}}else if(value===void 0){value=[]}}else if(index<this.args.length){value=this.args[index];
if(declaredArg.parseArg){value=myParseArg(declaredArg,value,declaredArg.defaultValue)}}processedArgs[index]=value});this.processedArgs=processedArgs}_chainOrCall(promise,fn){if(promise?.then&&typeof promise.
then==="function"){return promise.then(()=>fn())}return fn()}_chainOrCallHooks(promise,event){let result=promise;const hooks=[];this._getCommandAndAncestors().reverse().filter(cmd=>cmd._lifeCycleHooks[event]!==
void 0).forEach(hookedCommand=>{hookedCommand._lifeCycleHooks[event].forEach(callback=>{hooks.push({hookedCommand,callback})})});if(event==="postAction"){hooks.reverse()}hooks.forEach(hookDetail=>{result=
this._chainOrCall(result,()=>{return hookDetail.callback(hookDetail.hookedCommand,this)})});return result}_chainOrCallSubCommandHook(promise,subCommand,event){let result=promise;if(this._lifeCycleHooks[event]!==
void 0){this._lifeCycleHooks[event].forEach(hook=>{result=this._chainOrCall(result,()=>{return hook(this,subCommand)})})}return result}_parseCommand(operands,unknown){const parsed=this.parseOptions(unknown);
this._parseOptionsEnv();this._parseOptionsImplied();operands=operands.concat(parsed.operands);unknown=parsed.unknown;this.args=operands.concat(unknown);if(operands&&this._findCommand(operands[0])){return this.
_dispatchSubcommand(operands[0],operands.slice(1),unknown)}if(this._getHelpCommand()&&operands[0]===this._getHelpCommand().name()){return this._dispatchHelpCommand(operands[1])}if(this._defaultCommandName){
this._outputHelpIfRequested(unknown);return this._dispatchSubcommand(this._defaultCommandName,operands,unknown)}if(this.commands.length&&this.args.length===0&&!this._actionHandler&&!this._defaultCommandName){
this.help({error:true})}this._outputHelpIfRequested(parsed.unknown);this._checkForMissingMandatoryOptions();this._checkForConflictingOptions();const checkForUnknownOptions=()=>{if(parsed.unknown.length>
0){this.unknownOption(parsed.unknown[0])}};const commandEvent=`command:${this.name()}`;if(this._actionHandler){checkForUnknownOptions();this._processArguments();let promiseChain;promiseChain=this._chainOrCallHooks(
promiseChain,"preAction");promiseChain=this._chainOrCall(promiseChain,()=>this._actionHandler(this.processedArgs));if(this.parent){promiseChain=this._chainOrCall(promiseChain,()=>{this.parent.emit(commandEvent,
operands,unknown)})}promiseChain=this._chainOrCallHooks(promiseChain,"postAction");return promiseChain}if(this.parent?.listenerCount(commandEvent)){checkForUnknownOptions();this._processArguments();this.
parent.emit(commandEvent,operands,unknown)}else if(operands.length){if(this._findCommand("*")){return this._dispatchSubcommand("*",operands,unknown)}if(this.listenerCount("command:*")){this.emit("comm\
and:*",operands,unknown)}else if(this.commands.length){this.unknownCommand()}else{checkForUnknownOptions();this._processArguments()}}else if(this.commands.length){checkForUnknownOptions();this.help({error:true})}else{
checkForUnknownOptions();this._processArguments()}}_findCommand(name){if(!name)return void 0;return this.commands.find(cmd=>cmd._name===name||cmd._aliases.includes(name))}_findOption(arg){return this.
options.find(option=>option.is(arg))}_checkForMissingMandatoryOptions(){this._getCommandAndAncestors().forEach(cmd=>{cmd.options.forEach(anOption=>{if(anOption.mandatory&&cmd.getOptionValue(anOption.attributeName())===
void 0){cmd.missingMandatoryOptionValue(anOption)}})})}_checkForConflictingLocalOptions(){const definedNonDefaultOptions=this.options.filter(option=>{const optionKey=option.attributeName();if(this.getOptionValue(
optionKey)===void 0){return false}return this.getOptionValueSource(optionKey)!=="default"});const optionsWithConflicting=definedNonDefaultOptions.filter(option=>option.conflictsWith.length>0);optionsWithConflicting.
forEach(option=>{const conflictingAndDefined=definedNonDefaultOptions.find(defined=>option.conflictsWith.includes(defined.attributeName()));if(conflictingAndDefined){this._conflictingOption(option,conflictingAndDefined)}})}_checkForConflictingOptions(){
this._getCommandAndAncestors().forEach(cmd=>{cmd._checkForConflictingLocalOptions()})}parseOptions(args){const operands=[];const unknown=[];let dest=operands;function maybeOption(arg){return arg.length>
1&&arg[0]==="-"}const negativeNumberArg=arg=>{if(!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg))return false;return!this._getCommandAndAncestors().some(cmd=>cmd.options.map(opt=>opt.short).some(short=>/^-\d$/.
test(short)))};let activeVariadicOption=null;let activeGroup=null;let i=0;while(i<args.length||activeGroup){const arg=activeGroup??args[i++];activeGroup=null;if(arg==="--"){if(dest===unknown)dest.push(
arg);dest.push(...args.slice(i));break}if(activeVariadicOption&&(!maybeOption(arg)||negativeNumberArg(arg))){this.emit(`option:${activeVariadicOption.name()}`,arg);continue}activeVariadicOption=null;if(maybeOption(
arg)){const option=this._findOption(arg);if(option){if(option.required){const value=args[i++];if(value===void 0)this.optionMissingArgument(option);this.emit(`option:${option.name()}`,value)}else if(option.
optional){let value=null;if(i<args.length&&(!maybeOption(args[i])||negativeNumberArg(args[i]))){value=args[i++]}this.emit(`option:${option.name()}`,value)}else{this.emit(`option:${option.name()}`)}activeVariadicOption=
option.variadic?option:null;continue}}if(arg.length>2&&arg[0]==="-"&&arg[1]!=="-"){const option=this._findOption(`-${arg[1]}`);if(option){if(option.required||option.optional&&this._combineFlagAndOptionalValue){
this.emit(`option:${option.name()}`,arg.slice(2))}else{this.emit(`option:${option.name()}`);activeGroup=`-${arg.slice(2)}`}continue}}if(/^--[^=]+=/.test(arg)){const index=arg.indexOf("=");const option=this.
_findOption(arg.slice(0,index));if(option&&(option.required||option.optional)){this.emit(`option:${option.name()}`,arg.slice(index+1));continue}}if(dest===operands&&maybeOption(arg)&&!(this.commands.length===
0&&negativeNumberArg(arg))){dest=unknown}if((this._enablePositionalOptions||this._passThroughOptions)&&operands.length===0&&unknown.length===0){if(this._findCommand(arg)){operands.push(arg);unknown.push(
...args.slice(i));break}else if(this._getHelpCommand()&&arg===this._getHelpCommand().name()){operands.push(arg,...args.slice(i));break}else if(this._defaultCommandName){unknown.push(arg,...args.slice(
i));break}}if(this._passThroughOptions){dest.push(arg,...args.slice(i));break}dest.push(arg)}return{operands,unknown}}opts(){if(this._storeOptionsAsProperties){const result={};const len=this.options.length;
for(let i=0;i<len;i++){const key=this.options[i].attributeName();result[key]=key===this._versionOptionName?this._version:this[key]}return result}return this._optionValues}optsWithGlobals(){return this.
_getCommandAndAncestors().reduce((combinedOptions,cmd)=>Object.assign(combinedOptions,cmd.opts()),{})}error(message,errorOptions){this._outputConfiguration.outputError(`${message}
`,this._outputConfiguration.writeErr);if(typeof this._showHelpAfterError==="string"){this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`)}else if(this._showHelpAfterError){this._outputConfiguration.writeErr("\n");this.outputHelp({error:true})}const config=errorOptions||{};const exitCode=config.exitCode||1;const code=config.code||"com\
mander.error";this._exit(exitCode,code,message)}_parseOptionsEnv(){this.options.forEach(option=>{if(option.envVar&&option.envVar in process2.env){const optionKey=option.attributeName();if(this.getOptionValue(
optionKey)===void 0||["default","config","env"].includes(this.getOptionValueSource(optionKey))){if(option.required||option.optional){this.emit(`optionEnv:${option.name()}`,process2.env[option.envVar])}else{
this.emit(`optionEnv:${option.name()}`)}}}})}_parseOptionsImplied(){const dualHelper=new DualOptions(this.options);const hasCustomOptionValue=optionKey=>{return this.getOptionValue(optionKey)!==void 0&&
!["default","implied"].includes(this.getOptionValueSource(optionKey))};this.options.filter(option=>option.implied!==void 0&&hasCustomOptionValue(option.attributeName())&&dualHelper.valueFromOption(this.
getOptionValue(option.attributeName()),option)).forEach(option=>{Object.keys(option.implied).filter(impliedKey=>!hasCustomOptionValue(impliedKey)).forEach(impliedKey=>{this.setOptionValueWithSource(impliedKey,
option.implied[impliedKey],"implied")})})}missingArgument(name){const message=`error: missing required argument '${name}'`;this.error(message,{code:"commander.missingArgument"})}optionMissingArgument(option){
const message=`error: option '${option.flags}' argument missing`;this.error(message,{code:"commander.optionMissingArgument"})}missingMandatoryOptionValue(option){const message=`error: required option \
'${option.flags}' not specified`;this.error(message,{code:"commander.missingMandatoryOptionValue"})}_conflictingOption(option,conflictingOption){const findBestOptionFromValue=option2=>{const optionKey=option2.
attributeName();const optionValue=this.getOptionValue(optionKey);const negativeOption=this.options.find(target=>target.negate&&optionKey===target.attributeName());const positiveOption=this.options.find(
target=>!target.negate&&optionKey===target.attributeName());if(negativeOption&&(negativeOption.presetArg===void 0&&optionValue===false||negativeOption.presetArg!==void 0&&optionValue===negativeOption.
presetArg)){return negativeOption}return positiveOption||option2};const getErrorMessage=option2=>{const bestOption=findBestOptionFromValue(option2);const optionKey=bestOption.attributeName();const source=this.
getOptionValueSource(optionKey);if(source==="env"){return`environment variable '${bestOption.envVar}'`}return`option '${bestOption.flags}'`};const message=`error: ${getErrorMessage(option)} cannot be \
used with ${getErrorMessage(conflictingOption)}`;this.error(message,{code:"commander.conflictingOption"})}unknownOption(flag){if(this._allowUnknownOption)return;let suggestion="";if(flag.startsWith("-\
-")&&this._showSuggestionAfterError){let candidateFlags=[];let command=this;do{const moreFlags=command.createHelp().visibleOptions(command).filter(option=>option.long).map(option=>option.long);candidateFlags=
candidateFlags.concat(moreFlags);command=command.parent}while(command&&!command._enablePositionalOptions);suggestion=suggestSimilar(flag,candidateFlags)}const message=`error: unknown option '${flag}'${suggestion}`;
this.error(message,{code:"commander.unknownOption"})}_excessArguments(receivedArgs){if(this._allowExcessArguments)return;const expected=this.registeredArguments.length;const s=expected===1?"":"s";const forSubcommand=this.
parent?` for '${this.name()}'`:"";const message=`error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;this.error(message,{code:"commander.exces\
sArguments"})}unknownCommand(){const unknownName=this.args[0];let suggestion="";if(this._showSuggestionAfterError){const candidateNames=[];this.createHelp().visibleCommands(this).forEach(command=>{candidateNames.
push(command.name());if(command.alias())candidateNames.push(command.alias())});suggestion=suggestSimilar(unknownName,candidateNames)}const message=`error: unknown command '${unknownName}'${suggestion}`;
this.error(message,{code:"commander.unknownCommand"})}version(str,flags,description){if(str===void 0)return this._version;this._version=str;flags=flags||"-V, --version";description=description||"outpu\
t the version number";const versionOption=this.createOption(flags,description);this._versionOptionName=versionOption.attributeName();this._registerOption(versionOption);this.on("option:"+versionOption.
name(),()=>{this._outputConfiguration.writeOut(`${str}
`);this._exit(0,"commander.version",str)});return this}description(str,argsDescription){if(str===void 0&&argsDescription===void 0)return this._description;this._description=str;if(argsDescription){this.
_argsDescription=argsDescription}return this}summary(str){if(str===void 0)return this._summary;this._summary=str;return this}alias(alias){if(alias===void 0)return this._aliases[0];let command=this;if(this.
commands.length!==0&&this.commands[this.commands.length-1]._executableHandler){command=this.commands[this.commands.length-1]}if(alias===command._name)throw new Error("Command alias can't be the same a\
s its name");const matchingCommand=this.parent?._findCommand(alias);if(matchingCommand){const existingCmd=[matchingCommand.name()].concat(matchingCommand.aliases()).join("|");throw new Error(`cannot a\
dd alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`)}command._aliases.push(alias);return this}aliases(aliases){if(aliases===void 0)return this._aliases;aliases.forEach(
alias=>this.alias(alias));return this}usage(str){if(str===void 0){if(this._usage)return this._usage;const args=this.registeredArguments.map(arg=>{return humanReadableArgName(arg)});return[].concat(this.
options.length||this._helpOption!==null?"[options]":[],this.commands.length?"[command]":[],this.registeredArguments.length?args:[]).join(" ")}this._usage=str;return this}name(str){if(str===void 0)return this.
_name;this._name=str;return this}helpGroup(heading){if(heading===void 0)return this._helpGroupHeading??"";this._helpGroupHeading=heading;return this}commandsGroup(heading){if(heading===void 0)return this.
_defaultCommandGroup??"";this._defaultCommandGroup=heading;return this}optionsGroup(heading){if(heading===void 0)return this._defaultOptionGroup??"";this._defaultOptionGroup=heading;return this}_initOptionGroup(option){
if(this._defaultOptionGroup&&!option.helpGroupHeading)option.helpGroup(this._defaultOptionGroup)}_initCommandGroup(cmd){if(this._defaultCommandGroup&&!cmd.helpGroup())cmd.helpGroup(this._defaultCommandGroup)}nameFromFilename(filename){
this._name=path.basename(filename,path.extname(filename));return this}executableDir(path2){if(path2===void 0)return this._executableDir;this._executableDir=path2;return this}helpInformation(contextOptions){
const helper=this.createHelp();const context=this._getOutputContext(contextOptions);helper.prepareContext({error:context.error,helpWidth:context.helpWidth,outputHasColors:context.hasColors});const text=helper.
formatHelp(this,helper);if(context.hasColors)return text;return this._outputConfiguration.stripColor(text)}_getOutputContext(contextOptions){contextOptions=contextOptions||{};const error=!!contextOptions.
error;let baseWrite;let hasColors;let helpWidth;if(error){baseWrite=str=>this._outputConfiguration.writeErr(str);hasColors=this._outputConfiguration.getErrHasColors();helpWidth=this._outputConfiguration.
getErrHelpWidth()}else{baseWrite=str=>this._outputConfiguration.writeOut(str);hasColors=this._outputConfiguration.getOutHasColors();helpWidth=this._outputConfiguration.getOutHelpWidth()}const write=str=>{
if(!hasColors)str=this._outputConfiguration.stripColor(str);return baseWrite(str)};return{error,write,hasColors,helpWidth}}outputHelp(contextOptions){let deprecatedCallback;if(typeof contextOptions===
"function"){deprecatedCallback=contextOptions;contextOptions=void 0}const outputContext=this._getOutputContext(contextOptions);const eventContext={error:outputContext.error,write:outputContext.write,command:this};
this._getCommandAndAncestors().reverse().forEach(command=>command.emit("beforeAllHelp",eventContext));this.emit("beforeHelp",eventContext);let helpInformation=this.helpInformation({error:outputContext.
error});if(deprecatedCallback){helpInformation=deprecatedCallback(helpInformation);if(typeof helpInformation!=="string"&&!Buffer.isBuffer(helpInformation)){throw new Error("outputHelp callback must re\
turn a string or a Buffer")}}outputContext.write(helpInformation);if(this._getHelpOption()?.long){this.emit(this._getHelpOption().long)}this.emit("afterHelp",eventContext);this._getCommandAndAncestors().
forEach(command=>command.emit("afterAllHelp",eventContext))}helpOption(flags,description){if(typeof flags==="boolean"){if(flags){if(this._helpOption===null)this._helpOption=void 0;if(this._defaultOptionGroup){
this._initOptionGroup(this._getHelpOption())}}else{this._helpOption=null}return this}this._helpOption=this.createOption(flags??"-h, --help",description??"display help for command");if(flags||description)
this._initOptionGroup(this._helpOption);return this}_getHelpOption(){if(this._helpOption===void 0){this.helpOption(void 0,void 0)}return this._helpOption}addHelpOption(option){this._helpOption=option;
this._initOptionGroup(option);return this}help(contextOptions){this.outputHelp(contextOptions);let exitCode=Number(process2.exitCode??0);if(exitCode===0&&contextOptions&&typeof contextOptions!=="funct\
ion"&&contextOptions.error){exitCode=1}this._exit(exitCode,"commander.help","(outputHelp)")}addHelpText(position,text){const allowedValues=["beforeAll","before","after","afterAll"];if(!allowedValues.includes(
position)){throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`)}const helpEvent=`${position}Help`;this.on(helpEvent,context=>{let helpStr;if(typeof text==="function"){helpStr=text({error:context.error,command:context.
command})}else{helpStr=text}if(helpStr){context.write(`${helpStr}
`)}});return this}_outputHelpIfRequested(args){const helpOption=this._getHelpOption();const helpRequested=helpOption&&args.find(arg=>helpOption.is(arg));if(helpRequested){this.outputHelp();this._exit(
0,"commander.helpDisplayed","(outputHelp)")}}}function incrementNodeInspectorPort(args){return args.map(arg=>{if(!arg.startsWith("--inspect")){return arg}let debugOption;let debugHost="127.0.0.1";let debugPort="\
9229";let match;if((match=arg.match(/^(--inspect(-brk)?)$/))!==null){debugOption=match[1]}else if((match=arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/))!==null){debugOption=match[1];if(/^\d+$/.test(match[3])){
debugPort=match[3]}else{debugHost=match[3]}}else if((match=arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/))!==null){debugOption=match[1];debugHost=match[3];debugPort=match[4]}if(debugOption&&debugPort!==
"0"){return`${debugOption}=${debugHost}:${parseInt(debugPort)+1}`}return arg})}function useColor(){if(process2.env.NO_COLOR||process2.env.FORCE_COLOR==="0"||process2.env.FORCE_COLOR==="false")return false;
if(process2.env.FORCE_COLOR||process2.env.CLICOLOR_FORCE!==void 0)return true;return void 0}exports2.Command=Command;exports2.useColor=useColor}),41135:(function(__unused_webpack_module,exports2){class CommanderError extends Error{constructor(exitCode,code,message){
super(message);Error.captureStackTrace(this,this.constructor);this.name=this.constructor.name;this.code=code;this.exitCode=exitCode;this.nestedError=void 0}}class InvalidArgumentError extends CommanderError{constructor(message){
super(1,"commander.invalidArgument",message);Error.captureStackTrace(this,this.constructor);this.name=this.constructor.name}}exports2.CommanderError=CommanderError;exports2.InvalidArgumentError=InvalidArgumentError}),
79754:(function(__unused_webpack_module,exports2,__nccwpck_require__2){const{humanReadableArgName}=__nccwpck_require__2(49154);class Help{constructor(){this.helpWidth=void 0;this.minWidthToWrap=40;this.
sortSubcommands=false;this.sortOptions=false;this.showGlobalOptions=false}prepareContext(contextOptions){this.helpWidth=this.helpWidth??contextOptions.helpWidth??80}visibleCommands(cmd){const visibleCommands=cmd.
commands.filter(cmd2=>!cmd2._hidden);const helpCommand=cmd._getHelpCommand();if(helpCommand&&!helpCommand._hidden){visibleCommands.push(helpCommand)}if(this.sortSubcommands){visibleCommands.sort((a,b)=>{
return a.name().localeCompare(b.name())})}return visibleCommands}compareOptions(a,b){const getSortKey=option=>{return option.short?option.short.replace(/^-/,""):option.long.replace(/^--/,"")};return getSortKey(
a).localeCompare(getSortKey(b))}visibleOptions(cmd){const visibleOptions=cmd.options.filter(option=>!option.hidden);const helpOption=cmd._getHelpOption();if(helpOption&&!helpOption.hidden){const removeShort=helpOption.
short&&cmd._findOption(helpOption.short);const removeLong=helpOption.long&&cmd._findOption(helpOption.long);if(!removeShort&&!removeLong){visibleOptions.push(helpOption)}else if(helpOption.long&&!removeLong){
visibleOptions.push(cmd.createOption(helpOption.long,helpOption.description))}else if(helpOption.short&&!removeShort){visibleOptions.push(cmd.createOption(helpOption.short,helpOption.description))}}if(this.
sortOptions){visibleOptions.sort(this.compareOptions)}return visibleOptions}visibleGlobalOptions(cmd){if(!this.showGlobalOptions)return[];const globalOptions=[];for(let ancestorCmd=cmd.parent;ancestorCmd;ancestorCmd=
ancestorCmd.parent){const visibleOptions=ancestorCmd.options.filter(option=>!option.hidden);globalOptions.push(...visibleOptions)}if(this.sortOptions){globalOptions.sort(this.compareOptions)}return globalOptions}visibleArguments(cmd){
if(cmd._argsDescription){cmd.registeredArguments.forEach(argument=>{argument.description=argument.description||cmd._argsDescription[argument.name()]||""})}if(cmd.registeredArguments.find(argument=>argument.
description)){return cmd.registeredArguments}return[]}subcommandTerm(cmd){const args=cmd.registeredArguments.map(arg=>humanReadableArgName(arg)).join(" ");return cmd._name+(cmd._aliases[0]?"|"+cmd._aliases[0]:
"")+(cmd.options.length?" [options]":"")+(args?" "+args:"")}optionTerm(option){return option.flags}argumentTerm(argument){return argument.name()}longestSubcommandTermLength(cmd,helper){return helper.visibleCommands(
cmd).reduce((max,command)=>{return Math.max(max,this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))))},0)}longestOptionTermLength(cmd,helper){return helper.visibleOptions(cmd).
reduce((max,option)=>{return Math.max(max,this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))))},0)}longestGlobalOptionTermLength(cmd,helper){return helper.visibleGlobalOptions(cmd).reduce(
(max,option)=>{return Math.max(max,this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))))},0)}longestArgumentTermLength(cmd,helper){return helper.visibleArguments(cmd).reduce((max,argument)=>{
return Math.max(max,this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))))},0)}commandUsage(cmd){let cmdName=cmd._name;if(cmd._aliases[0]){cmdName=cmdName+"|"+cmd._aliases[0]}let ancestorCmdNames="";
for(let ancestorCmd=cmd.parent;ancestorCmd;ancestorCmd=ancestorCmd.parent){ancestorCmdNames=ancestorCmd.name()+" "+ancestorCmdNames}return ancestorCmdNames+cmdName+" "+cmd.usage()}commandDescription(cmd){
return cmd.description()}subcommandDescription(cmd){return cmd.summary()||cmd.description()}optionDescription(option){const extraInfo=[];if(option.argChoices){extraInfo.push(`choices: ${option.argChoices.
map(choice=>JSON.stringify(choice)).join(", ")}`)}if(option.defaultValue!==void 0){const showDefault=option.required||option.optional||option.isBoolean()&&typeof option.defaultValue==="boolean";if(showDefault){
extraInfo.push(`default: ${option.defaultValueDescription||JSON.stringify(option.defaultValue)}`)}}if(option.presetArg!==void 0&&option.optional){extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`)}
if(option.envVar!==void 0){extraInfo.push(`env: ${option.envVar}`)}if(extraInfo.length>0){const extraDescription=`(${extraInfo.join(", ")})`;if(option.description){return`${option.description} ${extraDescription}`}
return extraDescription}return option.description}argumentDescription(argument){const extraInfo=[];if(argument.argChoices){extraInfo.push(`choices: ${argument.argChoices.map(choice=>JSON.stringify(choice)).
join(", ")}`)}if(argument.defaultValue!==void 0){extraInfo.push(`default: ${argument.defaultValueDescription||JSON.stringify(argument.defaultValue)}`)}if(extraInfo.length>0){const extraDescription=`(${extraInfo.
join(", ")})`;if(argument.description){return`${argument.description} ${extraDescription}`}return extraDescription}return argument.description}formatItemList(heading,items,helper){if(items.length===0)
return[];return[helper.styleTitle(heading),...items,""]}groupItems(unsortedItems,visibleItems,getGroup){const result=new Map;unsortedItems.forEach(item=>{const group=getGroup(item);if(!result.has(group))
result.set(group,[])});visibleItems.forEach(item=>{const group=getGroup(item);if(!result.has(group)){result.set(group,[])}result.get(group).push(item)});return result}formatHelp(cmd,helper){const termWidth=helper.
padWidth(cmd,helper);const helpWidth=helper.helpWidth??80;function callFormatItem(term,description){return helper.formatItem(term,termWidth,description,helper)}let output=[`${helper.styleTitle("Usage:")}\
 ${helper.styleUsage(helper.commandUsage(cmd))}`,""];const commandDescription=helper.commandDescription(cmd);if(commandDescription.length>0){output=output.concat([helper.boxWrap(helper.styleCommandDescription(
commandDescription),helpWidth),""])}const argumentList=helper.visibleArguments(cmd).map(argument=>{return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)),helper.styleArgumentDescription(
helper.argumentDescription(argument)))});output=output.concat(this.formatItemList("Arguments:",argumentList,helper));const optionGroups=this.groupItems(cmd.options,helper.visibleOptions(cmd),option=>option.
helpGroupHeading??"Options:");optionGroups.forEach((options,group)=>{const optionList=options.map(option=>{return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)),helper.styleOptionDescription(
helper.optionDescription(option)))});output=output.concat(this.formatItemList(group,optionList,helper))});if(helper.showGlobalOptions){const globalOptionList=helper.visibleGlobalOptions(cmd).map(option=>{
return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)),helper.styleOptionDescription(helper.optionDescription(option)))});output=output.concat(this.formatItemList("Global Options:",globalOptionList,
helper))}const commandGroups=this.groupItems(cmd.commands,helper.visibleCommands(cmd),sub=>sub.helpGroup()||"Commands:");commandGroups.forEach((commands,group)=>{const commandList=commands.map(sub=>{return callFormatItem(
helper.styleSubcommandTerm(helper.subcommandTerm(sub)),helper.styleSubcommandDescription(helper.subcommandDescription(sub)))});output=output.concat(this.formatItemList(group,commandList,helper))});return output.
join("\n")}displayWidth(str){return stripColor(str).length}styleTitle(str){return str}styleUsage(str){return str.split(" ").map(word=>{if(word==="[options]")return this.styleOptionText(word);if(word===
"[command]")return this.styleSubcommandText(word);if(word[0]==="["||word[0]==="<")return this.styleArgumentText(word);return this.styleCommandText(word)}).join(" ")}styleCommandDescription(str){return this.
styleDescriptionText(str)}styleOptionDescription(str){return this.styleDescriptionText(str)}styleSubcommandDescription(str){return this.styleDescriptionText(str)}styleArgumentDescription(str){return this.
styleDescriptionText(str)}styleDescriptionText(str){return str}styleOptionTerm(str){return this.styleOptionText(str)}styleSubcommandTerm(str){return str.split(" ").map(word=>{if(word==="[options]")return this.
styleOptionText(word);if(word[0]==="["||word[0]==="<")return this.styleArgumentText(word);return this.styleSubcommandText(word)}).join(" ")}styleArgumentTerm(str){return this.styleArgumentText(str)}styleOptionText(str){
return str}styleArgumentText(str){return str}styleSubcommandText(str){return str}styleCommandText(str){return str}padWidth(cmd,helper){return Math.max(helper.longestOptionTermLength(cmd,helper),helper.
longestGlobalOptionTermLength(cmd,helper),helper.longestSubcommandTermLength(cmd,helper),helper.longestArgumentTermLength(cmd,helper))}preformatted(str){return/\n[^\S\r\n]/.test(str)}formatItem(term,termWidth,description,helper){
const itemIndent=2;const itemIndentStr=" ".repeat(itemIndent);if(!description)return itemIndentStr+term;const paddedTerm=term.padEnd(termWidth+term.length-helper.displayWidth(term));const spacerWidth=2;
const helpWidth=this.helpWidth??80;const remainingWidth=helpWidth-termWidth-spacerWidth-itemIndent;let formattedDescription;if(remainingWidth<this.minWidthToWrap||helper.preformatted(description)){formattedDescription=
description}else{const wrappedDescription=helper.boxWrap(description,remainingWidth);formattedDescription=wrappedDescription.replace(/\n/g,"\n"+" ".repeat(termWidth+spacerWidth))}return itemIndentStr+
paddedTerm+" ".repeat(spacerWidth)+formattedDescription.replace(/\n/g,`
${itemIndentStr}`)}boxWrap(str,width){if(width<this.minWidthToWrap)return str;const rawLines=str.split(/\r\n|\n/);const chunkPattern=/[\s]*[^\s]+/g;const wrappedLines=[];rawLines.forEach(line=>{const chunks=line.
match(chunkPattern);if(chunks===null){wrappedLines.push("");return}let sumChunks=[chunks.shift()];let sumWidth=this.displayWidth(sumChunks[0]);chunks.forEach(chunk=>{const visibleWidth=this.displayWidth(
chunk);if(sumWidth+visibleWidth<=width){sumChunks.push(chunk);sumWidth+=visibleWidth;return}wrappedLines.push(sumChunks.join(""));const nextChunk=chunk.trimStart();sumChunks=[nextChunk];sumWidth=this.
displayWidth(nextChunk)});wrappedLines.push(sumChunks.join(""))});return wrappedLines.join("\n")}}function stripColor(str){const sgrPattern=/\x1b\[\d*(;\d*)*m/g;return str.replace(sgrPattern,"")}exports2.
Help=Help;exports2.stripColor=stripColor}),45240:(function(__unused_webpack_module,exports2,__nccwpck_require__2){const{InvalidArgumentError}=__nccwpck_require__2(41135);class Option{constructor(flags,description){
this.flags=flags;this.description=description||"";this.required=flags.includes("<");this.optional=flags.includes("[");this.variadic=/\w\.\.\.[>\]]$/.test(flags);this.mandatory=false;const optionFlags=splitOptionFlags(
flags);this.short=optionFlags.shortFlag;this.long=optionFlags.longFlag;this.negate=false;if(this.long){this.negate=this.long.startsWith("--no-")}this.defaultValue=void 0;this.defaultValueDescription=void 0;
this.presetArg=void 0;this.envVar=void 0;this.parseArg=void 0;this.hidden=false;this.argChoices=void 0;this.conflictsWith=[];this.implied=void 0;this.helpGroupHeading=void 0}default(value,description){
this.defaultValue=value;this.defaultValueDescription=description;return this}preset(arg){this.presetArg=arg;return this}conflicts(names){this.conflictsWith=this.conflictsWith.concat(names);return this}implies(impliedOptionValues){
let newImplied=impliedOptionValues;if(typeof impliedOptionValues==="string"){newImplied={[impliedOptionValues]:true}}this.implied=Object.assign(this.implied||{},newImplied);return this}env(name){this.
envVar=name;return this}argParser(fn){this.parseArg=fn;return this}makeOptionMandatory(mandatory=true){this.mandatory=!!mandatory;return this}hideHelp(hide=true){this.hidden=!!hide;return this}_collectValue(value,previous){
if(previous===this.defaultValue||!Array.isArray(previous)){return[value]}previous.push(value);return previous}choices(values){this.argChoices=values.slice();this.parseArg=(arg,previous)=>{if(!this.argChoices.
includes(arg)){throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`)}if(this.variadic){return this._collectValue(arg,previous)}return arg};return this}name(){if(this.long){
return this.long.replace(/^--/,"")}return this.short.replace(/^-/,"")}attributeName(){if(this.negate){return camelcase(this.name().replace(/^no-/,""))}return camelcase(this.name())}helpGroup(heading){
this.helpGroupHeading=heading;return this}is(arg){return this.short===arg||this.long===arg}isBoolean(){return!this.required&&!this.optional&&!this.negate}}class DualOptions{constructor(options){this.positiveOptions=
new Map;this.negativeOptions=new Map;this.dualOptions=new Set;options.forEach(option=>{if(option.negate){this.negativeOptions.set(option.attributeName(),option)}else{this.positiveOptions.set(option.attributeName(),
option)}});this.negativeOptions.forEach((value,key)=>{if(this.positiveOptions.has(key)){this.dualOptions.add(key)}})}valueFromOption(value,option){const optionKey=option.attributeName();if(!this.dualOptions.
has(optionKey))return true;const preset=this.negativeOptions.get(optionKey).presetArg;const negativeValue=preset!==void 0?preset:false;return option.negate===(negativeValue===value)}}function camelcase(str){
return str.split("-").reduce((str2,word)=>{return str2+word[0].toUpperCase()+word.slice(1)})}function splitOptionFlags(flags){let shortFlag;let longFlag;const shortFlagExp=/^-[^-]$/;const longFlagExp=/^--[^-]/;
const flagParts=flags.split(/[ |,]+/).concat("guard");if(shortFlagExp.test(flagParts[0]))shortFlag=flagParts.shift();if(longFlagExp.test(flagParts[0]))longFlag=flagParts.shift();if(!shortFlag&&shortFlagExp.
test(flagParts[0]))shortFlag=flagParts.shift();if(!shortFlag&&longFlagExp.test(flagParts[0])){shortFlag=longFlag;longFlag=flagParts.shift()}if(flagParts[0].startsWith("-")){const unsupportedFlag=flagParts[0];
const baseError=`option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;if(/^-[^-][^-]/.test(unsupportedFlag))throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);if(shortFlagExp.test(unsupportedFlag))throw new Error(`${baseError}
- too many short flags`);if(longFlagExp.test(unsupportedFlag))throw new Error(`${baseError}
- too many long flags`);throw new Error(`${baseError}
- unrecognised flag format`)}if(shortFlag===void 0&&longFlag===void 0)throw new Error(`option creation failed due to no flags found in '${flags}'.`);return{shortFlag,longFlag}}exports2.Option=Option;exports2.
DualOptions=DualOptions}),65030:(function(__unused_webpack_module,exports2){const maxDistance=3;function editDistance(a,b){if(Math.abs(a.length-b.length)>maxDistance)return Math.max(a.length,b.length);
const d=[];for(let i=0;i<=a.length;i++){d[i]=[i]}for(let j=0;j<=b.length;j++){d[0][j]=j}for(let j=1;j<=b.length;j++){for(let i=1;i<=a.length;i++){let cost=1;if(a[i-1]===b[j-1]){cost=0}else{cost=1}d[i][j]=
Math.min(d[i-1][j]+1,d[i][j-1]+1,d[i-1][j-1]+cost);if(i>1&&j>1&&a[i-1]===b[j-2]&&a[i-2]===b[j-1]){d[i][j]=Math.min(d[i][j],d[i-2][j-2]+1)}}}return d[a.length][b.length]}function suggestSimilar(word,candidates){
if(!candidates||candidates.length===0)return"";candidates=Array.from(new Set(candidates));const searchingOptions=word.startsWith("--");if(searchingOptions){word=word.slice(2);candidates=candidates.map(
candidate=>candidate.slice(2))}let similar=[];let bestDistance=maxDistance;const minSimilarity=.4;candidates.forEach(candidate=>{if(candidate.length<=1)return;const distance=editDistance(word,candidate);
const length=Math.max(word.length,candidate.length);const similarity=(length-distance)/length;if(similarity>minSimilarity){if(distance<bestDistance){bestDistance=distance;similar=[candidate]}else if(distance===
bestDistance){similar.push(candidate)}}});similar.sort((a,b)=>a.localeCompare(b));if(searchingOptions){similar=similar.map(candidate=>`--${candidate}`)}if(similar.length>1){return`
(Did you mean one of ${similar.join(", ")}?)`}if(similar.length===1){return`
(Did you mean ${similar[0]}?)`}return""}exports2.suggestSimilar=suggestSimilar}),48179:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{Di:function(){return InvalidArgumentError},b7:function(){return CommanderError},c$:function(){return Option},uB:function(){return Command}});var _index_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(
18909);const{"DM":program,"gu":createCommand,"er":createArgument,"Ww":createOption,"b7":CommanderError,"Di":InvalidArgumentError,"a2":InvalidOptionArgumentError,"uB":Command,"ef":Argument,"c$":Option,
"_V":Help}=_index_js__WEBPACK_IMPORTED_MODULE_0__}),75824:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,
{iI:function(){return XMLValidator}});var _validator_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(61176);const XMLValidator={validate:_validator_js__WEBPACK_IMPORTED_MODULE_0__.t}}),90984:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{Eo:function(){return isName},Xe:function(){return getAllMatches},q9:function(){return DANGEROUS_PROPERTY_NAMES},vl:function(){return criticalProperties},
yQ:function(){return isExist}});const nameStartChar=":A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\u\
FFFD";const nameChar=nameStartChar+"\\-.\\d\\u00B7\\u0300-\\u036F\\u203F-\\u2040";const nameRegexp="["+nameStartChar+"]["+nameChar+"]*";const regexName=new RegExp("^"+nameRegexp+"$");function getAllMatches(string,regex){
const matches=[];let match=regex.exec(string);while(match){const allmatches=[];allmatches.startIndex=regex.lastIndex-match[0].length;const len=match.length;for(let index=0;index<len;index++){allmatches.
push(match[index])}matches.push(allmatches);match=regex.exec(string)}return matches}const isName=function(string){const match=regexName.exec(string);return!(match===null||typeof match==="undefined")};
function isExist(v){return typeof v!=="undefined"}function isEmptyObject(obj){return Object.keys(obj).length===0}function getValue(v){if(exports.isExist(v)){return v}else{return""}}const DANGEROUS_PROPERTY_NAMES=[
"hasOwnProperty","toString","valueOf","__defineGetter__","__defineSetter__","__lookupGetter__","__lookupSetter__"];const criticalProperties=["__proto__","constructor","prototype"]}),61176:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{t:function(){return validate}});var _util_js__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(90984);const defaultOptions={allowBooleanAttributes:false,
unpairedTags:[]};function validate(xmlData,options){options=Object.assign({},defaultOptions,options);const tags=[];let tagFound=false;let reachedRoot=false;if(xmlData[0]==="\uFEFF"){xmlData=xmlData.substr(
1)}for(let i=0;i<xmlData.length;i++){if(xmlData[i]==="<"&&xmlData[i+1]==="?"){i+=2;i=readPI(xmlData,i);if(i.err)return i}else if(xmlData[i]==="<"){let tagStartPos=i;i++;if(xmlData[i]==="!"){i=readCommentAndCDATA(
xmlData,i);continue}else{let closingTag=false;if(xmlData[i]==="/"){closingTag=true;i++}let tagName="";for(;i<xmlData.length&&xmlData[i]!==">"&&xmlData[i]!==" "&&xmlData[i]!=="	"&&xmlData[i]!=="\n"&&xmlData[i]!==
"\r";i++){tagName+=xmlData[i]}tagName=tagName.trim();if(tagName[tagName.length-1]==="/"){tagName=tagName.substring(0,tagName.length-1);i--}if(!validateTagName(tagName)){let msg;if(tagName.trim().length===
0){msg="Invalid space after '<'."}else{msg="Tag '"+tagName+"' is an invalid name."}return getErrorObject("InvalidTag",msg,getLineNumberForPosition(xmlData,i))}const result=readAttributeStr(xmlData,i);
if(result===false){return getErrorObject("InvalidAttr","Attributes for '"+tagName+"' have open quote.",getLineNumberForPosition(xmlData,i))}let attrStr=result.value;i=result.index;if(attrStr[attrStr.length-
1]==="/"){const attrStrStart=i-attrStr.length;attrStr=attrStr.substring(0,attrStr.length-1);const isValid=validateAttributeString(attrStr,options);if(isValid===true){tagFound=true}else{return getErrorObject(
isValid.err.code,isValid.err.msg,getLineNumberForPosition(xmlData,attrStrStart+isValid.err.line))}}else if(closingTag){if(!result.tagClosed){return getErrorObject("InvalidTag","Closing tag '"+tagName+
"' doesn't have proper closing.",getLineNumberForPosition(xmlData,i))}else if(attrStr.trim().length>0){return getErrorObject("InvalidTag","Closing tag '"+tagName+"' can't have attributes or invalid st\
arting.",getLineNumberForPosition(xmlData,tagStartPos))}else if(tags.length===0){return getErrorObject("InvalidTag","Closing tag '"+tagName+"' has not been opened.",getLineNumberForPosition(xmlData,tagStartPos))}else{
const otg=tags.pop();if(tagName!==otg.tagName){let openPos=getLineNumberForPosition(xmlData,otg.tagStartPos);return getErrorObject("InvalidTag","Expected closing tag '"+otg.tagName+"' (opened in line "+
openPos.line+", col "+openPos.col+") instead of closing tag '"+tagName+"'.",getLineNumberForPosition(xmlData,tagStartPos))}if(tags.length==0){reachedRoot=true}}}else{const isValid=validateAttributeString(
attrStr,options);if(isValid!==true){return getErrorObject(isValid.err.code,isValid.err.msg,getLineNumberForPosition(xmlData,i-attrStr.length+isValid.err.line))}if(reachedRoot===true){return getErrorObject(
"InvalidXml","Multiple possible root nodes found.",getLineNumberForPosition(xmlData,i))}else if(options.unpairedTags.indexOf(tagName)!==-1){}else{tags.push({tagName,tagStartPos})}tagFound=true}for(i++;i<
xmlData.length;i++){if(xmlData[i]==="<"){if(xmlData[i+1]==="!"){i++;i=readCommentAndCDATA(xmlData,i);continue}else if(xmlData[i+1]==="?"){i=readPI(xmlData,++i);if(i.err)return i}else{break}}else if(xmlData[i]===
"&"){const afterAmp=validateAmpersand(xmlData,i);if(afterAmp==-1)return getErrorObject("InvalidChar","char '&' is not expected.",getLineNumberForPosition(xmlData,i));i=afterAmp}else{if(reachedRoot===true&&
!isWhiteSpace(xmlData[i])){return getErrorObject("InvalidXml","Extra text at the end",getLineNumberForPosition(xmlData,i))}}}if(xmlData[i]==="<"){i--}}}else{if(isWhiteSpace(xmlData[i])){continue}return getErrorObject(
"InvalidChar","char '"+xmlData[i]+"' is not expected.",getLineNumberForPosition(xmlData,i))}}if(!tagFound){return getErrorObject("InvalidXml","Start tag expected.",1)}else if(tags.length==1){return getErrorObject(
"InvalidTag","Unclosed tag '"+tags[0].tagName+"'.",getLineNumberForPosition(xmlData,tags[0].tagStartPos))}else if(tags.length>0){return getErrorObject("InvalidXml","Invalid '"+JSON.stringify(tags.map(
t2=>t2.tagName),null,4).replace(/\r?\n/g,"")+"' found.",{line:1,col:1})}return true};function isWhiteSpace(char){return char===" "||char==="	"||char==="\n"||char==="\r"}function readPI(xmlData,i){const start=i;
for(;i<xmlData.length;i++){if(xmlData[i]=="?"||xmlData[i]==" "){const tagname=xmlData.substr(start,i-start);if(i>5&&tagname==="xml"){return getErrorObject("InvalidXml","XML declaration allowed only at\
 the start of the document.",getLineNumberForPosition(xmlData,i))}else if(xmlData[i]=="?"&&xmlData[i+1]==">"){i++;break}else{continue}}}return i}function readCommentAndCDATA(xmlData,i){if(xmlData.length>
i+5&&xmlData[i+1]==="-"&&xmlData[i+2]==="-"){for(i+=3;i<xmlData.length;i++){if(xmlData[i]==="-"&&xmlData[i+1]==="-"&&xmlData[i+2]===">"){i+=2;break}}}else if(xmlData.length>i+8&&xmlData[i+1]==="D"&&xmlData[i+
2]==="O"&&xmlData[i+3]==="C"&&xmlData[i+4]==="T"&&xmlData[i+5]==="Y"&&xmlData[i+6]==="P"&&xmlData[i+7]==="E"){let angleBracketsCount=1;for(i+=8;i<xmlData.length;i++){if(xmlData[i]==="<"){angleBracketsCount++}else if(xmlData[i]===
">"){angleBracketsCount--;if(angleBracketsCount===0){break}}}}else if(xmlData.length>i+9&&xmlData[i+1]==="["&&xmlData[i+2]==="C"&&xmlData[i+3]==="D"&&xmlData[i+4]==="A"&&xmlData[i+5]==="T"&&xmlData[i+
6]==="A"&&xmlData[i+7]==="["){for(i+=8;i<xmlData.length;i++){if(xmlData[i]==="]"&&xmlData[i+1]==="]"&&xmlData[i+2]===">"){i+=2;break}}}return i}const doubleQuote='"';const singleQuote="'";function readAttributeStr(xmlData,i){
let attrStr="";let startChar="";let tagClosed=false;for(;i<xmlData.length;i++){if(xmlData[i]===doubleQuote||xmlData[i]===singleQuote){if(startChar===""){startChar=xmlData[i]}else if(startChar!==xmlData[i]){}else{
startChar=""}}else if(xmlData[i]===">"){if(startChar===""){tagClosed=true;break}}attrStr+=xmlData[i]}if(startChar!==""){return false}return{value:attrStr,index:i,tagClosed}}function scanAttributeTokens(attrStr){
const tokens=[];const len=attrStr.length;let i=0;while(i<len){const tokenStart=i;while(i<len&&isWhiteSpace(attrStr[i]))i++;if(i>=len)break;if(attrStr[i]==="="){i++;continue}const leadingWs=attrStr.slice(
tokenStart,i);const nameStart=i;while(i<len&&!isWhiteSpace(attrStr[i])&&attrStr[i]!=="=")i++;const name=attrStr.slice(nameStart,i);let equalsGroup;let j=i;while(j<len&&isWhiteSpace(attrStr[j]))j++;if(j<
len&&attrStr[j]==="="){equalsGroup=attrStr.slice(i,j+1);i=j+1}let quoteChar;let value;let k=i;while(k<len&&isWhiteSpace(attrStr[k]))k++;if(k<len&&(attrStr[k]==='"'||attrStr[k]==="'")){const valueStart=k+
1;const closeIdx=attrStr.indexOf(attrStr[k],valueStart);if(closeIdx!==-1){quoteChar=attrStr[k];value=attrStr.slice(valueStart,closeIdx);i=closeIdx+1}}const token={startIndex:tokenStart};token[1]=leadingWs;
token[2]=name;token[3]=equalsGroup;token[4]=quoteChar!==void 0?true:void 0;token[5]=quoteChar;token[6]=value;tokens.push(token)}return tokens}function validateAttributeString(attrStr,options){const matches=scanAttributeTokens(
attrStr);const attrNames={};for(let i=0;i<matches.length;i++){if(matches[i][1].length===0){return getErrorObject("InvalidAttr","Attribute '"+matches[i][2]+"' has no space in starting.",getPositionFromMatch(
matches[i]))}else if(matches[i][3]!==void 0&&matches[i][4]===void 0){return getErrorObject("InvalidAttr","Attribute '"+matches[i][2]+"' is without value.",getPositionFromMatch(matches[i]))}else if(matches[i][3]===
void 0&&!options.allowBooleanAttributes){return getErrorObject("InvalidAttr","boolean attribute '"+matches[i][2]+"' is not allowed.",getPositionFromMatch(matches[i]))}const attrName=matches[i][2];if(!validateAttrName(
attrName)){return getErrorObject("InvalidAttr","Attribute '"+attrName+"' is an invalid name.",getPositionFromMatch(matches[i]))}if(!Object.prototype.hasOwnProperty.call(attrNames,attrName)){attrNames[attrName]=
1}else{return getErrorObject("InvalidAttr","Attribute '"+attrName+"' is repeated.",getPositionFromMatch(matches[i]))}}return true}function validateNumberAmpersand(xmlData,i){let re=/\d/;if(xmlData[i]===
"x"){i++;re=/[\da-fA-F]/}for(;i<xmlData.length;i++){if(xmlData[i]===";")return i;if(!xmlData[i].match(re))break}return-1}function validateAmpersand(xmlData,i){i++;if(xmlData[i]===";")return-1;if(xmlData[i]===
"#"){i++;return validateNumberAmpersand(xmlData,i)}let count=0;for(;i<xmlData.length;i++,count++){if(xmlData[i].match(/\w/)&&count<20)continue;if(xmlData[i]===";")break;return-1}return i}function getErrorObject(code,message,lineNumber){
return{err:{code,msg:message,line:lineNumber.line||lineNumber,col:lineNumber.col}}}function validateAttrName(attrName){return(0,_util_js__WEBPACK_IMPORTED_MODULE_0__.Eo)(attrName)}function validateTagName(tagname){
return(0,_util_js__WEBPACK_IMPORTED_MODULE_0__.Eo)(tagname)}function getLineNumberForPosition(xmlData,index){const lines=xmlData.substring(0,index).split(/\r?\n/);return{line:lines.length,col:lines[lines.
length-1].length+1}}function getPositionFromMatch(match){return match.startIndex+match[1].length}}),41143:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use \
strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return XMLParser}});var util=__nccwpck_require__2(90984);;const defaultOnDangerousProperty=name=>{if(util.q9.includes(name)){return"__"+
name}return name};const defaultOptions={preserveOrder:false,attributeNamePrefix:"@_",attributesGroupName:false,textNodeName:"#text",ignoreAttributes:true,removeNSPrefix:false,allowBooleanAttributes:false,
parseTagValue:true,parseAttributeValue:false,trimValues:true,cdataPropName:false,numberParseOptions:{hex:true,leadingZeros:true,eNotation:true,unicode:false},tagValueProcessor:function(tagName,val){return val},
attributeValueProcessor:function(attrName,val){return val},stopNodes:[],alwaysCreateTextNode:false,isArray:()=>false,commentPropName:false,unpairedTags:[],processEntities:true,htmlEntities:false,entityDecoder:null,
ignoreDeclaration:false,ignorePiTags:false,transformTagName:false,transformAttributeName:false,updateTag:function(tagName,jPath,attrs){return tagName},captureMetaData:false,maxNestedTags:100,strictReservedNames:true,
jPath:true,onDangerousProperty:defaultOnDangerousProperty};function validatePropertyName(propertyName,optionName){if(typeof propertyName!=="string"){return}const normalized=propertyName.toLowerCase();
if(util.q9.some(dangerous=>normalized===dangerous.toLowerCase())){throw new Error(`[SECURITY] Invalid ${optionName}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollu\
tion`)}if(util.vl.some(dangerous=>normalized===dangerous.toLowerCase())){throw new Error(`[SECURITY] Invalid ${optionName}: "${propertyName}" is a reserved JavaScript keyword that could cause prototyp\
e pollution`)}}function normalizeProcessEntities(value,htmlEntities){if(typeof value==="boolean"){return{enabled:value,maxEntitySize:1e4,maxExpansionDepth:1e4,maxTotalExpansions:Infinity,maxExpandedLength:1e5,
maxEntityCount:1e3,allowedTags:null,tagFilter:null,appliesTo:"all"}}if(typeof value==="object"&&value!==null){return{enabled:value.enabled!==false,maxEntitySize:Math.max(1,value.maxEntitySize??1e4),maxExpansionDepth:Math.
max(1,value.maxExpansionDepth??1e4),maxTotalExpansions:Math.max(1,value.maxTotalExpansions??Infinity),maxExpandedLength:Math.max(1,value.maxExpandedLength??1e5),maxEntityCount:Math.max(1,value.maxEntityCount??
1e3),allowedTags:value.allowedTags??null,tagFilter:value.tagFilter??null,appliesTo:value.appliesTo??"all"}}return normalizeProcessEntities(true)}const buildOptions=function(options){const built=Object.
assign({},defaultOptions,options);const propertyNameOptions=[{value:built.attributeNamePrefix,name:"attributeNamePrefix"},{value:built.attributesGroupName,name:"attributesGroupName"},{value:built.textNodeName,
name:"textNodeName"},{value:built.cdataPropName,name:"cdataPropName"},{value:built.commentPropName,name:"commentPropName"}];for(const{value,name}of propertyNameOptions){if(value){validatePropertyName(
value,name)}}if(built.onDangerousProperty===null){built.onDangerousProperty=defaultOnDangerousProperty}built.processEntities=normalizeProcessEntities(built.processEntities,built.htmlEntities);built.unpairedTagsSet=
new Set(built.unpairedTags);if(built.stopNodes&&Array.isArray(built.stopNodes)){built.stopNodes=built.stopNodes.map(node=>{if(typeof node==="string"&&node.startsWith("*.")){return".."+node.substring(2)}
return node})}return built};;let METADATA_SYMBOL;if(typeof Symbol!=="function"){METADATA_SYMBOL="@@xmlMetadata"}else{METADATA_SYMBOL=Symbol("XML Node Metadata")}class XmlNode{constructor(tagname){this.
tagname=tagname;this.child=[];this[":@"]=Object.create(null)}add(key,val){if(key==="__proto__")key="#__proto__";this.child.push({[key]:val})}addChild(node,startIndex){if(node.tagname==="__proto__")node.
tagname="#__proto__";if(node[":@"]&&Object.keys(node[":@"]).length>0){this.child.push({[node.tagname]:node.child,[":@"]:node[":@"]})}else{this.child.push({[node.tagname]:node.child})}this.addStartIndex(
startIndex)}addStartIndex(startIndex){if(startIndex!==void 0){this.child[this.child.length-1][METADATA_SYMBOL]={startIndex}}}addEndIndex(endIndex){const lastChild=this.child[this.child.length-1];if(lastChild!==
void 0&&lastChild[METADATA_SYMBOL]!==void 0&&lastChild[METADATA_SYMBOL].endIndex===void 0){lastChild[METADATA_SYMBOL].endIndex=endIndex}}static getMetaDataSymbol(){return METADATA_SYMBOL}}var src=__nccwpck_require__2(
64658);;class DocTypeReader{constructor(options,xmlVersion){this.suppressValidationErr=!options;this.options=options;this.xmlVersion=xmlVersion||1}setXmlVersion(xmlVersion=1){this.xmlVersion=xmlVersion}readDocType(xmlData,i){
const entities=Object.create(null);let entityCount=0;if(xmlData[i+3]==="O"&&xmlData[i+4]==="C"&&xmlData[i+5]==="T"&&xmlData[i+6]==="Y"&&xmlData[i+7]==="P"&&xmlData[i+8]==="E"){i=i+9;let angleBracketsCount=1;
let hasBody=false,comment=false;let quoteChar=null;let exp="";for(;i<xmlData.length;i++){if(quoteChar!==null){if(xmlData[i]===quoteChar)quoteChar=null;exp+=xmlData[i];continue}if(!hasBody&&!comment&&(xmlData[i]===
'"'||xmlData[i]==="'")){quoteChar=xmlData[i];exp+=xmlData[i];continue}if(xmlData[i]==="<"&&!comment){if(hasBody&&hasSeq(xmlData,"!ENTITY",i)){i+=7;let entityName,val;[entityName,val,i]=this.readEntityExp(
xmlData,i+1,this.suppressValidationErr);if(val.indexOf("&")===-1){if(this.options.enabled!==false&&this.options.maxEntityCount!=null&&entityCount>=this.options.maxEntityCount){throw new Error(`Entity \
count (${entityCount+1}) exceeds maximum allowed (${this.options.maxEntityCount})`)}entities[entityName]=val;entityCount++}}else if(hasBody&&hasSeq(xmlData,"!ELEMENT",i)){i+=8;const{index}=this.readElementExp(
xmlData,i+1);i=index}else if(hasBody&&hasSeq(xmlData,"!ATTLIST",i)){i+=8}else if(hasBody&&hasSeq(xmlData,"!NOTATION",i)){i+=9;const{index}=this.readNotationExp(xmlData,i+1,this.suppressValidationErr);
i=index}else if(hasSeq(xmlData,"!--",i))comment=true;else throw new Error(`Invalid DOCTYPE`);angleBracketsCount++;exp=""}else if(xmlData[i]===">"){if(comment){if(xmlData[i-1]==="-"&&xmlData[i-2]==="-"){
comment=false;angleBracketsCount--}}else{angleBracketsCount--}if(angleBracketsCount===0){break}}else if(xmlData[i]==="["){hasBody=true}else{exp+=xmlData[i]}}if(quoteChar!==null||angleBracketsCount!==0){
throw new Error(`Unclosed DOCTYPE`)}}else{throw new Error(`Invalid Tag instead of DOCTYPE`)}return{entities,i}}readEntityExp(xmlData,i){i=skipWhitespace(xmlData,i);const startIndex=i;while(i<xmlData.length&&
!/\s/.test(xmlData[i])&&xmlData[i]!=='"'&&xmlData[i]!=="'"){i++}let entityName=xmlData.substring(startIndex,i);validateEntityName(entityName,{xmlVersion:this.xmlVersion});i=skipWhitespace(xmlData,i);if(!this.
suppressValidationErr){if(xmlData.substring(i,i+6).toUpperCase()==="SYSTEM"){throw new Error("External entities are not supported")}else if(xmlData[i]==="%"){throw new Error("Parameter entities are no\
t supported")}}let entityValue="";[i,entityValue]=this.readIdentifierVal(xmlData,i,"entity");if(this.options.enabled!==false&&this.options.maxEntitySize!=null&&entityValue.length>this.options.maxEntitySize){
throw new Error(`Entity "${entityName}" size (${entityValue.length}) exceeds maximum allowed size (${this.options.maxEntitySize})`)}i--;return[entityName,entityValue,i]}readNotationExp(xmlData,i){i=skipWhitespace(
xmlData,i);const startIndex=i;while(i<xmlData.length&&!/\s/.test(xmlData[i])){i++}let notationName=xmlData.substring(startIndex,i);!this.suppressValidationErr&&validateEntityName(notationName,{xmlVersion:this.
xmlVersion});i=skipWhitespace(xmlData,i);const identifierType=xmlData.substring(i,i+6).toUpperCase();if(!this.suppressValidationErr&&identifierType!=="SYSTEM"&&identifierType!=="PUBLIC"){throw new Error(
`Expected SYSTEM or PUBLIC, found "${identifierType}"`)}i+=identifierType.length;i=skipWhitespace(xmlData,i);let publicIdentifier=null;let systemIdentifier=null;if(identifierType==="PUBLIC"){[i,publicIdentifier]=
this.readIdentifierVal(xmlData,i,"publicIdentifier");i=skipWhitespace(xmlData,i);if(xmlData[i]==='"'||xmlData[i]==="'"){[i,systemIdentifier]=this.readIdentifierVal(xmlData,i,"systemIdentifier")}}else if(identifierType===
"SYSTEM"){[i,systemIdentifier]=this.readIdentifierVal(xmlData,i,"systemIdentifier");if(!this.suppressValidationErr&&!systemIdentifier){throw new Error("Missing mandatory system identifier for SYSTEM n\
otation")}}return{notationName,publicIdentifier,systemIdentifier,index:--i}}readIdentifierVal(xmlData,i,type){let identifierVal="";const startChar=xmlData[i];if(startChar!=='"'&&startChar!=="'"){throw new Error(
`Expected quoted string, found "${startChar}"`)}i++;const startIndex=i;while(i<xmlData.length&&xmlData[i]!==startChar){i++}identifierVal=xmlData.substring(startIndex,i);if(xmlData[i]!==startChar){throw new Error(
`Unterminated ${type} value`)}i++;return[i,identifierVal]}readElementExp(xmlData,i){i=skipWhitespace(xmlData,i);const startIndex=i;while(i<xmlData.length&&!/\s/.test(xmlData[i])){i++}let elementName=xmlData.
substring(startIndex,i);if(!this.suppressValidationErr&&!(0,src.fG)(elementName,{xmlVersion:this.xmlVersion})){throw new Error(`Invalid element name: "${elementName}"`)}i=skipWhitespace(xmlData,i);let contentModel="";
if(xmlData[i]==="E"&&hasSeq(xmlData,"MPTY",i))i+=4;else if(xmlData[i]==="A"&&hasSeq(xmlData,"NY",i))i+=2;else if(xmlData[i]==="("){i++;const startIndex2=i;while(i<xmlData.length&&xmlData[i]!==")"){i++}
contentModel=xmlData.substring(startIndex2,i);if(xmlData[i]!==")"){throw new Error("Unterminated content model")}}else if(!this.suppressValidationErr){throw new Error(`Invalid Element Expression, foun\
d "${xmlData[i]}"`)}return{elementName,contentModel:contentModel.trim(),index:i}}readAttlistExp(xmlData,i){i=skipWhitespace(xmlData,i);let startIndex=i;while(i<xmlData.length&&!/\s/.test(xmlData[i])){
i++}let elementName=xmlData.substring(startIndex,i);validateEntityName(elementName,{xmlVersion:this.xmlVersion});i=skipWhitespace(xmlData,i);startIndex=i;while(i<xmlData.length&&!/\s/.test(xmlData[i])){
i++}let attributeName=xmlData.substring(startIndex,i);if(!validateEntityName(attributeName,{xmlVersion:this.xmlVersion})){throw new Error(`Invalid attribute name: "${attributeName}"`)}i=skipWhitespace(
xmlData,i);let attributeType="";if(xmlData.substring(i,i+8).toUpperCase()==="NOTATION"){attributeType="NOTATION";i+=8;i=skipWhitespace(xmlData,i);if(xmlData[i]!=="("){throw new Error(`Expected '(', fo\
und "${xmlData[i]}"`)}i++;let allowedNotations=[];while(i<xmlData.length&&xmlData[i]!==")"){const startIndex2=i;while(i<xmlData.length&&xmlData[i]!=="|"&&xmlData[i]!==")"){i++}let notation=xmlData.substring(
startIndex2,i);notation=notation.trim();if(!validateEntityName(notation,{xmlVersion:this.xmlVersion})){throw new Error(`Invalid notation name: "${notation}"`)}allowedNotations.push(notation);if(xmlData[i]===
"|"){i++;i=skipWhitespace(xmlData,i)}}if(xmlData[i]!==")"){throw new Error("Unterminated list of notations")}i++;attributeType+=" ("+allowedNotations.join("|")+")"}else{const startIndex2=i;while(i<xmlData.
length&&!/\s/.test(xmlData[i])){i++}attributeType+=xmlData.substring(startIndex2,i);const validTypes=["CDATA","ID","IDREF","IDREFS","ENTITY","ENTITIES","NMTOKEN","NMTOKENS"];if(!this.suppressValidationErr&&
!validTypes.includes(attributeType.toUpperCase())){throw new Error(`Invalid attribute type: "${attributeType}"`)}}i=skipWhitespace(xmlData,i);let defaultValue="";if(xmlData.substring(i,i+8).toUpperCase()===
"#REQUIRED"){defaultValue="#REQUIRED";i+=8}else if(xmlData.substring(i,i+7).toUpperCase()==="#IMPLIED"){defaultValue="#IMPLIED";i+=7}else{[i,defaultValue]=this.readIdentifierVal(xmlData,i,"ATTLIST")}return{
elementName,attributeName,attributeType,defaultValue,index:i}}}const skipWhitespace=(data,index)=>{while(index<data.length&&/\s/.test(data[index])){index++}return index};function hasSeq(data,seq,i){for(let j=0;j<
seq.length;j++){if(seq[j]!==data[i+j+1])return false}return true}function validateEntityName(name,xmlVersion){if((0,src.fG)(name,{xmlVersion}))return name;else throw new Error(`Invalid entity name ${name}`)}
;const SCRIPT_ZEROS=[48,1632,1776,2406,2534,2662,2790,2918,3046,3174,3302,3430,3558,3664,3792,3872,4160,4240,6112,6160,6470,6608,6784,6800,6992,7088,7232,7248,65296,120782,120792,120802,120812,120822,
66720,68912,69734,69872,69942,70096,70384,70736,70864,71248,71360,71472,71904,72016,72688,72784,73040,73120,73552,92768,92864,93008,123200,123632,124144,125264,130032];const NOT_DIGIT=255;const HIGH_MAP=new Map;
const LOW_MAX=65535;const LOW_MIN=1632;const TABLE_OFFSET=LOW_MIN;const TABLE_SIZE=LOW_MAX-LOW_MIN+1;const TABLE=new Uint8Array(TABLE_SIZE).fill(NOT_DIGIT);for(const zero of SCRIPT_ZEROS){for(let d=0;d<
10;d++){const cp=zero+d;if(cp<=LOW_MAX){TABLE[cp-TABLE_OFFSET]=d}else{HIGH_MAP.set(cp,d)}}};const CHAR_0=48;const CHAR_9=57;const CHAR_MINUS=45;const MINUS_SET=new Set([8722,65293,65123]);function anynum(str){
if(typeof str!=="string")return str;const len=str.length;if(len===0)return str;let firstHit=-1;for(let i=0;i<len;i++){const cc=str.charCodeAt(i);if(cc>=CHAR_0&&cc<=CHAR_9||cc===CHAR_MINUS)continue;if(cc<
TABLE_OFFSET){if(MINUS_SET.has(cc)){firstHit=i;break}continue}if(cc>=55296&&cc<=56319){if(i+1<len){const low=str.charCodeAt(i+1);if(low>=56320&&low<=57343){const cp=65536+(cc-55296<<10)+(low-56320);if(HIGH_MAP.
has(cp)){firstHit=i;break}}}continue}if(TABLE[cc-TABLE_OFFSET]!==NOT_DIGIT||MINUS_SET.has(cc)){firstHit=i;break}}if(firstHit===-1)return str;const chars=[];if(firstHit>0)chars.push(str.slice(0,firstHit));
for(let i=firstHit;i<len;i++){const cc=str.charCodeAt(i);if(cc>=CHAR_0&&cc<=CHAR_9||cc===CHAR_MINUS){chars.push(str[i]);continue}if(cc<TABLE_OFFSET){chars.push(MINUS_SET.has(cc)?"-":str[i]);continue}if(cc>=
55296&&cc<=56319){if(i+1<len){const low=str.charCodeAt(i+1);if(low>=56320&&low<=57343){const cp=65536+(cc-55296<<10)+(low-56320);const d2=HIGH_MAP.get(cp);if(d2!==void 0){chars.push(String.fromCharCode(
d2+48));i++;continue}}}chars.push(str[i]);continue}if(MINUS_SET.has(cc)){chars.push("-");continue}const d=TABLE[cc-TABLE_OFFSET];chars.push(d!==NOT_DIGIT?String.fromCharCode(d+48):str[i])}return chars.
join("")}var anynum_anynum=anynum;;const hexRegex=/^[-+]?0x[a-fA-F0-9]+$/;const binRegex=/^0b[01]+$/;const octRegex=/^0o[0-7]+$/;const numRegex=/^([\-\+])?(0*)([0-9]*(\.[0-9]*)?)$/;const consider={hex:true,
binary:false,octal:false,leadingZeros:true,decimalPoint:".",eNotation:true,infinity:"original",unicode:false};function toNumber(str,options={}){options=Object.assign({},consider,options);if(!str||typeof str!==
"string")return str;let trimmedStr=str.trim();if(trimmedStr.length===0)return str;else if(options.skipLike!==void 0&&options.skipLike.test(trimmedStr))return str;else if(trimmedStr==="0")return 0;if(options.
unicode){trimmedStr=anynum_anynum(trimmedStr);if(trimmedStr==="0")return 0}if(options.hex&&hexRegex.test(trimmedStr)){return parse_int(trimmedStr,16)}else if(options.binary&&binRegex.test(trimmedStr)){
return parse_int(trimmedStr,2)}else if(options.octal&&octRegex.test(trimmedStr)){return parse_int(trimmedStr,8)}else if(!isFinite(trimmedStr)){const num=Number(trimmedStr);if(Number.isNaN(num))return str;
return handleInfinity(str,num,options)}else if(trimmedStr.includes("e")||trimmedStr.includes("E")){return resolveEnotation(str,trimmedStr,options)}else{const match=numRegex.exec(trimmedStr);if(match){
const sign=match[1]||"";const leadingZeros=match[2];let numTrimmedByZeros=trimZeros(match[3]);const decimalAdjacentToLeadingZeros=sign?trimmedStr[leadingZeros.length+1]===".":trimmedStr[leadingZeros.length]===
".";if(!options.leadingZeros&&(leadingZeros.length>1||leadingZeros.length===1&&!decimalAdjacentToLeadingZeros)){return str}else{const num=Number(trimmedStr);const parsedStr=String(num);if(num===0)return num;
if(parsedStr.search(/[eE]/)!==-1){if(options.eNotation)return num;else return str}else if(trimmedStr.indexOf(".")!==-1){if(parsedStr==="0")return num;else if(parsedStr===numTrimmedByZeros)return num;else if(parsedStr===
`${sign}${numTrimmedByZeros}`)return num;else return str}let n=leadingZeros?numTrimmedByZeros:trimmedStr;if(leadingZeros){return n===parsedStr||sign+n===parsedStr?num:str}else{return n===parsedStr||n===
sign+parsedStr?num:str}}}else{return str}}}const eNotationRegx=/^([-+])?(0*)(\d*(\.\d*)?[eE][-\+]?\d+)$/;function resolveEnotation(str,trimmedStr,options){if(!options.eNotation)return str;const notation=trimmedStr.
match(eNotationRegx);if(notation){let sign=notation[1]||"";const eChar=notation[3].indexOf("e")===-1?"E":"e";const leadingZeros=notation[2];const eAdjacentToLeadingZeros=sign?trimmedStr[leadingZeros.length+
1]===eChar:trimmedStr[leadingZeros.length]===eChar;if(leadingZeros.length>1&&eAdjacentToLeadingZeros)return str;else if(leadingZeros.length===1&&(notation[3].startsWith(`.${eChar}`)||notation[3][0]===
eChar)){return Number(trimmedStr)}else if(leadingZeros.length>0){if(options.leadingZeros&&!eAdjacentToLeadingZeros){return Number(trimmedStr)}else return str}else{return Number(trimmedStr)}}else{return str}}
function trimZeros(numStr){if(numStr&&numStr.indexOf(".")!==-1){let end=numStr.length;while(end>0&&numStr.charCodeAt(end-1)===48)end--;numStr=numStr.slice(0,end);if(numStr===".")numStr="0";else if(numStr[0]===
".")numStr="0"+numStr;else if(numStr[numStr.length-1]===".")numStr=numStr.substring(0,numStr.length-1);return numStr}return numStr}function parse_int(numStr,base){const str=numStr.trim();if(base===2||
base===8)numStr=str.substring(2);if(parseInt)return parseInt(numStr,base);else if(Number.parseInt)return Number.parseInt(numStr,base);else if(window&&window.parseInt)return window.parseInt(numStr,base);else
throw new Error("parseInt, Number.parseInt, window.parseInt are not supported")}function handleInfinity(str,num,options){const isPositive=num===Infinity;switch(options.infinity.toLowerCase()){case"nul\
l":return null;case"infinity":return num;case"string":return isPositive?"Infinity":"-Infinity";case"original":default:return str}};function getIgnoreAttributesFn(ignoreAttributes){if(typeof ignoreAttributes===
"function"){return ignoreAttributes}if(Array.isArray(ignoreAttributes)){return attrName=>{for(const pattern of ignoreAttributes){if(typeof pattern==="string"&&attrName===pattern){return true}if(pattern instanceof
RegExp&&pattern.test(attrName)){return true}}}}return()=>false}var Matcher=__nccwpck_require__2(48257);var Expression=__nccwpck_require__2(53945);;class ExpressionSet{constructor(){this._byDepthAndTag=
new Map;this._wildcardByDepth=new Map;this._deepWildcards=[];this._deepByTerminalTag=new Map;this._patterns=new Set;this._sealed=false}add(expression){if(this._sealed){throw new TypeError("ExpressionS\
et is sealed. Create a new ExpressionSet to add more expressions.")}if(this._patterns.has(expression.pattern))return this;this._patterns.add(expression.pattern);if(expression.hasDeepWildcard()){const lastSeg2=expression.
segments[expression.segments.length-1];if(lastSeg2&&lastSeg2.type!=="deep-wildcard"&&lastSeg2.tag!=="*"){const tag2=lastSeg2.tag;if(!this._deepByTerminalTag.has(tag2))this._deepByTerminalTag.set(tag2,
[]);this._deepByTerminalTag.get(tag2).push(expression)}else{this._deepWildcards.push(expression)}return this}const depth=expression.length;const lastSeg=expression.segments[expression.segments.length-
1];const tag=lastSeg?.tag;if(!tag||tag==="*"){if(!this._wildcardByDepth.has(depth))this._wildcardByDepth.set(depth,[]);this._wildcardByDepth.get(depth).push(expression)}else{const key=`${depth}:${tag}`;
if(!this._byDepthAndTag.has(key))this._byDepthAndTag.set(key,[]);this._byDepthAndTag.get(key).push(expression)}return this}addAll(expressions){for(const expr of expressions)this.add(expr);return this}has(expression){
return this._patterns.has(expression.pattern)}get size(){return this._patterns.size}seal(){this._sealed=true;return this}get isSealed(){return this._sealed}matchesAny(matcher){return this.findMatch(matcher)!==
null}findMatch(matcher){const depth=matcher.getDepth();const tag=matcher.getCurrentTag();const exactKey=`${depth}:${tag}`;const exactBucket=this._byDepthAndTag.get(exactKey);if(exactBucket){for(let i=0;i<
exactBucket.length;i++){if(matcher.matches(exactBucket[i]))return exactBucket[i]}}const wildcardBucket=this._wildcardByDepth.get(depth);if(wildcardBucket){for(let i=0;i<wildcardBucket.length;i++){if(matcher.
matches(wildcardBucket[i]))return wildcardBucket[i]}}const deepBucket=this._deepByTerminalTag.get(tag);if(deepBucket){for(let i=0;i<deepBucket.length;i++){if(matcher.matches(deepBucket[i]))return deepBucket[i]}}
for(let i=0;i<this._deepWildcards.length;i++){if(matcher.matches(this._deepWildcards[i]))return this._deepWildcards[i]}return null}};const BASIC_LATIN={amp:"&",AMP:"&",lt:"<",LT:"<",gt:">",GT:">",quot:'\
"',QUOT:'"',apos:"'",lsquo:"\u2018",rsquo:"\u2019",ldquo:"\u201C",rdquo:"\u201D",lsquor:"\u201A",rsquor:"\u2019",ldquor:"\u201E",bdquo:"\u201E",comma:",",period:".",colon:":",semi:";",excl:"!",quest:"\
?",num:"#",dollar:"$",percent:"%",ast:"*",commat:"@",lowbar:"_",verbar:"|",vert:"|",sol:"/",bsol:"\\",lbrace:"{",rbrace:"}",lbrack:"[",rbrack:"]",lpar:"(",rpar:")",nbsp:"\xA0",iexcl:"\xA1",cent:"\xA2",
pound:"\xA3",curren:"\xA4",yen:"\xA5",brvbar:"\xA6",sect:"\xA7",uml:"\xA8",copy:"\xA9",COPY:"\xA9",ordf:"\xAA",laquo:"\xAB",not:"\xAC",shy:"\xAD",reg:"\xAE",REG:"\xAE",macr:"\xAF",deg:"\xB0",plusmn:"\xB1",
sup2:"\xB2",sup3:"\xB3",acute:"\xB4",micro:"\xB5",para:"\xB6",middot:"\xB7",cedil:"\xB8",sup1:"\xB9",ordm:"\xBA",raquo:"\xBB",frac14:"\xBC",frac12:"\xBD",half:"\xBD",frac34:"\xBE",iquest:"\xBF",times:"\
\xD7",div:"\xF7",divide:"\xF7"};const LATIN_ACCENTS={Agrave:"\xC0",agrave:"\xE0",Aacute:"\xC1",aacute:"\xE1",Acirc:"\xC2",acirc:"\xE2",Atilde:"\xC3",atilde:"\xE3",Auml:"\xC4",auml:"\xE4",Aring:"\xC5",
aring:"\xE5",AElig:"\xC6",aelig:"\xE6",Ccedil:"\xC7",ccedil:"\xE7",Egrave:"\xC8",egrave:"\xE8",Eacute:"\xC9",eacute:"\xE9",Ecirc:"\xCA",ecirc:"\xEA",Euml:"\xCB",euml:"\xEB",Igrave:"\xCC",igrave:"\xEC",
Iacute:"\xCD",iacute:"\xED",Icirc:"\xCE",icirc:"\xEE",Iuml:"\xCF",iuml:"\xEF",ETH:"\xD0",eth:"\xF0",Ntilde:"\xD1",ntilde:"\xF1",Ograve:"\xD2",ograve:"\xF2",Oacute:"\xD3",oacute:"\xF3",Ocirc:"\xD4",ocirc:"\
\xF4",Otilde:"\xD5",otilde:"\xF5",Ouml:"\xD6",ouml:"\xF6",Oslash:"\xD8",oslash:"\xF8",Ugrave:"\xD9",ugrave:"\xF9",Uacute:"\xDA",uacute:"\xFA",Ucirc:"\xDB",ucirc:"\xFB",Uuml:"\xDC",uuml:"\xFC",Yacute:"\
\xDD",yacute:"\xFD",THORN:"\xDE",thorn:"\xFE",szlig:"\xDF",yuml:"\xFF",Yuml:"\u0178"};const LATIN_EXTENDED={Amacr:"\u0100",amacr:"\u0101",Abreve:"\u0102",abreve:"\u0103",Aogon:"\u0104",aogon:"\u0105",
Cacute:"\u0106",cacute:"\u0107",Ccirc:"\u0108",ccirc:"\u0109",Cdot:"\u010A",cdot:"\u010B",Ccaron:"\u010C",ccaron:"\u010D",Dcaron:"\u010E",dcaron:"\u010F",Dstrok:"\u0110",dstrok:"\u0111",Emacr:"\u0112",
emacr:"\u0113",Ecaron:"\u011A",ecaron:"\u011B",Edot:"\u0116",edot:"\u0117",Eogon:"\u0118",eogon:"\u0119",Gcirc:"\u011C",gcirc:"\u011D",Gbreve:"\u011E",gbreve:"\u011F",Gdot:"\u0120",gdot:"\u0121",Gcedil:"\
\u0122",Hcirc:"\u0124",hcirc:"\u0125",Hstrok:"\u0126",hstrok:"\u0127",Itilde:"\u0128",itilde:"\u0129",Imacr:"\u012A",imacr:"\u012B",Iogon:"\u012E",iogon:"\u012F",Idot:"\u0130",IJlig:"\u0132",ijlig:"\u0133",
Jcirc:"\u0134",jcirc:"\u0135",Kcedil:"\u0136",kcedil:"\u0137",kgreen:"\u0138",Lacute:"\u0139",lacute:"\u013A",Lcedil:"\u013B",lcedil:"\u013C",Lcaron:"\u013D",lcaron:"\u013E",Lmidot:"\u013F",lmidot:"\u0140",
Lstrok:"\u0141",lstrok:"\u0142",Nacute:"\u0143",nacute:"\u0144",Ncaron:"\u0147",ncaron:"\u0148",Ncedil:"\u0145",ncedil:"\u0146",ENG:"\u014A",eng:"\u014B",Omacr:"\u014C",omacr:"\u014D",Odblac:"\u0150",
odblac:"\u0151",OElig:"\u0152",oelig:"\u0153",Racute:"\u0154",racute:"\u0155",Rcaron:"\u0158",rcaron:"\u0159",Rcedil:"\u0156",rcedil:"\u0157",Sacute:"\u015A",sacute:"\u015B",Scirc:"\u015C",scirc:"\u015D",
Scedil:"\u015E",scedil:"\u015F",Scaron:"\u0160",scaron:"\u0161",Tcedil:"\u0162",tcedil:"\u0163",Tcaron:"\u0164",tcaron:"\u0165",Tstrok:"\u0166",tstrok:"\u0167",Utilde:"\u0168",utilde:"\u0169",Umacr:"\u016A",
umacr:"\u016B",Ubreve:"\u016C",ubreve:"\u016D",Uring:"\u016E",uring:"\u016F",Udblac:"\u0170",udblac:"\u0171",Uogon:"\u0172",uogon:"\u0173",Wcirc:"\u0174",wcirc:"\u0175",Ycirc:"\u0176",ycirc:"\u0177",Zacute:"\
\u0179",zacute:"\u017A",Zdot:"\u017B",zdot:"\u017C",Zcaron:"\u017D",zcaron:"\u017E"};const GREEK={Alpha:"\u0391",alpha:"\u03B1",Beta:"\u0392",beta:"\u03B2",Gamma:"\u0393",gamma:"\u03B3",Delta:"\u0394",
delta:"\u03B4",Epsilon:"\u0395",epsilon:"\u03B5",epsiv:"\u03F5",varepsilon:"\u03F5",Zeta:"\u0396",zeta:"\u03B6",Eta:"\u0397",eta:"\u03B7",Theta:"\u0398",theta:"\u03B8",thetasym:"\u03D1",vartheta:"\u03D1",
Iota:"\u0399",iota:"\u03B9",Kappa:"\u039A",kappa:"\u03BA",kappav:"\u03F0",varkappa:"\u03F0",Lambda:"\u039B",lambda:"\u03BB",Mu:"\u039C",mu:"\u03BC",Nu:"\u039D",nu:"\u03BD",Xi:"\u039E",xi:"\u03BE",Omicron:"\
\u039F",omicron:"\u03BF",Pi:"\u03A0",pi:"\u03C0",piv:"\u03D6",varpi:"\u03D6",Rho:"\u03A1",rho:"\u03C1",rhov:"\u03F1",varrho:"\u03F1",Sigma:"\u03A3",sigma:"\u03C3",sigmaf:"\u03C2",sigmav:"\u03C2",varsigma:"\
\u03C2",Tau:"\u03A4",tau:"\u03C4",Upsilon:"\u03A5",upsilon:"\u03C5",upsi:"\u03C5",Upsi:"\u03D2",upsih:"\u03D2",Phi:"\u03A6",phi:"\u03C6",phiv:"\u03D5",varphi:"\u03D5",Chi:"\u03A7",chi:"\u03C7",Psi:"\u03A8",
psi:"\u03C8",Omega:"\u03A9",omega:"\u03C9",ohm:"\u03A9",Gammad:"\u03DC",gammad:"\u03DD",digamma:"\u03DD"};const CYRILLIC={Afr:"\u{1D504}",afr:"\u{1D51E}",Acy:"\u0410",acy:"\u0430",Bcy:"\u0411",bcy:"\u0431",
Vcy:"\u0412",vcy:"\u0432",Gcy:"\u0413",gcy:"\u0433",Dcy:"\u0414",dcy:"\u0434",IEcy:"\u0415",iecy:"\u0435",IOcy:"\u0401",iocy:"\u0451",ZHcy:"\u0416",zhcy:"\u0436",Zcy:"\u0417",zcy:"\u0437",Icy:"\u0418",
icy:"\u0438",Jcy:"\u0419",jcy:"\u0439",Kcy:"\u041A",kcy:"\u043A",Lcy:"\u041B",lcy:"\u043B",Mcy:"\u041C",mcy:"\u043C",Ncy:"\u041D",ncy:"\u043D",Ocy:"\u041E",ocy:"\u043E",Pcy:"\u041F",pcy:"\u043F",Rcy:"\
\u0420",rcy:"\u0440",Scy:"\u0421",scy:"\u0441",Tcy:"\u0422",tcy:"\u0442",Ucy:"\u0423",ucy:"\u0443",Fcy:"\u0424",fcy:"\u0444",KHcy:"\u0425",khcy:"\u0445",TScy:"\u0426",tscy:"\u0446",CHcy:"\u0427",chcy:"\
\u0447",SHcy:"\u0428",shcy:"\u0448",SHCHcy:"\u0429",shchcy:"\u0449",HARDcy:"\u042A",hardcy:"\u044A",Ycy:"\u042B",ycy:"\u044B",SOFTcy:"\u042C",softcy:"\u044C",Ecy:"\u042D",ecy:"\u044D",YUcy:"\u042E",yucy:"\
\u044E",YAcy:"\u042F",yacy:"\u044F",DJcy:"\u0402",djcy:"\u0452",GJcy:"\u0403",gjcy:"\u0453",Jukcy:"\u0404",jukcy:"\u0454",DScy:"\u0405",dscy:"\u0455",Iukcy:"\u0406",iukcy:"\u0456",YIcy:"\u0407",yicy:"\
\u0457",Jsercy:"\u0408",jsercy:"\u0458",LJcy:"\u0409",ljcy:"\u0459",NJcy:"\u040A",njcy:"\u045A",TSHcy:"\u040B",tshcy:"\u045B",KJcy:"\u040C",kjcy:"\u045C",Ubrcy:"\u040E",ubrcy:"\u045E",DZcy:"\u040F",dzcy:"\
\u045F"};const MATH={plus:"+",pm:"\xB1",times:"\xD7",div:"\xF7",divide:"\xF7",sdot:"\u22C5",star:"\u2606",starf:"\u2605",bigstar:"\u2605",lowast:"\u2217",ast:"*",midast:"*",compfn:"\u2218",smallcircle:"\
\u2218",bullet:"\u2022",bull:"\u2022",nbsp:"\xA0",hellip:"\u2026",mldr:"\u2026",prime:"\u2032",Prime:"\u2033",tprime:"\u2034",bprime:"\u2035",backprime:"\u2035",minus:"\u2212",minusd:"\u2238",dotminus:"\
\u2238",plusdo:"\u2214",dotplus:"\u2214",plusmn:"\xB1",minusplus:"\u2213",mnplus:"\u2213",mp:"\u2213",setminus:"\u2216",smallsetminus:"\u2216",Backslash:"\u2216",setmn:"\u2216",ssetmn:"\u2216",lowbar:"\
_",verbar:"|",vert:"|",VerticalLine:"|",colon:":",Colon:"\u2237",Proportion:"\u2237",ratio:"\u2236",equals:"=",ne:"\u2260",nequiv:"\u2262",equiv:"\u2261",Congruent:"\u2261",sim:"\u223C",thicksim:"\u223C",
thksim:"\u223C",sime:"\u2243",simeq:"\u2243",TildeEqual:"\u2243",asymp:"\u2248",approx:"\u2248",thickapprox:"\u2248",thkap:"\u2248",TildeTilde:"\u2248",ncong:"\u2247",cong:"\u2245",TildeFullEqual:"\u2245",
asympeq:"\u224D",CupCap:"\u224D",bump:"\u224E",Bumpeq:"\u224E",HumpDownHump:"\u224E",bumpe:"\u224F",bumpeq:"\u224F",HumpEqual:"\u224F",le:"\u2264",LessEqual:"\u2264",ge:"\u2265",GreaterEqual:"\u2265",
lesseqgtr:"\u22DA",lesseqqgtr:"\u2A8B",greater:">",less:"<"};const MATH_ADVANCED={alefsym:"\u2135",aleph:"\u2135",beth:"\u2136",gimel:"\u2137",daleth:"\u2138",forall:"\u2200",ForAll:"\u2200",part:"\u2202",
PartialD:"\u2202",exist:"\u2203",Exists:"\u2203",nexist:"\u2204",nexists:"\u2204",empty:"\u2205",emptyset:"\u2205",emptyv:"\u2205",varnothing:"\u2205",nabla:"\u2207",Del:"\u2207",isin:"\u2208",isinv:"\
\u2208",in:"\u2208",Element:"\u2208",notin:"\u2209",notinva:"\u2209",ni:"\u220B",niv:"\u220B",SuchThat:"\u220B",ReverseElement:"\u220B",notni:"\u220C",notniva:"\u220C",prod:"\u220F",Product:"\u220F",coprod:"\
\u2210",Coproduct:"\u2210",sum:"\u2211",Sum:"\u2211",minus:"\u2212",mp:"\u2213",plusdo:"\u2214",dotplus:"\u2214",setminus:"\u2216",lowast:"\u2217",radic:"\u221A",Sqrt:"\u221A",prop:"\u221D",propto:"\u221D",
Proportional:"\u221D",varpropto:"\u221D",infin:"\u221E",infintie:"\u29DD",ang:"\u2220",angle:"\u2220",angmsd:"\u2221",measuredangle:"\u2221",angsph:"\u2222",mid:"\u2223",VerticalBar:"\u2223",nmid:"\u2224",
nsmid:"\u2224",npar:"\u2226",parallel:"\u2225",spar:"\u2225",nparallel:"\u2226",nspar:"\u2226",and:"\u2227",wedge:"\u2227",or:"\u2228",vee:"\u2228",cap:"\u2229",cup:"\u222A",int:"\u222B",Integral:"\u222B",
conint:"\u222E",ContourIntegral:"\u222E",Conint:"\u222F",DoubleContourIntegral:"\u222F",Cconint:"\u2230",there4:"\u2234",therefore:"\u2234",Therefore:"\u2234",becaus:"\u2235",because:"\u2235",Because:"\
\u2235",ratio:"\u2236",Proportion:"\u2237",minusd:"\u2238",dotminus:"\u2238",mDDot:"\u223A",homtht:"\u223B",sim:"\u223C",bsimg:"\u223D",backsim:"\u223D",ac:"\u223E",mstpos:"\u223E",acd:"\u223F",VerticalTilde:"\
\u2240",wr:"\u2240",wreath:"\u2240",nsime:"\u2244",nsimeq:"\u2244",ncong:"\u2247",simne:"\u2246",ncongdot:"\u2A6D\u0338",ngsim:"\u2275",nsim:"\u2241",napprox:"\u2249",nap:"\u2249",ngeq:"\u2271",nge:"\u2271",
nleq:"\u2270",nle:"\u2270",ngtr:"\u226F",ngt:"\u226F",nless:"\u226E",nlt:"\u226E",nprec:"\u2280",npr:"\u2280",nsucc:"\u2281",nsc:"\u2281"};const ARROWS={larr:"\u2190",leftarrow:"\u2190",LeftArrow:"\u2190",
uarr:"\u2191",uparrow:"\u2191",UpArrow:"\u2191",rarr:"\u2192",rightarrow:"\u2192",RightArrow:"\u2192",darr:"\u2193",downarrow:"\u2193",DownArrow:"\u2193",harr:"\u2194",leftrightarrow:"\u2194",LeftRightArrow:"\
\u2194",varr:"\u2195",updownarrow:"\u2195",UpDownArrow:"\u2195",nwarr:"\u2196",nwarrow:"\u2196",UpperLeftArrow:"\u2196",nearr:"\u2197",nearrow:"\u2197",UpperRightArrow:"\u2197",searr:"\u2198",searrow:"\
\u2198",LowerRightArrow:"\u2198",swarr:"\u2199",swarrow:"\u2199",LowerLeftArrow:"\u2199",lArr:"\u21D0",Leftarrow:"\u21D0",uArr:"\u21D1",Uparrow:"\u21D1",rArr:"\u21D2",Rightarrow:"\u21D2",dArr:"\u21D3",
Downarrow:"\u21D3",hArr:"\u21D4",Leftrightarrow:"\u21D4",iff:"\u21D4",vArr:"\u21D5",Updownarrow:"\u21D5",lAarr:"\u21DA",Lleftarrow:"\u21DA",rAarr:"\u21DB",Rrightarrow:"\u21DB",lrarr:"\u21C6",leftrightarrows:"\
\u21C6",rlarr:"\u21C4",rightleftarrows:"\u21C4",lrhar:"\u21CB",leftrightharpoons:"\u21CB",ReverseEquilibrium:"\u21CB",rlhar:"\u21CC",rightleftharpoons:"\u21CC",Equilibrium:"\u21CC",udarr:"\u21C5",UpArrowDownArrow:"\
\u21C5",duarr:"\u21F5",DownArrowUpArrow:"\u21F5",llarr:"\u21C7",leftleftarrows:"\u21C7",rrarr:"\u21C9",rightrightarrows:"\u21C9",ddarr:"\u21CA",downdownarrows:"\u21CA",har:"\u21BD",lhard:"\u21BD",leftharpoondown:"\
\u21BD",lharu:"\u21BC",leftharpoonup:"\u21BC",rhard:"\u21C1",rightharpoondown:"\u21C1",rharu:"\u21C0",rightharpoonup:"\u21C0",lsh:"\u21B0",Lsh:"\u21B0",rsh:"\u21B1",Rsh:"\u21B1",ldsh:"\u21B2",rdsh:"\u21B3",
hookleftarrow:"\u21A9",hookrightarrow:"\u21AA",mapstoleft:"\u21A4",mapstoup:"\u21A5",map:"\u21A6",mapsto:"\u21A6",mapstodown:"\u21A7",crarr:"\u21B5",nleftarrow:"\u219A",nleftrightarrow:"\u21AE",nrightarrow:"\
\u219B",nrarr:"\u219B",larrtl:"\u21A2",rarrtl:"\u21A3",leftarrowtail:"\u21A2",rightarrowtail:"\u21A3",twoheadleftarrow:"\u219E",twoheadrightarrow:"\u21A0",Larr:"\u219E",Rarr:"\u21A0",larrhk:"\u21A9",rarrhk:"\
\u21AA",larrlp:"\u21AB",looparrowleft:"\u21AB",rarrlp:"\u21AC",looparrowright:"\u21AC",harrw:"\u21AD",leftrightsquigarrow:"\u21AD",nrarrw:"\u219D\u0338",rarrw:"\u219D",rightsquigarrow:"\u219D",larrbfs:"\
\u291F",rarrbfs:"\u2920",nvHarr:"\u2904",nvlArr:"\u2902",nvrArr:"\u2903",larrfs:"\u291D",rarrfs:"\u291E",Map:"\u2905",larrsim:"\u2973",rarrsim:"\u2974",harrcir:"\u2948",Uarrocir:"\u2949",lurdshar:"\u294A",
ldrdhar:"\u2967",ldrushar:"\u294B",rdldhar:"\u2969",lrhard:"\u296D",uharr:"\u21BE",uharl:"\u21BF",dharr:"\u21C2",dharl:"\u21C3",Uarr:"\u219F",Darr:"\u21A1",zigrarr:"\u21DD",nwArr:"\u21D6",neArr:"\u21D7",
seArr:"\u21D8",swArr:"\u21D9",nharr:"\u21AE",nhArr:"\u21CE",nlarr:"\u219A",nlArr:"\u21CD",nrArr:"\u21CF",larrb:"\u21E4",LeftArrowBar:"\u21E4",rarrb:"\u21E5",RightArrowBar:"\u21E5"};const SHAPES={square:"\
\u25A1",Square:"\u25A1",squ:"\u25A1",squf:"\u25AA",squarf:"\u25AA",blacksquar:"\u25AA",blacksquare:"\u25AA",FilledVerySmallSquare:"\u25AA",blk34:"\u2593",blk12:"\u2592",blk14:"\u2591",block:"\u2588",srect:"\
\u25AD",rect:"\u25AD",sdot:"\u22C5",sdotb:"\u22A1",dotsquare:"\u22A1",triangle:"\u25B5",tri:"\u25B5",trine:"\u25B5",utri:"\u25B5",triangledown:"\u25BF",dtri:"\u25BF",tridown:"\u25BF",triangleleft:"\u25C3",
ltri:"\u25C3",triangleright:"\u25B9",rtri:"\u25B9",blacktriangle:"\u25B4",utrif:"\u25B4",blacktriangledown:"\u25BE",dtrif:"\u25BE",blacktriangleleft:"\u25C2",ltrif:"\u25C2",blacktriangleright:"\u25B8",
rtrif:"\u25B8",loz:"\u25CA",lozenge:"\u25CA",blacklozenge:"\u29EB",lozf:"\u29EB",bigcirc:"\u25EF",xcirc:"\u25EF",circ:"\u02C6",Circle:"\u25CB",cir:"\u25CB",o:"\u25CB",bullet:"\u2022",bull:"\u2022",hellip:"\
\u2026",mldr:"\u2026",nldr:"\u2025",boxh:"\u2500",HorizontalLine:"\u2500",boxv:"\u2502",boxdr:"\u250C",boxdl:"\u2510",boxur:"\u2514",boxul:"\u2518",boxvr:"\u251C",boxvl:"\u2524",boxhd:"\u252C",boxhu:"\
\u2534",boxvh:"\u253C",boxH:"\u2550",boxV:"\u2551",boxdR:"\u2552",boxDr:"\u2553",boxDR:"\u2554",boxDl:"\u2555",boxdL:"\u2556",boxDL:"\u2557",boxuR:"\u2558",boxUr:"\u2559",boxUR:"\u255A",boxUl:"\u255C",
boxuL:"\u255B",boxUL:"\u255D",boxvR:"\u255E",boxVr:"\u255F",boxVR:"\u2560",boxVl:"\u2562",boxvL:"\u2561",boxVL:"\u2563",boxHd:"\u2564",boxhD:"\u2565",boxHD:"\u2566",boxHu:"\u2567",boxhU:"\u2568",boxHU:"\
\u2569",boxvH:"\u256A",boxVh:"\u256B",boxVH:"\u256C"};const PUNCTUATION={excl:"!",iexcl:"\xA1",brvbar:"\xA6",sect:"\xA7",uml:"\xA8",copy:"\xA9",ordf:"\xAA",laquo:"\xAB",not:"\xAC",shy:"\xAD",reg:"\xAE",
macr:"\xAF",deg:"\xB0",plusmn:"\xB1",sup2:"\xB2",sup3:"\xB3",acute:"\xB4",micro:"\xB5",para:"\xB6",middot:"\xB7",cedil:"\xB8",sup1:"\xB9",ordm:"\xBA",raquo:"\xBB",frac14:"\xBC",frac12:"\xBD",frac34:"\xBE",
iquest:"\xBF",nbsp:"\xA0",comma:",",period:".",colon:":",semi:";",vert:"|",Verbar:"\u2016",verbar:"|",dblac:"\u02DD",circ:"\u02C6",caron:"\u02C7",breve:"\u02D8",dot:"\u02D9",ring:"\u02DA",ogon:"\u02DB",
tilde:"\u02DC",DiacriticalGrave:"`",DiacriticalAcute:"\xB4",DiacriticalTilde:"\u02DC",DiacriticalDot:"\u02D9",DiacriticalDoubleAcute:"\u02DD",grave:"`"};const CURRENCY={cent:"\xA2",pound:"\xA3",curren:"\
\xA4",yen:"\xA5",euro:"\u20AC",dollar:"$",fnof:"\u0192",inr:"\u20B9",af:"\u060B",birr:"\u1265\u122D",peso:"\u20B1",rub:"\u20BD",won:"\u20A9",yuan:"\xA5",cedil:"\xB8"};const FRACTIONS={frac12:"\xBD",half:"\
\xBD",frac13:"\u2153",frac14:"\xBC",frac15:"\u2155",frac16:"\u2159",frac18:"\u215B",frac23:"\u2154",frac25:"\u2156",frac34:"\xBE",frac35:"\u2157",frac38:"\u215C",frac45:"\u2158",frac56:"\u215A",frac58:"\
\u215D",frac78:"\u215E",frasl:"\u2044"};const MISC_SYMBOLS={trade:"\u2122",TRADE:"\u2122",telrec:"\u2315",target:"\u2316",ulcorn:"\u231C",ulcorner:"\u231C",urcorn:"\u231D",urcorner:"\u231D",dlcorn:"\u231E",
llcorner:"\u231E",drcorn:"\u231F",lrcorner:"\u231F",intercal:"\u22BA",intcal:"\u22BA",oplus:"\u2295",CirclePlus:"\u2295",ominus:"\u2296",CircleMinus:"\u2296",otimes:"\u2297",CircleTimes:"\u2297",osol:"\
\u2298",odot:"\u2299",CircleDot:"\u2299",oast:"\u229B",circledast:"\u229B",odash:"\u229D",circleddash:"\u229D",ocirc:"\u229A",circledcirc:"\u229A",boxplus:"\u229E",plusb:"\u229E",boxminus:"\u229F",minusb:"\
\u229F",boxtimes:"\u22A0",timesb:"\u22A0",boxdot:"\u22A1",sdotb:"\u22A1",veebar:"\u22BB",vee:"\u2228",barvee:"\u22BD",and:"\u2227",wedge:"\u2227",Cap:"\u22D2",Cup:"\u22D3",Fork:"\u22D4",pitchfork:"\u22D4",
epar:"\u22D5",ltlarr:"\u2976",nvap:"\u224D\u20D2",nvsim:"\u223C\u20D2",nvge:"\u2265\u20D2",nvle:"\u2264\u20D2",nvlt:"<\u20D2",nvgt:">\u20D2",nvltrie:"\u22B4\u20D2",nvrtrie:"\u22B5\u20D2",Vdash:"\u22A9",
dashv:"\u22A3",vDash:"\u22A8",Vvdash:"\u22AA",nvdash:"\u22AC",nvDash:"\u22AD",nVdash:"\u22AE",nVDash:"\u22AF"};const XML={amp:"&",apos:"'",gt:">",lt:"<",quot:'"'};const COMMON_HTML={nbsp:"\xA0",copy:"\
\xA9",reg:"\xAE",trade:"\u2122",mdash:"\u2014",ndash:"\u2013",hellip:"\u2026",laquo:"\xAB",raquo:"\xBB",lsquo:"\u2018",rsquo:"\u2019",ldquo:"\u201C",rdquo:"\u201D",bull:"\u2022",para:"\xB6",sect:"\xA7",
deg:"\xB0",frac12:"\xBD",frac14:"\xBC",frac34:"\xBE"};const ENTITY_ACTION=Object.freeze({ALLOW:"allow",BLOCK:"block",THROW:"throw"});const SPECIAL_CHARS=new Set("!?\\\\/[]$%{}^&*()<>|+");function EntityDecoder_validateEntityName(name){
if(name[0]==="#"){throw new Error(`[EntityReplacer] Invalid character '#' in entity name: "${name}"`)}for(const ch of name){if(SPECIAL_CHARS.has(ch)){throw new Error(`[EntityReplacer] Invalid characte\
r '${ch}' in entity name: "${name}"`)}}return name}function mergeEntityMaps(...maps){const out=Object.create(null);for(const map of maps){if(!map)continue;for(const key of Object.keys(map)){const raw=map[key];
if(typeof raw==="string"){out[key]=raw}else if(raw&&typeof raw==="object"&&raw.val!==void 0){const val=raw.val;if(typeof val==="string"){out[key]=val}}}}return out}const LIMIT_TIER_EXTERNAL="external";
const LIMIT_TIER_BASE="base";const LIMIT_TIER_ALL="all";function parseLimitTiers(raw){if(!raw||raw===LIMIT_TIER_EXTERNAL)return new Set([LIMIT_TIER_EXTERNAL]);if(raw===LIMIT_TIER_ALL)return new Set([LIMIT_TIER_ALL]);
if(raw===LIMIT_TIER_BASE)return new Set([LIMIT_TIER_BASE]);if(Array.isArray(raw))return new Set(raw);return new Set([LIMIT_TIER_EXTERNAL])}const NCR_LEVEL=Object.freeze({allow:0,leave:1,remove:2,throw:3});
const XML10_ALLOWED_C0=new Set([9,10,13]);function parseNCRConfig(ncr){if(!ncr){return{xmlVersion:1,onLevel:NCR_LEVEL.allow,nullLevel:NCR_LEVEL.remove}}const xmlVersion=ncr.xmlVersion===1.1?1.1:1;const onLevel=NCR_LEVEL[ncr.
onNCR]??NCR_LEVEL.allow;const nullLevel=NCR_LEVEL[ncr.nullNCR]??NCR_LEVEL.remove;const clampedNull=Math.max(nullLevel,NCR_LEVEL.remove);return{xmlVersion,onLevel,nullLevel:clampedNull}}class EntityDecoder{constructor(options={}){
this._limit=options.limit||{};this._maxTotalExpansions=this._limit.maxTotalExpansions||0;this._maxExpandedLength=this._limit.maxExpandedLength||0;this._postCheck=typeof options.postCheck==="function"?
options.postCheck:r2=>r2;this._limitTiers=parseLimitTiers(this._limit.applyLimitsTo??LIMIT_TIER_EXTERNAL);this._numericAllowed=options.numericAllowed??true;this._baseMap=mergeEntityMaps(XML,options.namedEntities||
null);this._externalMap=Object.create(null);this._inputMap=Object.create(null);this._totalExpansions=0;this._expandedLength=0;this._removeSet=new Set(options.remove&&Array.isArray(options.remove)?options.
remove:[]);this._leaveSet=new Set(options.leave&&Array.isArray(options.leave)?options.leave:[]);const ncrCfg=parseNCRConfig(options.ncr);this._ncrXmlVersion=ncrCfg.xmlVersion;this._ncrOnLevel=ncrCfg.onLevel;
this._ncrNullLevel=ncrCfg.nullLevel;this._onExternalEntity=typeof options.onExternalEntity==="function"?options.onExternalEntity:null;this._onInputEntity=typeof options.onInputEntity==="function"?options.
onInputEntity:null}_applyRegistrationHook(hook,name,value,context){if(!hook)return true;const action=hook(name,value);if(action===ENTITY_ACTION.BLOCK)return false;if(action===ENTITY_ACTION.THROW){throw new Error(
`[EntityDecoder] Registration of ${context} entity "&${name};" was rejected by hook`)}return true}setExternalEntities(map){if(map){for(const key of Object.keys(map)){EntityDecoder_validateEntityName(key)}}
if(!this._onExternalEntity){this._externalMap=mergeEntityMaps(map);return}const flat=mergeEntityMaps(map);const filtered=Object.create(null);for(const[name,value]of Object.entries(flat)){if(this._applyRegistrationHook(
this._onExternalEntity,name,value,"external")){filtered[name]=value}}this._externalMap=filtered}addExternalEntity(key,value){EntityDecoder_validateEntityName(key);if(typeof value==="string"&&value.indexOf(
"&")===-1){if(this._applyRegistrationHook(this._onExternalEntity,key,value,"external")){this._externalMap[key]=value}}}addInputEntities(map){this._totalExpansions=0;this._expandedLength=0;if(!this._onInputEntity){
this._inputMap=mergeEntityMaps(map);return}const flat=mergeEntityMaps(map);const filtered=Object.create(null);for(const[name,value]of Object.entries(flat)){if(this._applyRegistrationHook(this._onInputEntity,
name,value,"input")){filtered[name]=value}}this._inputMap=filtered}reset(){this._inputMap=Object.create(null);this._totalExpansions=0;this._expandedLength=0;return this}setXmlVersion(version){this._ncrXmlVersion=
version===1.1?1.1:1}decode(str){if(typeof str!=="string"||str.length===0)return str;if(str.indexOf("&")===-1)return str;const original=str;const chunks=[];const len=str.length;let last=0;let i=0;const limitExpansions=this.
_maxTotalExpansions>0;const limitLength=this._maxExpandedLength>0;const checkLimits=limitExpansions||limitLength;while(i<len){if(str.charCodeAt(i)!==38){i++;continue}let j=i+1;while(j<len&&str.charCodeAt(
j)!==59&&j-i<=32)j++;if(j>=len||str.charCodeAt(j)!==59){i++;continue}const token=str.slice(i+1,j);if(token.length===0){i++;continue}let replacement;let tier;if(this._removeSet.has(token)){replacement=
"";if(tier===void 0){tier=LIMIT_TIER_EXTERNAL}}else if(this._leaveSet.has(token)){i++;continue}else if(token.charCodeAt(0)===35){const ncrResult=this._resolveNCR(token);if(ncrResult===void 0){i++;continue}
replacement=ncrResult;tier=LIMIT_TIER_BASE}else{const resolved=this._resolveName(token);replacement=resolved?.value;tier=resolved?.tier}if(replacement===void 0){i++;continue}if(i>last)chunks.push(str.
slice(last,i));chunks.push(replacement);last=j+1;i=last;if(checkLimits&&this._tierCounts(tier)){if(limitExpansions){this._totalExpansions++;if(this._totalExpansions>this._maxTotalExpansions){throw new Error(
`[EntityReplacer] Entity expansion count limit exceeded: ${this._totalExpansions} > ${this._maxTotalExpansions}`)}}if(limitLength){const delta=replacement.length-(token.length+2);if(delta>0){this._expandedLength+=
delta;if(this._expandedLength>this._maxExpandedLength){throw new Error(`[EntityReplacer] Expanded content length limit exceeded: ${this._expandedLength} > ${this._maxExpandedLength}`)}}}}}if(last<len)
chunks.push(str.slice(last));const result=chunks.length===0?str:chunks.join("");return this._postCheck(result,original)}_tierCounts(tier){if(this._limitTiers.has(LIMIT_TIER_ALL))return true;return this.
_limitTiers.has(tier)}_resolveName(name){if(name in this._inputMap)return{value:this._inputMap[name],tier:LIMIT_TIER_EXTERNAL};if(name in this._externalMap)return{value:this._externalMap[name],tier:LIMIT_TIER_EXTERNAL};
if(name in this._baseMap)return{value:this._baseMap[name],tier:LIMIT_TIER_BASE};return void 0}_classifyNCR(cp){if(cp===0)return this._ncrNullLevel;if(cp>=55296&&cp<=57343)return NCR_LEVEL.remove;if(this.
_ncrXmlVersion===1){if(cp>=1&&cp<=31&&!XML10_ALLOWED_C0.has(cp))return NCR_LEVEL.remove}return-1}_applyNCRAction(action,token,cp){switch(action){case NCR_LEVEL.allow:return String.fromCodePoint(cp);case NCR_LEVEL.
remove:return"";case NCR_LEVEL.leave:return void 0;case NCR_LEVEL.throw:throw new Error(`[EntityDecoder] Prohibited numeric character reference &${token}; (U+${cp.toString(16).toUpperCase().padStart(4,
"0")})`);default:return String.fromCodePoint(cp)}}_resolveNCR(token){const second=token.charCodeAt(1);let cp;if(second===120||second===88){cp=parseInt(token.slice(2),16)}else{cp=parseInt(token.slice(1),
10)}if(Number.isNaN(cp)||cp<0||cp>1114111)return void 0;const minimum=this._classifyNCR(cp);if(!this._numericAllowed&&minimum<NCR_LEVEL.remove)return void 0;const effective=minimum===-1?this._ncrOnLevel:
Math.max(this._ncrOnLevel,minimum);return this._applyNCRAction(effective,token,cp)}};const SQL_PATTERNS=[{id:"sql-block-comment-open",description:"SQL block comment open: /* ... */ \u2014 unusual in legiti\
mate user text",pattern:/\/\*/},{id:"sql-union-select",description:"UNION SELECT \u2014 most common SQL injection aggregation attack",pattern:/\bUNION\s{1,20}(?:ALL\s{1,20})?SELECT\b/i},{id:"sql-drop-\
table",description:"DROP TABLE \u2014 destructive DDL injection",pattern:/\bDROP\s{1,20}TABLE\b/i},{id:"sql-drop-database",description:"DROP DATABASE \u2014 destructive DDL injection",pattern:/\bDROP\s{1,20}DATABASE\b/i},
{id:"sql-insert-into",description:"INSERT INTO \u2014 data injection",pattern:/\bINSERT\s{1,20}INTO\b/i},{id:"sql-delete-from",description:"DELETE FROM \u2014 data deletion injection",pattern:/\bDELETE\s{1,20}FROM\b/i},
{id:"sql-update-set",description:"UPDATE ... SET \u2014 data modification injection",pattern:/\bUPDATE\b[\s\S]{1,60}\bSET\b/i},{id:"sql-exec-xp",description:"EXEC xp_ \u2014 MSSQL extended stored procedure\
 execution",pattern:/\bEXEC(?:UTE)?\s{1,20}xp_/i},{id:"sql-tautology-string",description:`Classic string tautology: ' OR '1'='1 or " OR "1"="1"`,pattern:/'\s{0,10}OR\s{0,10}'[^']{0,20}'\s*=\s*'[^']{0,20}/i},
{id:"sql-tautology-numeric",description:"Numeric tautology: OR 1=1",pattern:/\bOR\s{1,10}1\s*=\s*1\b/i},{id:"sql-always-true-zero",description:"Numeric tautology: OR 0=0",pattern:/\bOR\s{1,10}0\s*=\s*0\b/i},
{id:"sql-sleep-benchmark",description:"Time-based blind injection: SLEEP() or BENCHMARK()",pattern:/\b(?:SLEEP|BENCHMARK)\s*\(/i},{id:"sql-waitfor-delay",description:"MSSQL time-based blind injection:\
 WAITFOR DELAY",pattern:/\bWAITFOR\s{1,20}DELAY\b/i},{id:"sql-char-function",description:"CHAR() function \u2014 used to obfuscate injected strings",pattern:/\bCHAR\s*\(\s*\d{1,3}/i},{id:"sql-informat\
ion-schema",description:"INFORMATION_SCHEMA \u2014 reconnaissance query for table/column enumeration",pattern:/\bINFORMATION_SCHEMA\b/i}];var sql=SQL_PATTERNS;;const SQL_STRICT_EXTRA=[{id:"sql-line-co\
mment",description:"SQL line comment: -- followed by whitespace or end of string",pattern:/--(?:\s|$)/},{id:"sql-stacked-query",description:"Stacked queries: semicolon immediately followed by a SQL ke\
yword",pattern:/;\s{0,10}(?:SELECT|INSERT|UPDATE|DELETE|DROP|CREATE|ALTER|EXEC)\b/i},{id:"sql-hex-encoding",description:"Hex-encoded string injection: 0x41414141 style (MySQL)",pattern:/\b0x[0-9a-f]{4,}/i}];
const SQL_STRICT_PATTERNS=[...sql,...SQL_STRICT_EXTRA];var sql_strict=SQL_STRICT_PATTERNS;;const NAMED=Object.freeze({colon:":",Tab:"	",NewLine:"\n"});const ENTITY_RE=/&(?:#[xX]0*([0-9a-fA-F]{1,6});?|#0*([0-9]{1,7});?|([a-zA-Z][a-zA-Z0-9]{1,15});)/g;
function decodeEntities(input){if(input.indexOf("&")===-1)return input;return input.replace(ENTITY_RE,(match,hex,dec,name)=>{if(name!==void 0){return Object.prototype.hasOwnProperty.call(NAMED,name)?NAMED[name]:
match}const cp=hex!==void 0?parseInt(hex,16):parseInt(dec,10);if(!Number.isFinite(cp)||cp>1114111)return match;return String.fromCodePoint(cp)})};const HTML_PATTERNS=[{id:"html-script-open",description:"\
<script opening tag",pattern:/<script[\s>/]/i},{id:"html-script-close",description:"<\/script closing tag",pattern:/<\/script[\s>]/i},{id:"html-javascript-protocol",description:"javascript: URI scheme\
 (with optional whitespace/encoding)",pattern:/j[\t\n\r ]*a[\t\n\r ]*v[\t\n\r ]*a[\t\n\r ]*s[\t\n\r ]*c[\t\n\r ]*r[\t\n\r ]*i[\t\n\r ]*p[\t\n\r ]*t[\t\n\r ]*:/i},{id:"html-vbscript-protocol",description:"\
vbscript: URI scheme",pattern:/vbscript[\t\n\r ]*:/i},{id:"html-data-html",description:"data:text/html URI \u2014 can execute scripts in browsers",pattern:/data[\t\n\r ]*:[\t\n\r ]*text\/html/i},{id:"\
html-data-xhtml",description:"data:application/xhtml+xml URI",pattern:/data[\t\n\r ]*:[\t\n\r ]*application\/xhtml/i},{id:"html-data-svg",description:"data:image/svg+xml URI \u2014 can execute scripts",
pattern:/data[\t\n\r ]*:[\t\n\r ]*image\/svg\+xml/i},{id:"html-inline-event-handler",description:"Inline event handler attributes: onclick=, onerror=, onload=, etc.",pattern:/\bon\w{1,30}\s*=/i},{id:"\
html-entity-obfuscated-script",description:"HTML-entity-encoded <script (e.g. &#x3C;script or &lt;script)",pattern:/(?:&#x0*3[Cc];?|&#0*60;?|&lt;)\s*script/i},{id:"html-entity-obfuscated-javascript",description:'\
HTML-entity-encoded javascript: (partial \u2014 catches common &#106; or &#x6a; for "j")',pattern:/(?:&#x0*6[Aa];?|&#0*106;?)\s*(?:&#x0*61;?|a)[\s\S]{0,80}script\s*:/i},{id:"html-style-expression",description:"\
CSS expression() \u2014 IE-era code execution in style attributes",pattern:/style[\s\S]{0,20}expression\s*\(/i},{id:"html-object-embed",description:"<object or <embed tags that can load active content",
pattern:/<(?:object|embed)[\s>/]/i},{id:"html-base-tag",description:"<base href= \u2014 can hijack all relative URLs on a page",pattern:/<base[\s>]/i},{id:"html-meta-refresh",description:'<meta http-e\
quiv="refresh" \u2014 can redirect users',pattern:/<meta[\s\S]{0,40}http-equiv[\s\S]{0,20}refresh/i},{id:"html-srcdoc",description:"srcdoc= attribute on iframes \u2014 embeds HTML that can run scripts",
pattern:/srcdoc\s*=/i},{id:"html-iframe",description:"<iframe tag",pattern:/<iframe[\s>/]/i},{id:"html-form",description:"<form tag \u2014 can be used for phishing / credential harvesting injection",pattern:/<form[\s>/]/i}];
var html=HTML_PATTERNS;;const XML_PATTERNS=[{id:"xml-cdata-injection",description:"CDATA section injection: <![CDATA[ breaks out of text node context",pattern:/<!\[CDATA\[/i},{id:"xml-cdata-close",description:"\
CDATA close sequence: ]]> can terminate an enclosing CDATA section",pattern:/\]\]>/},{id:"xml-processing-instruction",description:"XML processing instruction: <?xml-stylesheet or <?php etc.",pattern:/<\?(?:xml[\- ]|php|asp)/i},
{id:"xml-doctype-injection",description:"DOCTYPE declaration embedded in content \u2014 can define entities",pattern:/<!DOCTYPE(?:[\s[]|$)/i},{id:"xml-entity-system",description:"SYSTEM keyword \u2014 used\
 in external entity declarations (XXE)",pattern:/\bSYSTEM\s+["']/i},{id:"xml-entity-public",description:"PUBLIC keyword \u2014 used in external entity declarations (XXE)",pattern:/\bPUBLIC\s+["']/i},{
id:"xml-entity-declaration",description:"<!ENTITY declaration \u2014 defines entities, potential XXE or entity expansion",pattern:/<!ENTITY[\s%]/i},{id:"xml-billion-laughs",description:"Entity referen\
ce chaining / billion laughs: repeated &eX; style references",pattern:/(?:&\w{1,20};){3,}/},{id:"xml-namespace-confusion",description:"xmlns: attribute injection \u2014 can redefine namespaces to confuse p\
arsers",pattern:/\bxmlns(?::\w{1,40})?\s*=/i},{id:"xml-comment-injection",description:"<!-- comment injection \u2014 can hide content from some parsers",pattern:/<!--/},{id:"xml-comment-close",description:"\
--> closes an enclosing XML comment",pattern:/-->/},{id:"xml-pi-close",description:"?> closes an enclosing processing instruction",pattern:/\?>/}];var xml=XML_PATTERNS;;const SVG_PATTERNS=[{id:"svg-sc\
ript-element",description:"<script element inside SVG executes JavaScript",pattern:/<script[\s>/]/i},{id:"svg-xlink-href-javascript",description:"xlink:href with javascript: \u2014 classic SVG XSS via <a> \
or <use>",pattern:/xlink\s*:\s*href\s*=\s*["']?\s*javascript\s*:/i},{id:"svg-href-javascript",description:"href= with javascript: in SVG context (<a>, <animate>, etc.)",pattern:/href\s*=\s*["']?\s*javascript\s*:/i},
{id:"svg-foreignobject",description:"<foreignObject embeds HTML inside SVG \u2014 can execute scripts",pattern:/<foreignObject[\s>/]/i},{id:"svg-use-external",description:"<use xlink:href or href poin\
ting to external resource (non-fragment URL)",pattern:/<use[\s\S]{0,60}(?:xlink\s*:\s*)?href\s*=\s*(?:["'][^#]|[^"'#\s>])/i},{id:"svg-animate-href",description:'<animate attributeName="href" \u2014 can dyn\
amically change href to javascript:',pattern:/<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*href["']/i},{id:"svg-animate-xlinkhref",description:'<animate attributeName="xlink:href"',pattern:/<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*xlink\s*:\s*href["']/i},
{id:"svg-set-javascript",description:'<set to="javascript:..." \u2014 sets an attribute to a javascript: URI',pattern:/<set[\s\S]{0,80}to\s*=\s*["']?\s*javascript\s*:/i},{id:"svg-event-handler",description:"\
SVG-specific event handler attributes: onload=, onerror=, onactivate=, etc.",pattern:/\bon(?:load|error|activate|begin|end|repeat|focus|blur|click|mouse\w{1,20}|key\w{1,20})\s*=/i},{id:"svg-handler-ge\
neric",description:"Generic on* handler catch-all for SVG attributes",pattern:/\bon\w{1,30}\s*=/i},{id:"svg-filter-feimage",description:"<feImage href= \u2014 filter primitive that can load external resour\
ces",pattern:/<feImage[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=/i},{id:"svg-image-external",description:"<image xlink:href with http/https or javascript protocol",pattern:/<image[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=\s*["']?\s*(?:https?|javascript)\s*:/i},
{id:"svg-style-javascript",description:"style= attribute containing javascript: (e.g. background:url(javascript:...))",pattern:/style\s*=[\s\S]{0,60}javascript\s*:/i}];var svg=SVG_PATTERNS;;const SHELL_PATTERNS=[
{id:"shell-path-traversal-unix",description:"Unix path traversal: ../  \u2014 climbing the directory tree",pattern:/\.\.\//},{id:"shell-path-traversal-windows",description:"Windows path traversal: ..\\\
 \u2014 climbing the directory tree",pattern:/\.\.\\/},{id:"shell-path-traversal-encoded",description:"URL-encoded path traversal: %2e%2e or %2f variants",pattern:/%2e%2e|%2f\.\.|\.\.%2f/i},{id:"shell\
-null-byte",description:"Null byte injection: \\x00 or %00 \u2014 truncates strings in C-backed functions",pattern:/\x00|%00/},{id:"shell-semicolon",description:"Semicolon command separator: cmd1; cmd\
2",pattern:/;/},{id:"shell-pipe",description:"Pipe operator: cmd1 | cmd2",pattern:/\|/},{id:"shell-and-operator",description:"AND operator: cmd1 && cmd2",pattern:/&&/},{id:"shell-or-operator",description:"\
OR operator: cmd1 || cmd2",pattern:/\|\|/},{id:"shell-backtick",description:"Backtick command substitution: `cmd`",pattern:/`/},{id:"shell-dollar-paren",description:"Dollar-paren command substitution:\
 $(cmd)",pattern:/\$\(/},{id:"shell-dollar-brace",description:"Dollar-brace variable expansion: ${var} \u2014 can be abused for injection",pattern:/\$\{/},{id:"shell-redirect-out",description:"Output \
redirection: cmd > file or cmd >> file",pattern:/>{1,2}/},{id:"shell-redirect-in",description:"Input redirection: cmd < file",pattern:/</},{id:"shell-newline-injection",description:"Newline injection:\
 \\n or \\r \u2014 can inject new shell commands",pattern:/[\n\r]/},{id:"shell-glob-star",description:"Glob expansion: * or ? \u2014 can expand to unintended files",pattern:/[/\\][*?]/},{id:"shell-abs\
olute-root",description:"Absolute root path injection: string starting with / or \\ (Windows UNC)",pattern:/^(?:\/|\\\\)/},{id:"shell-windows-drive",description:"Windows drive letter path injection: C\
:\\ or D:/",pattern:/^[a-zA-Z]:[/\\]/},{id:"shell-curl-wget",description:"curl/wget with URL or flags \u2014 can exfiltrate data or download payloads",pattern:/\b(?:curl|wget)\s+(?:https?:\/\/|ftp:\/\/|-)/i}];
var shell=SHELL_PATTERNS;;const REDOS_PATTERNS=[{id:"redos-nested-quantifier-plus",description:"Nested + quantifier inside a group with outer quantifier: (a+)+, (.+b)*, etc.",pattern:/\([^)]*\+[^)]*\)[+*]/},
{id:"redos-nested-quantifier-star",description:"Nested * quantifier: (a*)* or (a*)+ \u2014 catastrophic backtracking",pattern:/\([^)]*\*[^)]*\)[*+]/},{id:"redos-nested-groups",description:"Doubly nest\
ed quantified groups: ((a+)+) \u2014 guaranteed catastrophic",pattern:/\(\([^)]{0,40}\)[+*]\)[+*]/},{id:"redos-alternation-overlap",description:"Overlapping alternation under quantifier: (a|a)+ \u2014 ambi\
guous NFA paths",pattern:/\(([^|()]{1,20})\|(?:\1)(?:\|[^|()]{1,20}){0,5}\)[+*?]{1,2}/},{id:"redos-star-plus-concat",description:"(x*x)+ pattern \u2014 triggers super-linear backtracking",pattern:/\([^)]{0,10}\*[^)]{0,10}\)[+*]/},
{id:"redos-dot-star-greedy",description:"(.*){n,} or (.+){n,} \u2014 repeated greedy dot quantifiers",pattern:/\(\.[*+]\)\{?\d/},{id:"redos-large-repetition",description:"Very large fixed or range rep\
etition count {1000,} or {1000,n} \u2014 denial of service via backtracking",pattern:/\{\d{4,}(?:,\d*)?\}/},{id:"redos-catastrophic-alternation",description:"Long alternation with many similar branche\
s \u2014 polynomial backtracking risk",pattern:/\([^)]{0,200}(?:\|[^|)]{0,50}){9,}\)/}];var redos=REDOS_PATTERNS;;const SEP=/["'\s]*:/;const sep=`["'\\s]*:`;const NOSQL_PATTERNS=[{id:"nosql-where-oper\
ator",description:"$where \u2014 executes arbitrary JavaScript server-side in MongoDB",pattern:new RegExp(`\\$where${sep}`,"i")},{id:"nosql-ne-operator",description:'$ne \u2014 "not equal" operator used to\
 bypass equality checks',pattern:new RegExp(`\\$ne${sep}`,"i")},{id:"nosql-gt-operator",description:'$gt \u2014 "greater than" used to bypass password/value checks',pattern:new RegExp(`\\$gte?${sep}`,
"i")},{id:"nosql-lt-operator",description:'$lt / $lte \u2014 "less than" bypass variants',pattern:new RegExp(`\\$lte?${sep}`,"i")},{id:"nosql-regex-operator",description:"$regex \u2014 can be used to extra\
ct data character by character (blind injection)",pattern:new RegExp(`\\$regex${sep}`,"i")},{id:"nosql-or-operator",description:"$or \u2014 logical OR; used to create always-true conditions",pattern:new RegExp(
`\\$or${sep}\\s*\\[`,"i")},{id:"nosql-and-operator",description:"$and \u2014 logical AND operator injection",pattern:new RegExp(`\\$and${sep}\\s*\\[`,"i")},{id:"nosql-nor-operator",description:"$nor \u2014\
 logical NOR operator injection",pattern:new RegExp(`\\$nor${sep}\\s*\\[`,"i")},{id:"nosql-exists-operator",description:"$exists \u2014 can enumerate fields to determine schema",pattern:new RegExp(`\\$\
exists${sep}`,"i")},{id:"nosql-in-operator",description:"$in \u2014 matches any value in a list; can enumerate values",pattern:new RegExp(`\\$in${sep}\\s*\\[`,"i")},{id:"nosql-expr-operator",description:"\
$expr \u2014 allows aggregation expressions in queries (MongoDB 3.6+)",pattern:new RegExp(`\\$expr${sep}`,"i")},{id:"nosql-function-operator",description:"$function \u2014 executes arbitrary JavaScript in \
MongoDB 4.4+",pattern:new RegExp(`\\$function${sep}`,"i")},{id:"nosql-accumulator-operator",description:"$accumulator \u2014 custom aggregation with arbitrary JS execution",pattern:new RegExp(`\\$accum\
ulator${sep}`,"i")},{id:"nosql-proto-pollution",description:"__proto__ \u2014 prototype pollution via object key injection",pattern:/__proto__/},{id:"nosql-constructor-prototype",description:"construc\
tor.prototype \u2014 alternative prototype pollution vector (dot notation or JSON key)",pattern:/constructor[\s"':.,{\[]*prototype/i},{id:"nosql-proto-bracket",description:'["__proto__"] \u2014 bracket-not\
ation prototype pollution',pattern:/\[["']__proto__["']\]/}];var nosql=NOSQL_PATTERNS;;const LOG_PATTERNS=[{id:"log-crlf-injection",description:"CRLF injection: literal \\r or \\n embeds fake log lines",
pattern:/[\r\n]/},{id:"log-url-encoded-crlf",description:"URL-encoded CRLF: %0d, %0a, %0D, %0A \u2014 decoded by some log parsers",pattern:/%0[dDaA]/},{id:"log-unicode-newline",description:"Unicode ne\
wline variants: U+2028 (line separator), U+2029 (paragraph separator)",pattern:/[\u2028\u2029]/},{id:"log-log4shell-jndi",description:"Log4Shell: ${jndi:...} triggers remote code execution in Apache L\
og4j",pattern:/\$\{jndi\s*:/i},{id:"log-log4shell-obfuscated",description:"Obfuscated Log4Shell: ${::-j}... lookup-bypass prefix used to evade WAF detection",pattern:/\$\{::-/},{id:"log-log4j-lookup",
description:"Log4j lookup syntax: ${env:...}, ${sys:...}, ${ctx:...} \u2014 data exfiltration",pattern:/\$\{(?:env|sys|ctx|main|map|sd|web|docker|k8s|spring)\s*:/i},{id:"log-ssti-double-brace",description:"\
SSTI double-brace: {{expression}} \u2014 Jinja2, Twig, Handlebars, etc.",pattern:/\{\{[\s\S]{0,80}\}\}/},{id:"log-ssti-hash-brace",description:"SSTI hash-brace: #{expression} \u2014 Thymeleaf, Velocity, Ru\
by ERB",pattern:/#\{[\s\S]{0,80}\}/},{id:"log-ssti-dollar-brace",description:"SSTI/EL injection: ${expression with operators or method calls} \u2014 JSP EL, Freemarker, SpEL",pattern:/\$\{[^}]*(?:\.|\(|\*|\+|\bclass\b|\bruntime\b|\bprocess\b|\bexec\b)[^}]{0,80}\}/i},
{id:"log-ssti-percent-tag",description:"SSTI ERB/ASP tag: <%= expression %> \u2014 Ruby ERB, ASP",pattern:/<%=[\s\S]{0,80}%>/},{id:"log-null-byte",description:"Null byte: \\x00 or %00 \u2014 can truncate lo\
g entries in C-backed loggers",pattern:/\x00|%00/},{id:"log-ansi-escape",description:"ANSI escape sequence: ESC[ \u2014 can manipulate terminal output when logs are tailed",pattern:/\x1b\[/}];var log=LOG_PATTERNS;
;html.label="HTML";xml.label="XML";svg.label="SVG";html.decodeEntities=true;xml.decodeEntities=true;svg.decodeEntities=true;sql.label="SQL";sql_strict.label="SQL-STRICT";shell.label="SHELL";redos.label=
"REDOS";nosql.label="NOSQL";log.label="LOG";const VALID_CONTEXTS=Object.freeze({HTML:html,XML:xml,SVG:svg,SQL:sql,"SQL-STRICT":sql_strict,SHELL:shell,REDOS:redos,NOSQL:nosql,LOG:log});function assertString(value){
if(typeof value!=="string"){throw new TypeError(`is-unsafe: first argument must be a string, got ${typeof value}`)}}function assertContext(context){if(context instanceof RegExp)return;if(Array.isArray(
context)){if(context.length===0){throw new TypeError("is-unsafe: context must not be an empty array")}if(Array.isArray(context[0])){for(const list of context){if(!Array.isArray(list)||list.length===0){
throw new TypeError("is-unsafe: each context in the array must be a non-empty pattern array (PatternList)")}}}return}throw new TypeError(`is-unsafe: second argument must be a PatternList (e.g. HTML), \
an array of PatternLists (e.g. [HTML, XML]), or a RegExp. Got: ${typeof context}`)}function normalise(context){if(context instanceof RegExp)return{lists:null,regex:context};if(Array.isArray(context[0]))
return{lists:context,regex:null};return{lists:[context],regex:null}}function decodedCopy(value,list){if(!list.decodeEntities)return null;const decoded=decodeEntities(value);return decoded===value?null:
decoded}function matchList(value,list){const label=list.label??"CUSTOM";const decoded=decodedCopy(value,list);for(const rule of list){if(rule.pattern.test(value)||decoded!==null&&rule.pattern.test(decoded)){
return{context:label,id:rule.id,description:rule.description,pattern:rule.pattern}}}return null}function isUnsafe(value,context){assertString(value);assertContext(context);const{lists,regex}=normalise(
context);if(regex)return regex.test(value);for(const list of lists){if(matchList(value,list)!==null)return true}return false}function whyUnsafe(value,context){assertString(value);assertContext(context);
const{lists,regex}=normalise(context);if(regex){return regex.test(value)?{context:"CUSTOM",id:"custom-regex",description:"Matched caller-supplied pattern",pattern:regex}:null}for(const list of lists){
const result=matchList(value,list);if(result!==null)return result}return null}function allUnsafe(value,context){assertString(value);assertContext(context);const{lists,regex}=normalise(context);const results=[];
if(regex){if(regex.test(value)){results.push({context:"CUSTOM",id:"custom-regex",description:"Matched caller-supplied pattern",pattern:regex})}return results}for(const list of lists){const label=list.
label??"CUSTOM";const decoded=decodedCopy(value,list);for(const rule of list){if(rule.pattern.test(value)||decoded!==null&&rule.pattern.test(decoded)){results.push({context:label,id:rule.id,description:rule.
description,pattern:rule.pattern})}}}return results}var is_unsafe_src=null;;function extractRawAttributes(prefixedAttrs,options){if(!prefixedAttrs)return{};const attrs=options.attributesGroupName?prefixedAttrs[options.
attributesGroupName]:prefixedAttrs;if(!attrs)return{};const rawAttrs={};for(const key in attrs){if(key.startsWith(options.attributeNamePrefix)){const rawName=key.substring(options.attributeNamePrefix.
length);rawAttrs[rawName]=attrs[key]}else{rawAttrs[key]=attrs[key]}}return rawAttrs}function extractNamespace(rawTagName){if(!rawTagName||typeof rawTagName!=="string")return void 0;const colonIndex=rawTagName.
indexOf(":");if(colonIndex!==-1&&colonIndex>0){const ns=rawTagName.substring(0,colonIndex);if(ns!=="xmlns"){return ns}}return void 0}class OrderedObjParser{constructor(options,externalEntities){this.options=
options;this.currentNode=null;this.tagsNodeStack=[];this.parseXml=parseXml;this.parseTextData=parseTextData;this.resolveNameSpace=resolveNameSpace;this.buildAttributesMap=buildAttributesMap;this.isItStopNode=
isItStopNode;this.replaceEntitiesValue=replaceEntitiesValue;this.readStopNodeData=readStopNodeData;this.saveTextToParentTag=saveTextToParentTag;this.addChild=addChild;this.ignoreAttributesFn=getIgnoreAttributesFn(
this.options.ignoreAttributes);this.entityExpansionCount=0;this.currentExpandedLength=0;this.doctypefound=false;let namedEntities={...XML};if(this.options.entityDecoder){this.entityDecoder=this.options.
entityDecoder}else{if(typeof this.options.htmlEntities==="object")namedEntities=this.options.htmlEntities;else if(this.options.htmlEntities===true)namedEntities={...COMMON_HTML,...CURRENCY};this.entityDecoder=
new EntityDecoder({namedEntities:{...namedEntities,...externalEntities},numericAllowed:this.options.htmlEntities,limit:{maxTotalExpansions:this.options.processEntities.maxTotalExpansions,maxExpandedLength:this.
options.processEntities.maxExpandedLength,applyLimitsTo:this.options.processEntities.appliesTo},onInputEntity:(name,value)=>isUnsafe(value,[html,xml])?ENTITY_ACTION.BLOCK:ENTITY_ACTION.ALLOW})}this.matcher=
new Matcher.A;this.readonlyMatcher=this.matcher.readOnly();this.isCurrentNodeStopNode=false;this.stopNodeExpressionsSet=new ExpressionSet;const stopNodesOpts=this.options.stopNodes;if(stopNodesOpts&&stopNodesOpts.
length>0){for(let i=0;i<stopNodesOpts.length;i++){const stopNodeExp=stopNodesOpts[i];if(typeof stopNodeExp==="string"){this.stopNodeExpressionsSet.add(new Expression.A(stopNodeExp))}else if(stopNodeExp instanceof
Expression.A){this.stopNodeExpressionsSet.add(stopNodeExp)}}this.stopNodeExpressionsSet.seal()}}}function parseTextData(val,tagName,jPath,dontTrim,hasAttributes,isLeafNode,escapeEntities){const options=this.
options;if(val!==void 0){if(options.trimValues&&!dontTrim){val=val.trim()}if(val.length>0){if(!escapeEntities)val=this.replaceEntitiesValue(val,tagName,jPath);const jPathOrMatcher=options.jPath?jPath.
toString():jPath;const newval=options.tagValueProcessor(tagName,val,jPathOrMatcher,hasAttributes,isLeafNode);if(newval===null||newval===void 0){return val}else if(typeof newval!==typeof val||newval!==
val){return newval}else if(options.trimValues){return parseValue(val,options.parseTagValue,options.numberParseOptions)}else{const trimmedVal=val.trim();if(trimmedVal===val){return parseValue(val,options.
parseTagValue,options.numberParseOptions)}else{return val}}}}}function resolveNameSpace(tagname){if(this.options.removeNSPrefix){const tags=tagname.split(":");const prefix=tagname.charAt(0)==="/"?"/":
"";if(tags[0]==="xmlns"){return""}if(tags.length===2){tagname=prefix+tags[1]}}return tagname}const attrsRegx=/([^\s=]+)\s*(=\s*(?:"([^"]*)"|'([^']*)'))?/gm;function attrValue(match){return match[3]!==
void 0?match[3]:match[4]}function buildAttributesMap(attrStr,jPath,tagName,force=false){const options=this.options;if(force===true||options.ignoreAttributes!==true&&typeof attrStr==="string"){const matches=(0,
util.Xe)(attrStr,attrsRegx);const len=matches.length;const attrs={};const processedVals=new Array(len);let hasRawAttrs=false;const rawAttrsForMatcher={};for(let i=0;i<len;i++){const attrName=this.resolveNameSpace(
matches[i][1]);const oldVal=attrValue(matches[i]);if(attrName.length&&oldVal!==void 0){let val=oldVal;if(options.trimValues)val=val.trim();val=this.replaceEntitiesValue(val,tagName,this.readonlyMatcher);
processedVals[i]=val;rawAttrsForMatcher[attrName]=val;hasRawAttrs=true}}if(hasRawAttrs&&typeof jPath==="object"&&jPath.updateCurrent){jPath.updateCurrent(rawAttrsForMatcher)}const jPathStr=options.jPath?
jPath.toString():this.readonlyMatcher;let hasAttrs=false;for(let i=0;i<len;i++){const attrName=this.resolveNameSpace(matches[i][1]);if(this.ignoreAttributesFn(attrName,jPathStr))continue;let aName=options.
attributeNamePrefix+attrName;if(attrName.length){if(options.transformAttributeName){aName=options.transformAttributeName(aName)}aName=sanitizeName(aName,options);if(attrValue(matches[i])!==void 0){const oldVal=processedVals[i];
const newVal=options.attributeValueProcessor(attrName,oldVal,jPathStr);if(newVal===null||newVal===void 0){attrs[aName]=oldVal}else if(typeof newVal!==typeof oldVal||newVal!==oldVal){attrs[aName]=newVal}else{
attrs[aName]=parseValue(oldVal,options.parseAttributeValue,options.numberParseOptions)}hasAttrs=true}else if(options.allowBooleanAttributes){attrs[aName]=true;hasAttrs=true}}}if(!hasAttrs)return;if(options.
attributesGroupName&&!options.preserveOrder){const attrCollection={};attrCollection[options.attributesGroupName]=attrs;return attrCollection}return attrs}}const parseXml=function(xmlData){const options=this.
options;const crlfPositions=options.captureMetaData?[]:void 0;xmlData=xmlData.replace(/\r\n?/g,options.captureMetaData?(newline,index)=>{if(newline.length===2){crlfPositions.push(index-crlfPositions.length)}
return"\n"}:"\n");const xmlObj=new XmlNode("!xml");let currentNode=xmlObj;let textData="";this.matcher.reset();this.entityDecoder.reset();this.entityExpansionCount=0;this.currentExpandedLength=0;this.
doctypefound=false;const docTypeReader=new DocTypeReader(options.processEntities);const xmlLen=xmlData.length;for(let i=0;i<xmlLen;i++){const ch=xmlData[i];if(ch==="<"){const c1=xmlData.charCodeAt(i+1);
if(c1===47){const closeIndex=findClosingIndex(xmlData,">",i,"Closing Tag is not closed.");let tagName=xmlData.substring(i+2,closeIndex).trim();if(options.removeNSPrefix){const colonIndex=tagName.indexOf(
":");if(colonIndex!==-1){tagName=tagName.substr(colonIndex+1)}}tagName=transformTagName(options.transformTagName,tagName,"",options).tagName;if(currentNode){textData=this.saveTextToParentTag(textData,
currentNode,this.readonlyMatcher)}const lastTagName=this.matcher.getCurrentTag();if(tagName&&options.unpairedTagsSet.has(tagName)){throw new Error(`Unpaired tag can not be used as closing tag: </${tagName}\
>`)}if(lastTagName&&options.unpairedTagsSet.has(lastTagName)){this.matcher.pop();this.tagsNodeStack.pop()}this.matcher.pop();this.isCurrentNodeStopNode=false;currentNode=this.tagsNodeStack.pop()||xmlObj;
if(options.captureMetaData&&currentNode){currentNode.addEndIndex(getOriginalIndex(closeIndex+1,crlfPositions))}textData="";i=closeIndex}else if(c1===63){let tagData=readTagExp(xmlData,i,false,"?>");if(!tagData)
throw new Error("Pi Tag is not closed.");textData=this.saveTextToParentTag(textData,currentNode,this.readonlyMatcher);const attsMap=this.buildAttributesMap(tagData.tagExp,this.matcher,tagData.tagName,
true);if(attsMap){const ver=attsMap[this.options.attributeNamePrefix+"version"];this.entityDecoder.setXmlVersion(Number(ver)||1);docTypeReader.setXmlVersion(Number(ver)||1)}if(options.ignoreDeclaration&&
tagData.tagName==="?xml"||options.ignorePiTags){}else{const childNode=new XmlNode(tagData.tagName);childNode.add(options.textNodeName,"");if(tagData.tagName!==tagData.tagExp&&tagData.attrExpPresent&&options.
ignoreAttributes!==true){childNode[":@"]=attsMap}const startIndex=options.captureMetaData?getOriginalIndex(i,crlfPositions):i;this.addChild(currentNode,childNode,this.readonlyMatcher,startIndex);if(options.
captureMetaData){currentNode.addEndIndex(getOriginalIndex(tagData.closeIndex+2,crlfPositions))}}i=tagData.closeIndex+1}else if(c1===33&&xmlData.charCodeAt(i+2)===45&&xmlData.charCodeAt(i+3)===45){const endIndex=findClosingIndex(
xmlData,"-->",i+4,"Comment is not closed.");if(options.commentPropName){const comment=xmlData.substring(i+4,endIndex-2);textData=this.saveTextToParentTag(textData,currentNode,this.readonlyMatcher);currentNode.
add(options.commentPropName,[{[options.textNodeName]:comment}])}i=endIndex}else if(c1===33&&xmlData.charCodeAt(i+2)===68){if(this.doctypefound)throw new Error("Multiple DOCTYPE declarations found.");this.
doctypefound=true;const result=docTypeReader.readDocType(xmlData,i);this.entityDecoder.addInputEntities(result.entities);i=result.i}else if(c1===33&&xmlData.charCodeAt(i+2)===91){const closeIndex=findClosingIndex(
xmlData,"]]>",i,"CDATA is not closed.")-2;const tagExp=xmlData.substring(i+9,closeIndex);textData=this.saveTextToParentTag(textData,currentNode,this.readonlyMatcher);let val=this.parseTextData(tagExp,
currentNode.tagname,this.readonlyMatcher,true,false,true,true);if(val==void 0)val="";if(options.cdataPropName){currentNode.add(options.cdataPropName,[{[options.textNodeName]:tagExp}])}else{currentNode.
add(options.textNodeName,val)}i=closeIndex+2}else{let result=readTagExp(xmlData,i,options.removeNSPrefix);if(!result){const context=xmlData.substring(Math.max(0,i-50),Math.min(xmlLen,i+50));throw new Error(
`readTagExp returned undefined at position ${i}. Context: "${context}"`)}let tagName=result.tagName;const rawTagName=result.rawTagName;let tagExp=result.tagExp;let attrExpPresent=result.attrExpPresent;
let closeIndex=result.closeIndex;({tagName,tagExp}=transformTagName(options.transformTagName,tagName,tagExp,options));if(options.strictReservedNames&&(tagName===options.commentPropName||tagName===options.
cdataPropName||tagName===options.textNodeName||tagName===options.attributesGroupName)){throw new Error(`Invalid tag name: ${tagName}`)}if(currentNode&&textData){if(currentNode.tagname!=="!xml"){textData=
this.saveTextToParentTag(textData,currentNode,this.readonlyMatcher,false)}}const lastTag=currentNode;if(lastTag&&options.unpairedTagsSet.has(lastTag.tagname)){currentNode=this.tagsNodeStack.pop();this.
matcher.pop()}let isSelfClosing=false;if(tagExp.length>0&&tagExp.lastIndexOf("/")===tagExp.length-1){isSelfClosing=true;if(tagName[tagName.length-1]==="/"){tagName=tagName.substr(0,tagName.length-1);tagExp=
tagName}else{tagExp=tagExp.substr(0,tagExp.length-1)}attrExpPresent=tagName!==tagExp}let prefixedAttrs=null;let rawAttrs={};let namespace=void 0;namespace=extractNamespace(rawTagName);if(tagName!==xmlObj.
tagname){this.matcher.push(tagName,{},namespace)}if(tagName!==tagExp&&attrExpPresent){prefixedAttrs=this.buildAttributesMap(tagExp,this.matcher,tagName);if(prefixedAttrs){rawAttrs=extractRawAttributes(
prefixedAttrs,options)}}if(tagName!==xmlObj.tagname){this.isCurrentNodeStopNode=this.isItStopNode()}const startIndex=options.captureMetaData?getOriginalIndex(i,crlfPositions):i;if(this.isCurrentNodeStopNode){
let tagContent="";if(isSelfClosing){i=result.closeIndex}else if(options.unpairedTagsSet.has(tagName)){i=result.closeIndex}else{const result2=this.readStopNodeData(xmlData,rawTagName,closeIndex+1);if(!result2)
throw new Error(`Unexpected end of ${rawTagName}`);i=result2.i;tagContent=result2.tagContent}const childNode=new XmlNode(tagName);if(prefixedAttrs){childNode[":@"]=prefixedAttrs}childNode.add(options.
textNodeName,tagContent);this.matcher.pop();this.isCurrentNodeStopNode=false;this.addChild(currentNode,childNode,this.readonlyMatcher,startIndex);if(options.captureMetaData){currentNode.addEndIndex(getOriginalIndex(
i+1,crlfPositions))}}else{if(isSelfClosing){({tagName,tagExp}=transformTagName(options.transformTagName,tagName,tagExp,options));const childNode=new XmlNode(tagName);if(prefixedAttrs){childNode[":@"]=
prefixedAttrs}this.addChild(currentNode,childNode,this.readonlyMatcher,startIndex);if(options.captureMetaData){currentNode.addEndIndex(getOriginalIndex(closeIndex+1,crlfPositions))}this.matcher.pop();
this.isCurrentNodeStopNode=false}else if(options.unpairedTagsSet.has(tagName)){const childNode=new XmlNode(tagName);if(prefixedAttrs){childNode[":@"]=prefixedAttrs}this.addChild(currentNode,childNode,
this.readonlyMatcher,startIndex);if(options.captureMetaData){currentNode.addEndIndex(getOriginalIndex(result.closeIndex+1,crlfPositions))}this.matcher.pop();this.isCurrentNodeStopNode=false;i=result.closeIndex;
continue}else{const childNode=new XmlNode(tagName);if(this.tagsNodeStack.length>options.maxNestedTags){throw new Error("Maximum nested tags exceeded")}this.tagsNodeStack.push(currentNode);if(prefixedAttrs){
childNode[":@"]=prefixedAttrs}this.addChild(currentNode,childNode,this.readonlyMatcher,startIndex);currentNode=childNode}textData="";i=closeIndex}}}else{textData+=xmlData[i]}}return xmlObj.child};function getOriginalIndex(index,crlfPositions){
let low=0;let high=crlfPositions.length;while(low<high){const middle=Math.floor((low+high)/2);if(crlfPositions[middle]<index)low=middle+1;else high=middle}return index+low}function addChild(currentNode,childNode,matcher,startIndex){
if(!this.options.captureMetaData)startIndex=void 0;const jPathOrMatcher=this.options.jPath?matcher.toString():matcher;const result=this.options.updateTag(childNode.tagname,jPathOrMatcher,childNode[":@"]);
if(result===false){}else if(typeof result==="string"){childNode.tagname=result;currentNode.addChild(childNode,startIndex)}else{currentNode.addChild(childNode,startIndex)}}function replaceEntitiesValue(val,tagName,jPath){
const entityConfig=this.options.processEntities;if(!entityConfig||!entityConfig.enabled){return val}if(entityConfig.allowedTags){const jPathOrMatcher=this.options.jPath?jPath.toString():jPath;const allowed=Array.
isArray(entityConfig.allowedTags)?entityConfig.allowedTags.includes(tagName):entityConfig.allowedTags(tagName,jPathOrMatcher);if(!allowed){return val}}if(entityConfig.tagFilter){const jPathOrMatcher=this.
options.jPath?jPath.toString():jPath;if(!entityConfig.tagFilter(tagName,jPathOrMatcher)){return val}}return this.entityDecoder.decode(val)}function saveTextToParentTag(textData,parentNode,matcher,isLeafNode){
if(textData){if(isLeafNode===void 0)isLeafNode=parentNode.child.length===0;textData=this.parseTextData(textData,parentNode.tagname,matcher,false,parentNode[":@"]?Object.keys(parentNode[":@"]).length!==
0:false,isLeafNode);if(textData!==void 0&&textData!=="")parentNode.add(this.options.textNodeName,textData);textData=""}return textData}function isItStopNode(){if(this.stopNodeExpressionsSet.size===0)return false;
return this.matcher.matchesAny(this.stopNodeExpressionsSet)}function tagExpWithClosingIndex(xmlData,i,closingChar=">"){const len=xmlData.length;const closeCode0=closingChar.charCodeAt(0);const closeCode1=closingChar.
length>1?closingChar.charCodeAt(1):-1;let result="";let segmentStart=i;for(let index=i;index<len;index++){const code=xmlData.charCodeAt(index);if(code===34||code===39){index=xmlData.indexOf(xmlData[index],
index+1);if(index===-1)return}else if(code===closeCode0){if(closeCode1!==-1){if(xmlData.charCodeAt(index+1)===closeCode1){result+=xmlData.substring(segmentStart,index);return{data:result,index}}}else{
result+=xmlData.substring(segmentStart,index);return{data:result,index}}}else if(code===9){result+=xmlData.substring(segmentStart,index)+" ";segmentStart=index+1}}}function findClosingIndex(xmlData,str,i,errMsg){
const closingIndex=xmlData.indexOf(str,i);if(closingIndex===-1){throw new Error(errMsg)}else{return closingIndex+str.length-1}}function findClosingChar(xmlData,char,i,errMsg){const closingIndex=xmlData.
indexOf(char,i);if(closingIndex===-1)throw new Error(errMsg);return closingIndex}function readTagExp(xmlData,i,removeNSPrefix,closingChar=">"){const result=tagExpWithClosingIndex(xmlData,i+1,closingChar);
if(!result)return;let tagExp=result.data;const closeIndex=result.index;const separatorIndex=tagExp.search(/\s/);let tagName=tagExp;let attrExpPresent=true;if(separatorIndex!==-1){tagName=tagExp.substring(
0,separatorIndex);tagExp=tagExp.substring(separatorIndex+1).trimStart()}const rawTagName=tagName;if(removeNSPrefix){const colonIndex=tagName.indexOf(":");if(colonIndex!==-1){tagName=tagName.substr(colonIndex+
1);attrExpPresent=tagName!==result.data.substr(colonIndex+1)}}return{tagName,tagExp,closeIndex,attrExpPresent,rawTagName}}function readStopNodeData(xmlData,tagName,i){const startIndex=i;let openTagCount=1;
let lenient=false;let nextGt=-1;const xmllen=xmlData.length;for(;i<xmllen;i++){if(xmlData[i]==="<"){const c1=xmlData.charCodeAt(i+1);if(c1===47){const closeIndex=findClosingChar(xmlData,">",i,`${tagName}\
 is not closed`);let closeTagName=xmlData.substring(i+2,closeIndex).trim();if(closeTagName===tagName){openTagCount--;if(openTagCount===0){return{tagContent:xmlData.substring(startIndex,i),i:closeIndex}}}
i=closeIndex}else if(c1===63){const closeIndex=findClosingIndex(xmlData,"?>",i+1,"StopNode is not closed.");i=closeIndex}else if(c1===33&&xmlData.charCodeAt(i+2)===45&&xmlData.charCodeAt(i+3)===45){const closeIndex=findClosingIndex(
xmlData,"-->",i+3,"StopNode is not closed.");i=closeIndex}else if(c1===33&&xmlData.charCodeAt(i+2)===91){const closeIndex=findClosingIndex(xmlData,"]]>",i,"StopNode is not closed.")-2;i=closeIndex}else{
const tagData=lenient?void 0:readTagExp(xmlData,i,false);if(tagData){const openTagName=tagData.tagName;if(openTagName===tagName&&tagData.tagExp[tagData.tagExp.length-1]!=="/"){openTagCount++}i=tagData.
closeIndex}else{lenient=true;if(nextGt<i){nextGt=xmlData.indexOf(">",i);if(nextGt===-1)return}const nextLt=xmlData.indexOf("<",i+1);if(nextLt===-1||nextLt>nextGt){const exp=xmlData.substring(i+1,nextGt);
const sep2=exp.search(/\s/);const name=sep2===-1?exp:exp.substring(0,sep2);if(name===tagName&&exp[exp.length-1]!=="/")openTagCount++;i=nextGt}}}}}}function parseValue(val,shouldParse,options){if(shouldParse&&
typeof val==="string"){const newval=val.trim();if(newval==="true")return true;else if(newval==="false")return false;else return toNumber(val,options)}else{if((0,util.yQ)(val)){return val}else{return""}}}
function fromCodePoint(str,base,prefix){const codePoint=Number.parseInt(str,base);if(codePoint>=0&&codePoint<=1114111){return String.fromCodePoint(codePoint)}else{return prefix+str+";"}}function transformTagName(fn,tagName,tagExp,options){
if(fn){const newTagName=fn(tagName);if(tagExp===tagName){tagExp=newTagName}tagName=newTagName}tagName=sanitizeName(tagName,options);return{tagName,tagExp}}function sanitizeName(name,options){if(util.vl.
includes(name)){throw new Error(`[SECURITY] Invalid name: "${name}" is a reserved JavaScript keyword that could cause prototype pollution`)}else if(util.q9.includes(name)){return options.onDangerousProperty(
name)}return name};const node2json_METADATA_SYMBOL=XmlNode.getMetaDataSymbol();function stripAttributePrefix(attrs,prefix){if(!attrs||typeof attrs!=="object")return{};if(!prefix)return attrs;const rawAttrs={};
for(const key in attrs){if(key.startsWith(prefix)){const rawName=key.substring(prefix.length);rawAttrs[rawName]=attrs[key]}else{rawAttrs[key]=attrs[key]}}return rawAttrs}function prettify(node,options,matcher,readonlyMatcher){
return compress(node,options,matcher,readonlyMatcher)}function compress(arr,options,matcher,readonlyMatcher){let text;const compressedObj={};for(let i=0;i<arr.length;i++){const tagObj=arr[i];const property=propName(
tagObj);if(property!==void 0&&property!==options.textNodeName){const rawAttrs=stripAttributePrefix(tagObj[":@"]||{},options.attributeNamePrefix);matcher.push(property,rawAttrs)}if(property===options.textNodeName){
if(text===void 0)text=tagObj[property];else text+=""+tagObj[property]}else if(property===void 0){continue}else if(tagObj[property]){let val=compress(tagObj[property],options,matcher,readonlyMatcher);const isLeaf=isLeafTag(
val,options);if(Object.keys(val).length===0&&options.alwaysCreateTextNode){val[options.textNodeName]=""}if(tagObj[":@"]){assignAttributes(val,tagObj[":@"],readonlyMatcher,options)}else if(Object.keys(
val).length===1&&val[options.textNodeName]!==void 0&&!options.alwaysCreateTextNode){val=val[options.textNodeName]}else if(Object.keys(val).length===0){if(options.alwaysCreateTextNode)val[options.textNodeName]=
"";else val=""}if(tagObj[node2json_METADATA_SYMBOL]!==void 0&&typeof val==="object"&&val!==null){val[node2json_METADATA_SYMBOL]=tagObj[node2json_METADATA_SYMBOL]}if(compressedObj[property]!==void 0&&Object.
prototype.hasOwnProperty.call(compressedObj,property)){if(!Array.isArray(compressedObj[property])){compressedObj[property]=[compressedObj[property]]}compressedObj[property].push(val)}else{const jPathOrMatcher=options.
jPath?readonlyMatcher.toString():readonlyMatcher;if(options.isArray(property,jPathOrMatcher,isLeaf)){compressedObj[property]=[val]}else{compressedObj[property]=val}}if(property!==void 0&&property!==options.
textNodeName){matcher.pop()}}}if(typeof text==="string"){if(text.length>0)compressedObj[options.textNodeName]=text}else if(text!==void 0)compressedObj[options.textNodeName]=text;return compressedObj}function propName(obj){
const keys=Object.keys(obj);for(let i=0;i<keys.length;i++){const key=keys[i];if(key!==":@")return key}}function assignAttributes(obj,attrMap,readonlyMatcher,options){if(attrMap){const keys=Object.keys(
attrMap);const len=keys.length;for(let i=0;i<len;i++){const atrrName=keys[i];const rawAttrName=atrrName.startsWith(options.attributeNamePrefix)?atrrName.substring(options.attributeNamePrefix.length):atrrName;
const jPathOrMatcher=options.jPath?readonlyMatcher.toString()+"."+rawAttrName:readonlyMatcher;if(options.isArray(atrrName,jPathOrMatcher,true,true)){obj[atrrName]=[attrMap[atrrName]]}else{obj[atrrName]=
attrMap[atrrName]}}}}function isLeafTag(obj,options){const{textNodeName}=options;const propCount=Object.keys(obj).length;if(propCount===0){return true}if(propCount===1&&(obj[textNodeName]||typeof obj[textNodeName]===
"boolean"||obj[textNodeName]===0)){return true}return false}var validator=__nccwpck_require__2(61176);;class XMLParser{constructor(options){this.externalEntities={};this.options=buildOptions(options)}parse(xmlData,validationOption){
if(typeof xmlData!=="string"&&xmlData.toString){if(xmlData instanceof Uint8Array&&!(typeof Buffer!=="undefined"&&Buffer.isBuffer(xmlData))){xmlData=new TextDecoder("utf-8",{ignoreBOM:true}).decode(xmlData)}else{
xmlData=xmlData.toString()}}else if(typeof xmlData!=="string"){throw new Error("XML data is accepted in String or Bytes[] form.")}if(validationOption){if(validationOption===true)validationOption={};const result=(0,
validator.t)(xmlData,validationOption);if(result!==true){throw Error(`${result.err.msg}:${result.err.line}:${result.err.col}`)}}const orderedObjParser=new OrderedObjParser(this.options,this.externalEntities);
const orderedResult=orderedObjParser.parseXml(xmlData);if(this.options.preserveOrder||orderedResult===void 0)return orderedResult;else return prettify(orderedResult,this.options,orderedObjParser.matcher,
orderedObjParser.readonlyMatcher)}addEntity(key,value){if(value.indexOf("&")!==-1){throw new Error("Entity value can't have '&'")}else if(key.indexOf("&")!==-1||key.indexOf(";")!==-1){throw new Error(
"An entity must be set without '&' and ';'. Eg. use '#xD' for '&#xD;'")}else if(value==="&"){throw new Error("An entity with value '&' is not permitted")}else{this.externalEntities[key]=value}}static getMetaDataSymbol(){
return XmlNode.getMetaDataSymbol()}}}),90100:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{KA:function(){
return q},VR:function(){return $}});const e2=(e3,r3,i2)=>{let a2=e3 instanceof RegExp?t2(e3,i2):e3,o2=r3 instanceof RegExp?t2(r3,i2):r3,s2=a2!==null&&o2!=null&&n(a2,o2,i2);return s2&&{start:s2[0],end:s2[1],
pre:i2.slice(0,s2[0]),body:i2.slice(s2[0]+a2.length,s2[1]),post:i2.slice(s2[1]+o2.length)}},t2=(e3,t3)=>{let n2=t3.match(e3);return n2?n2[0]:null},n=(e3,t3,n2)=>{let r3,i2,a2,o2,s2,c2=n2.indexOf(e3),l2=n2.
indexOf(t3,c2+1),u2=c2;if(c2>=0&&l2>0){if(e3===t3)return[c2,l2];for(r3=[],a2=n2.length;u2>=0&&!s2;){if(u2===c2)r3.push(u2),c2=n2.indexOf(e3,u2+1);else if(r3.length===1){let e4=r3.pop();e4!==void 0&&(s2=
[e4,l2])}else(i2=r3.pop())!==void 0&&i2<a2&&(a2=i2,o2=l2),l2=n2.indexOf(t3,u2+1);u2=c2<l2&&c2>=0?c2:l2}r3.length&&o2!==void 0&&(s2=[a2,o2])}return s2},r2=`\0SLASH`+Math.random()+`\0`,i=`\0OPEN`+Math.random()+
`\0`,a=`\0CLOSE`+Math.random()+`\0`,o=`\0COMMA`+Math.random()+`\0`,s=`\0PERIOD`+Math.random()+`\0`,c=new RegExp(r2,`g`),l=new RegExp(i,`g`),u=new RegExp(a,`g`),d=new RegExp(o,`g`),f=new RegExp(s,`g`),
p=/\\\\/g,m=/\\{/g,h=/\\}/g,g=/\\,/g,_=/\\\./g;function v(e3){return isNaN(e3)?e3.charCodeAt(0):parseInt(e3,10)}function y(e3){return e3.replace(c,`\\`).replace(l,`{`).replace(u,`}`).replace(d,`,`).replace(
f,`.`)}function ee(e3,t3){for(let n2=0;n2<t3.length;n2++)e3.push(t3[n2])}function te(t3){let n2=[],r3=``;for(;;){let i2=e2(`{`,`}`,t3);if(!i2){let e3=t3.split(`,`);return e3[0]=r3+e3[0],ee(n2,e3),n2}let{
pre:a2,body:o2,post:s2}=i2,c2=a2.split(`,`);if(c2[0]=r3+c2[0],c2[c2.length-1]+=`{`+o2+`}`,!s2.length)return ee(n2,c2),n2;r3=c2.pop(),ee(n2,c2),t3=s2}}function ne(e3,t3={}){if(!e3)return[];let{max:n2=1e5,
maxLength:c2=4e6,maxDepth:l2=1e3,maxRewrites:u2=1e3}=t3;return e3.slice(0,2)===`{}`&&(e3=`\\{\\}`+e3.slice(2)),x(e3.replace(p,r2).replace(m,i).replace(h,a).replace(g,o).replace(_,s),n2,c2,l2,0,u2,true).
map(y)}function re(e3){return`{`+e3+`}`}function ie(e3){return/^-?0\d/.test(e3)}function ae(e3,t3){return e3<=t3}function oe(e3,t3){return e3>=t3}function b(e3,t3,n2,r3,i2,a2){let o2=[],s2=0;for(let c2=0;c2<
e3.length;c2++)for(let l2=0;l2<n2.length;l2++){if(o2.length>=r3)return o2;let u2=e3[c2]+t3+n2[l2];if(!a2||u2){if(s2+u2.length>i2)return o2;o2.push(u2),s2+=u2.length}}return o2}function se(e3,t3,n2,r3){
let i2=e3.split(/\.\./),a2=[];if(i2[0]===void 0||i2[1]===void 0)return a2;let o2=v(i2[0]),s2=v(i2[1]),c2=Math.max(i2[0].length,i2[1].length),l2=i2.length===3&&i2[2]!==void 0?Math.max(Math.abs(v(i2[2])),
1):1,u2=ae;s2<o2&&(l2*=-1,u2=oe);let d2=i2.some(ie),f2=0;for(let e4=o2;u2(e4,s2)&&a2.length<n2;e4+=l2){let n3;if(t3)(n3=String.fromCharCode(e4))===`\\`&&(n3=``);else if(n3=String(e4),d2){let t4=c2-n3.
length;if(t4>0){let r4=Array(t4+1).join(`0`);n3=e4<0?`-`+r4+n3.slice(1):r4+n3}}if(f2+n3.length>r3)break;a2.push(n3),f2+=n3.length}return a2}function x(t3,n2,r3,i2,o2,s2,c2){if(o2>i2)return[t3];let l2=[
``],u2=0,d2=false,f2=true;for(;;){let p2=e2(`{`,`}`,t3);if(!p2)return b(l2,t3,[``],n2,r3,d2);let m2=p2.pre;if(/\$$/.test(m2)){if(l2=b(l2,m2+`{`+p2.body+`}`,[``],n2,r3,d2&&!p2.post.length),f2=false,!p2.
post.length)break;t3=p2.post;continue}let h2=/^-?\d+\.\.-?\d+(?:\.\.-?\d+)?$/.test(p2.body),g2=/^[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?$/.test(p2.body),_2=h2||g2,v2=p2.body.indexOf(`,`)>=0,y2;if(!_2&&!v2){
if(u2<s2&&p2.post.match(/,(?!,).*\}/)){u2++,t3=p2.pre+`{`+p2.body+a+p2.post,c2=true;continue}return b(l2,m2+`{`+p2.body+`}`+p2.post,[``],n2,r3,d2)}if(f2&&=(d2=c2&&!_2,false),_2)y2=se(p2.body,g2,n2,r3);else{
let e3=te(p2.body);if(e3.length===1&&e3[0]!==void 0&&(e3=x(e3[0],n2,r3,i2,o2+1,s2,false).map(re),e3.length===1)){if(l2=b(l2,m2+e3[0],[``],n2,r3,d2&&!p2.post.length),!p2.post.length)break;t3=p2.post;continue}
let a2=d2&&!p2.post.length&&!m2;for(let e4=0;a2&&e4<l2.length;e4++)l2[e4]&&(a2=false);y2=[];let c3=0;e:for(let t4=0;t4<e3.length;t4++){let l3=x(e3[t4],n2,r3,i2,o2+1,s2,false);for(let e4=0;e4<l3.length;e4++){
let t5=l3[e4];if(!a2||t5){if(y2.length>=n2||c3+t5.length>r3)break e;y2.push(t5),c3+=t5.length}}}}if(l2=b(l2,m2,y2,n2,r3,d2&&!p2.post.length),!p2.post.length)break;t3=p2.post}return l2}const S=(e3,t3)=>e3===
t3?{t:`lit`,ch:String(e3)}:{t:`class`,re:RegExp(`^[${e3}-${t3}]$`)},ce=(e3,t3)=>t3.map(t4=>[S(e3,e3),...t4]),C=(e3,t3)=>{let n2=0;for(;n2<e3.length&&e3[n2]===t3[n2];)n2++;if(n2){let r4=Array.from(e3.slice(
0,n2),e4=>S(+e4,+e4));return C(e3.slice(n2),t3.slice(n2)).map(e4=>[...r4,...e4])}if(!e3)return[[]];let r3=+e3[0],i2=+t3[0],a2=e3.slice(1),o2=t3.slice(1),s2=`0`.repeat(a2.length),c2=`9`.repeat(a2.length),
l2=[];a2!==s2&&l2.push(...ce(r3++,C(a2,c2)));let u2=o2===c2?[]:ce(i2--,C(s2,o2));return r3<=i2&&l2.push([S(r3,i2),...Array.from(a2,()=>S(0,9))]),l2.push(...u2),l2},le=(e3,t3,n2)=>{if(n2)return C(String(
e3).padStart(n2,`0`),String(t3).padStart(n2,`0`));let r3=[];for(let n3=String(e3).length;n3<=String(t3).length;n3++){let i2=Math.max(e3,n3===1?0:10**(n3-1)),a2=Math.min(t3,10**n3-1);r3.push(...C(String(
i2),String(a2)))}return r3},ue=(e3,t3)=>{let n2=Number(e3),r3=Number(t3);if(!Number.isSafeInteger(n2)||!Number.isSafeInteger(r3))return;n2>r3&&([n2,r3]=[r3,n2]);let i2=/^-?0\d/.test(e3)||/^-?0\d/.test(
t3)?Math.max(e3.length,t3.length):0,a2=[];if(n2<0){let e4=le(Math.max(-r3,1),-n2,i2&&i2-1);a2.push(...e4.map(e5=>[{t:`lit`,ch:`-`},...e5]))}return r3>=0&&a2.push(...le(Math.max(n2,0),r3,i2)),a2},de={"\
[:alnum:]":[`\\p{L}\\p{Nl}\\p{Nd}`],"[:alpha:]":[`\\p{L}\\p{Nl}`],"[:ascii:]":[`\\x00-\\x7f`],"[:blank:]":[`\\p{Zs}\\t`],"[:cntrl:]":[`\\p{Cc}`],"[:digit:]":[`\\p{Nd}`],"[:graph:]":[`\\p{Z}\\p{C}`,true],
"[:lower:]":[`\\p{Ll}`],"[:print:]":[`\\p{C}`,true],"[:punct:]":[`\\p{P}\\p{S}`],"[:space:]":[`\\p{Z}\\t\\r\\n\\v\\f`],"[:upper:]":[`\\p{Lu}`],"[:word:]":[`\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}`],"[:xdigit:]":[
`A-Fa-f0-9`]},w=e3=>e3.replace(/[[\]\\^-]/g,`\\$&`),T=/$./,et=(e3,t3,n2=false,r3)=>{let i2=e4=>{let t4=r3?e4.normalize(r3):e4;return[...t4].length===1?t4:e4},a2=t3;if(e3.charAt(a2)!==`[`)throw Error(`\
not in a brace expression`);let o2=[],s2=[],c2=a2+1,l2=false,u2=false,d2=false,f2=a2,p2=``;e:for(;c2<e3.length;){let t4=String.fromCodePoint(e3.codePointAt(c2));if((t4===`!`||t4===`^`)&&c2===a2+1){d2=
true,c2++;continue}if(t4===`]`&&l2&&!u2){f2=c2+1;break}if(l2=true,t4===`\\`&&!u2){u2=true,c2++;continue}if(t4===`[`&&!u2){for(let[t5,[n4,r4]]of Object.entries(de))if(e3.startsWith(t5,c2)){if(p2)return[
T,e3.length-a2];c2+=t5.length,r4?s2.push(n4):o2.push(n4);continue e}}u2=false;let n3=i2(t4);p2?(n3.codePointAt(0)>p2.codePointAt(0)?o2.push(w(p2)+`-`+w(n3)):n3===p2&&o2.push(w(n3)),p2=``,c2+=t4.length):
e3.startsWith(`-]`,c2+t4.length)?(o2.push(w(n3+`-`)),c2+=t4.length+1):e3.startsWith(`-`,c2+t4.length)?(p2=n3,c2+=t4.length+1):(o2.push(w(n3)),c2+=t4.length)}if(f2<c2)return[T,0];if(!o2.length&&!s2.length)
return[T,e3.length-a2];let m2=`[`+(d2?`^`:``)+o2.join(``)+`]`,h2=`[`+(d2?``:`^`)+s2.join(``)+`]`,g2=`^`+(o2.length&&s2.length?`(`+m2+`|`+h2+`)`:o2.length?m2:h2);return[new RegExp(g2,n2?`iu`:`u`),f2-a2]},
E={t:`match`,id:0},D=e3=>({t:`lit`,ch:e3}),tt=e3=>e3.replace(/[\\^$.*+?()[\]{}|/]/g,`\\$&`),nt=e3=>RegExp(`^${tt(e3)}$`,`iu`),O=new Map,rt=e3=>{let t3=O.get(e3);return t3||(t3=nt(e3),O.size>=1e3&&O.clear(),
O.set(e3,t3)),t3},k=(e3,t3)=>{if(t3===e3.ch)return true;if(!e3.re)return false;let n2=t3.charCodeAt(0);if(n2>=128)return e3.re.test(t3);let r3=e3.ascii??=new Uint8Array(128);return r3[n2]||=e3.re.test(
t3)?1:2,r3[n2]===1},it=(e3,t3,n2,r3,i2)=>{let a2=[];for(let o2=0;o2<e3.length;){let s2=String.fromCodePoint(e3.codePointAt(o2));if(i2){let t4=s2===`\\`&&e3.startsWith(i2,o2+1)?1:0;if(t4||s2===i2){let n3=o2+
t4+i2.length,r4=e3.indexOf(i2,n3),s3=/^(-?\d+)\.\.(-?\d+)$/.exec(e3.slice(n3,r4)),c2=r4!==-1&&s3&&ue(s3[1],s3[2]);if(c2){a2.push({t:`ext`,type:`@`,alts:c2}),o2=r4+i2.length;continue}}}if(s2===`\\`){let t4=e3.
codePointAt(o2+1),n3=t4===void 0?s2:String.fromCodePoint(t4);a2.push(D(n3)),o2+=1+n3.length}else{if(s2===`[`){let[n3,i3]=et(e3,o2,t3,r3);if(i3){a2.push({t:`class`,re:n3}),o2+=i3;continue}}!n2&&`!?+*@`.
includes(s2)&&e3[o2+1]===`(`?(a2.push({t:`open`,type:s2}),o2+=2):(a2.push(!n2&&s2===`|`?{t:`bar`}:!n2&&s2===`)`?{t:`close`}:s2===`*`?{t:`star`}:s2===`?`?{t:`any`}:D(s2)),o2+=s2.length)}}return a2},at=e3=>{
let t3=new Map,n2=[];return e3.forEach((e4,r3)=>{e4.t===`open`?n2.push(r3):e4.t===`close`&&n2.length&&t3.set(n2.pop(),r3)}),t3},ot=(e3,t3,n2,r3,i2)=>{let a2=[],o2=[a2];for(let s2=n2;s2<r3;s2++){let n3=e3[s2],
r4=t3.get(s2);if(n3.t===`open`&&r4!==void 0){let i3=ot(e3,t3,s2+1,r4,false);a2.push({t:`ext`,type:n3.type,alts:i3}),s2=r4}else n3.t===`bar`&&!i2?o2.push(a2=[]):n3.t===`open`?a2.push(D(n3.type),D(`(`)):
n3.t===`bar`?a2.push(D(`|`)):n3.t===`close`?a2.push(D(`)`)):a2.push(n3)}return o2},st=(e3,t3)=>{let n2=[],r3=``,i2=()=>{for(let e4 of r3.normalize(t3))n2.push(D(e4));r3=``};for(let a2 of e3)a2.t===`li\
t`?r3+=a2.ch:(i2(),n2.push(a2.t===`ext`?{...a2,alts:a2.alts.map(e4=>st(e4,t3))}:a2));return i2(),n2},ct=(e3,t3)=>{let n2=1,r3=e4=>({t:`split`,id:n2++,out:e4}),i2=(e4,t4)=>e4.reduceRight((e5,t5)=>a2(t5,
e5),t4),a2=(e4,a3)=>{switch(e4.t){case`lit`:let r4=t3?rt(e4.ch):void 0;return{t:`lit`,id:n2++,ch:e4.ch,re:r4,next:a3};case`any`:case`star`:return{t:e4.t,id:n2++,next:a3};case`class`:return{t:`class`,id:n2++,
re:e4.re,next:a3}}let o2=t4=>e4.alts.map(e5=>i2(e5,t4));switch(e4.type){case`@`:return r3(o2(a3));case`?`:return r3([a3,...o2(a3)]);case`!`:return{t:`neg`,id:n2++,sub:r3(o2(E)),next:a3}}let s2=r3([]),
c2=r3(o2(s2));return s2.out.push(a3,c2),e4.type===`*`?s2:c2};return[i2(e3,E),n2]},lt=e3=>{let t3=[],n2=new Set,r3=e4=>e4.t===`match`?`match`:String(e4.id),i2=(e4,a2)=>{if(e4.t===`match`||n2.has(e4))return;
n2.add(e4);let o2=n3=>t3.push(`${a2}${e4.id}: ${n3}`);switch(e4.t){case`split`:o2(`split -> ${e4.out.map(r3).join(`, `)}`);for(let t4 of e4.out)i2(t4,a2);return;case`neg`:return o2(`!(${r3(e4.sub)}) -\
> ${r3(e4.next)}`),i2(e4.sub,a2+`  `),i2(e4.next,a2);case`lit`:o2(`${JSON.stringify(e4.ch)} -> ${r3(e4.next)}`);break;case`class`:o2(`${e4.re} -> ${r3(e4.next)}`);break;default:o2(`${e4.t===`any`?`?`:
`*`} -> ${r3(e4.next)}`)}i2(e4.next,a2)};return i2(e3,``),[`start -> ${r3(e3)}`,...t3].join(`
`)};var ut=class{gen;threads=[];match=false;runs=[];ids=[];constructor(e3){this.gen=e3}get dead(){return!this.threads.length&&!this.match&&!this.runs.length}};let dt=0,en=0;const A=(e3=1)=>{if((dt+=e3)>
en)throw RangeError(`pattern is too complex to match`)},tn=(e3,t3)=>(A(),e3.ids.length!==t3.ids.length||e3.runs.length!==t3.runs.length||e3.ids.some((e4,n2)=>e4!==t3.ids[n2])?false:e3.runs.every(e4=>t3.
runs.some(t4=>t4.neg===e4.neg&&tn(t4.state,e4.state)))),nn=e3=>({has:new Float64Array(e3),seen:new Float64Array(e3),gen:0});var j=class{dots;dotStart;#e;constructor(e3,t3,n2){this.dots=e3,this.dotStart=
t3,this.#e=n2}state(){return new ut(++this.#e.gen)}done(e3){return A(e3.threads.length+1),e3.ids=e3.threads.map(e4=>e4.id).sort((e4,t3)=>e4-t3),e3.match&&e3.ids.unshift(E.id),e3}#t(e3,t3){let{seen:n2}=this.#e;
return n2[t3.id]!==e3.gen&&(n2[t3.id]=e3.gen,true)}#n(e3,t3){let{has:n2}=this.#e;return n2[t3.id]!==e3.gen&&(n2[t3.id]=e3.gen,e3.threads.push(t3),true)}restricted(e3,t3){return t3&&(this.dots||this.dotStart&&
e3===0)}add(e3,t3,n2,r3){switch(A(),t3.t){case`split`:if(!this.#t(e3,t3))return;for(let i3 of t3.out)this.add(e3,i3,n2,r3);return;case`neg`:if(!this.#t(e3,t3))return;let i2=this.state();return this.add(
i2,t3.sub,n2,false),this.done(i2),this.addRun(e3,{t:`run`,neg:t3,state:i2},n2,r3);case`star`:if(this.restricted(n2,r3))return;this.#n(e3,t3)&&this.add(e3,t3.next,n2,r3);return;case`match`:e3.match=true;
return;default:this.#n(e3,t3)}}addRun(e3,t3,n2,r3){for(let n3 of e3.runs)if(n3.neg===t3.neg&&tn(n3.state,t3.state))return;e3.runs.push(t3),t3.state.match||this.add(e3,t3.neg.next,n2,r3)}step(e3,t3,n2,r3){
let i2=this.state();for(let a2 of e3.threads)switch(a2.t){case`lit`:k(a2,t3)&&this.add(i2,a2.next,n2+1,r3);break;case`any`:this.restricted(n2,r3)||this.add(i2,a2.next,n2+1,r3);break;case`class`:!this.
restricted(n2,r3)&&a2.re.test(t3)&&this.add(i2,a2.next,n2+1,r3);break;case`star`:this.restricted(n2,r3)||this.add(i2,a2,n2+1,r3)}if(!this.restricted(n2,r3))for(let a2 of e3.runs){if(a2.state.dead){this.
addRun(i2,a2,n2+1,r3);continue}let e4=this.step(a2.state,t3,n2,false);this.addRun(i2,{t:`run`,neg:a2.neg,state:e4},n2+1,r3)}return this.done(i2)}};const rn=e3=>{A(e3.ids.length+1);let t3=e3.ids.join();
return e3.runs.length?`${t3}|${e3.runs.map(e4=>`${e4.neg.id}(${rn(e4.state)})`).sort().join(`|`)}`:t3};var an=class{#e;#t=new Map;#n=0;#r;#i;#a;#o;constructor(e3,t3){this.#e=e3,this.#a=new j(false,false,
t3),this.#o=new j(false,true,t3)}#s(e3){return{state:e3,match:e3.match,dead:e3.dead,next:new Map}}#c(e3){let t3=rn(e3),n2=this.#t.get(t3);if(n2)return n2;this.#n>262144&&this.#l();let r3=this.#s(e3);return this.#t.
set(t3,r3),this.#n+=t3.length+1,r3}#l(){this.#t.clear(),this.#n=0,this.#r=void 0,this.#i=void 0}start(e3){if(e3){if(this.#i)return this.#i;let e4=this.#o.state();return this.#o.add(e4,this.#e,0,true),
this.#i=this.#s(this.#o.done(e4))}if(this.#r)return this.#r;let t3=this.#a.state();return this.#a.add(t3,this.#e,0,true),this.#r=this.#c(this.#a.done(t3))}next(e3,t3){let n2=t3.charCodeAt(0),r3=n2<128?
void 0:e3.next.get(t3);if(r3)return r3;let i2=e3===this.#i?this.#c(this.#o.step(e3.state,t3,0,true)):this.#c(this.#a.step(e3.state,t3,1,true));return n2<128?(e3.ascii||(e3.ascii=Array(128),this.#n+=128),
e3.ascii[n2]=i2):e3.next.set(t3,i2),this.#n++,i2}};const on=e3=>{let t3=[];for(let n2=e3;n2.t!==`match`;n2=n2.next){if(n2.t===`split`||n2.t===`neg`)return;t3.push(n2)}return t3},sn=(e3,t3,n2,r3)=>{let i2=e3.
length-1;for(;i2>=0&&e3[i2].t!==`star`;)i2--;let a2=0,o2=n2,s2=-1,c2=0;for(;o2<r3;){let n3=e3[a2];if(n3?.t===`star`){if(a2===i2){let t4=r3-(e3.length-++a2);if(t4<o2)return false;o2=t4,s2=-1;continue}s2=
a2++,c2=o2;continue}let l2=t3[o2];if(n3&&(n3.t===`any`||n3.t===`lit`&&k(n3,l2)||n3.t===`class`&&n3.re.test(l2)))a2++,o2++;else{if(s2===-1)return false;a2=s2+1,o2=++c2}}for(;e3[a2]?.t===`star`;)a2++;return a2===
e3.length},cn=e3=>{let t3=0,n2=0;for(let r3 of e3){let[e4,i2]=ln(r3);t3+=e4,n2+=i2}return[t3,n2]},ln=e3=>{if(e3.t===`star`)return[0,1/0];if(e3.t!==`ext`)return[1,1];if(e3.type===`!`)return[0,1/0];let t3=e3.
alts.map(cn),n2=Math.min(...t3.map(e4=>e4[0])),r3=Math.max(...t3.map(e4=>e4[1])),i2=r3===0?0:1/0;return e3.type===`@`?[n2,r3]:e3.type===`?`?[0,r3]:e3.type===`*`?[0,i2]:[n2,i2]},un=(e3,t3,n2)=>{for(let r3=0;r3<
e3.length;r3++)if(!k(e3[r3],t3[n2+r3]))return false;return true},dn=/[/\ud800-\udfff]/,er=/[\ud800-\udfff]/,M=e3=>er.test(e3)?[...e3]:e3,tr=e3=>{if(e3.includes(`/`))throw Error(`can only match a singl\
e path portion, got: `+e3)};var nr=class{pattern;options;#e;#t;#n;#r;#i;#a=false;#o;#s;#c=false;#l=0;#u=1/0;#d=[];#f=[];#p;#m;#h=false;#g;#_;constructor(e3,t3={}){if(e3.includes(`/`))throw Error(`can \
only match a single path portion, got pattern: `+e3);this.pattern=e3,this.options=t3;let{nocase:n2=false,noext:r3=false,normalize:i2}=t3;this.#_=i2===true?`NFC`:i2||void 0;let a2=/^[?*+@]\(\)$/.test(e3),
o2=it(e3,n2,r3||a2,this.#_,t3.rangeMark),[s2]=ot(o2,at(o2),0,o2.length,true);this.#_&&(s2=st(s2,this.#_));let[c2,l2]=ct(s2,n2);if(this.#e=c2,this.#t=l2,s2.every(e4=>e4.t===`lit`))this.#i=s2.map(e4=>e4.
ch).join(``),this.#a=n2;else{let e4=e5=>e5.t===`lit`?n2?{ch:e5.ch,re:rt(e5.ch)}:{ch:e5.ch}:void 0;for(let t5 of s2){let n3=e4(t5);if(!n3)break;this.#d.push(n3)}for(let t5=s2.length-1;t5>=0;t5--){let n3=e4(
s2[t5]);if(!n3)break;this.#f.unshift(n3)}this.#h=!!(this.#d.length||this.#f.length),n2||(this.#p=this.#d.map(e5=>e5.ch).join(``),this.#m=this.#f.map(e5=>e5.ch).join(``)),this.#s=on(this.#e)?.slice(this.#d.
length,-this.#f.length||void 0),this.#c=!!this.#s?.every(e5=>e5.t===`star`||e5.t===`any`);let[t4,r4]=cn(s2);this.#l=t4,this.#u=r4}}test(e3){return this.#_?(tr(e3),this.#v(e3.normalize(this.#_))):dn.test(
e3)?(tr(e3),this.#v(e3,[...e3])):this.#v(e3,e3)}testUnchecked(e3){return this.#v(this.#_?e3.normalize(this.#_):e3)}#v(e3,t3){if(this.#i!==void 0)return this.#a?(this.#o??=nt(this.#i)).test(e3):e3===this.#i;
let n2=this.#l,r3=this.#u;if(t3===void 0){let i3=e3.length,a3=i3+1>>1;if(i3<n2||a3>r3)return false;(a3<n2||i3>r3)&&(t3=M(e3))}if(t3!==void 0&&(t3.length<n2||t3.length>r3))return false;let i2=this.#d.length;
if(this.#h){if(this.#p!==void 0&&this.#m!==void 0){if(!e3.startsWith(this.#p)||!e3.endsWith(this.#m))return false}else{t3??=M(e3);let n3=t3.length-this.#f.length;if(!un(this.#d,t3,0)||!un(this.#f,t3,n3))
return false}}let a2=!this.options.dot&&e3.startsWith(`.`);if(this.#s){if(e3===`.`||e3===`..`||a2&&!i2)return false;if(this.#c)return true;t3??=M(e3);let n3=t3.length-this.#f.length;return sn(this.#s,
t3,i2,n3)}if(t3??=M(e3),dt=0,en=Math.min(16*(t3.length+1)*this.#t,4194304),e3===`.`||e3===`..`){this.#n??=nn(this.#t);let e4=this.#r??=new j(true,false,this.#n),n3=e4.state();e4.add(n3,this.#e,0,true);
let r4=e4.done(n3);for(let n4=0;n4<t3.length;n4++)r4=e4.step(r4,t3[n4],n4,true);return r4.match}this.#n??=nn(this.#t);let o2=this.#g??=new an(this.#e,this.#n),s2=o2.start(a2),c2=t3===e3;for(let n3=0;n3<
t3.length;n3++){if(s2.dead)return false;let r4=c2?e3.charCodeAt(n3):t3[n3].charCodeAt(0);s2=s2.ascii?.[r4]??o2.next(s2,t3[n3])}return s2.match}toString(){return lt(this.#e)}};const N=e3=>{if(typeof e3!=
`string`)throw TypeError(`invalid pattern`);if(e3.length>65536)throw TypeError(`pattern is too long`)},rr=(e3,{windowsPathsNoEscape:t3=false,allowWindowsEscape:n2,magicalBraces:r3=false}={})=>{let i2=t3||
n2===false,a2=r3?i2?e3.replace(/[?*()[\]{}]/g,`[$&]`):e3.replace(/[?*()[\]\\{}]/g,`\\$&`):i2?e3.replace(/[?*()[\]]/g,`[$&]`):e3.replace(/[?*()[\]\\]/g,`\\$&`),o2=a2.charAt(0);return o2===`#`?(i2?`[#]`:
`\\#`)+a2.slice(1):o2===`!`?(i2?`@(!)`:`\\!`)+a2.slice(1):a2},P=(e3,{windowsPathsNoEscape:t3=false,allowWindowsEscape:n2,magicalBraces:r3=true}={})=>{let i2=t3||n2===false;return i2&&e3.startsWith(`@(\
!)`)?`!`+P(e3.slice(4),{windowsPathsNoEscape:i2,magicalBraces:r3}):r3?i2?e3.replace(/\[([^/\\])\]/g,`$1`):e3.replace(/\\.|\[([^/\\])\]/g,(e4,t4)=>t4??e4).replace(/\\([^/])/g,`$1`):i2?e3.replace(/\[([^/\\{}])\]/g,
`$1`):e3.replace(/\\.|\[([^/\\{}])\]/g,(e4,t4)=>t4??e4).replace(/\\([^/{}])/g,`$1`)},F=1e5,I=e3=>Number.isFinite(e3)?e3:void 0,L=`allowWindowsEscape`,R=(e3,t3,n2)=>(N(t3),!n2?.nocomment&&t3.charAt(0)===
`#`?false:dr(t3,n2).match(e3));let z=new Map,ir=new Map,B=0,V=0;const H=4096,ar=e3=>{let t3=0;for(let n3 of e3.globSet)if((t3+=n3.length+1)>H)return t3;let n2=0;for(let t4 of e3.globParts){for(let e4 of t4)
n2+=e4.length+1;if(n2>H)return n2}return e3.pattern.length+Math.max(t3,n2)},or=e3=>e3===void 0?0:e3?2:1,sr=new Map(Object.keys({nobrace:0,nocomment:0,nonegate:0,noglobstar:0,noext:0,nonull:0,partial:0,
dot:0,nocase:0,nocaseMagicOnly:0,magicalBraces:0,matchBase:0,flipNegate:0,preserveMultipleSlashes:0,windowsNoMagicRoot:0}).map((e3,t3)=>[e3,24*3**t3])),U=e3=>JSON.stringify(lr(e3),(e4,t3)=>typeof t3==
`string`?`s`+t3:typeof t3==`number`&&!Number.isFinite(t3)?`n`+t3:t3),cr=e3=>{let t3=0,n2=false;for(let r3 in e3){let i2=e3[r3];switch(r3){case`windowsPathsNoEscape`:i2&&(n2=true);break;case L:i2===false&&
(n2=true);break;case`platform`:{let n3=i2||W;if(n3===W)break;if(n3===`darwin`)t3+=3;else if(n3===`win32`)t3+=6;else if(n3===`linux`)t3+=9;else return U(e3);break}case`optimizationLevel`:if(i2===void 0)
break;t3+=i2>=2?1:i2>=1?0:2;break;case`braceExpandMax`:if((I(i2)??F)!==F)return U(e3);break;case`maxGlobstarRecursion`:if((I(i2)??200)!==200)return U(e3);break;case`normalize`:if(i2!==void 0)return U(
e3);break;default:t3+=(sr.get(r3)??0)*or(i2)}}return n2?t3+12:t3},lr=e3=>{let t3=Object.create(null);for(let n2 in e3)t3[n2]=e3[n2];return t3},ur={},dr=(e3,t3)=>{t3||=ur;let n2=cr(t3),r3=z.get(n2)?.get(
e3);if(r3)return r3;r3=ir.get(n2)?.get(e3)??new $(e3,lr(t3));let i2=ar(r3);if(i2>H)return r3;(B>=256||V+i2>32768)&&(ir=z,z=new Map,B=0,V=0);let a2=z.get(n2);return a2||z.set(n2,a2=new Map),a2.set(e3,r3),
B++,V+=i2,r3},W=typeof process==`object`&&process?process.env?.__MINIMATCH_TESTING_PLATFORM__||process.platform:`posix`,ei={win32:{sep:`\\`},posix:{sep:`/`}},ti=W===`win32`?ei.win32.sep:ei.posix.sep;R.
sep=ti;const G=Symbol(`globstar **`);R.GLOBSTAR=G;const ni=(e3,t3)=>{let n2;return r3=>(n2??=dr(e3,t3)).match(r3)};R.filter=ni;const K=(e3,t3={})=>Object.assign({},e3,t3),ri=e3=>{if(!e3||typeof e3!=`o\
bject`||!Object.keys(e3).length)return R;let t3=R;return Object.assign((n2,r3,i2={})=>t3(n2,r3,K(e3,i2)),{Minimatch:class extends t3.Minimatch{constructor(t4,n2={}){super(t4,K(e3,n2))}static defaults(n2){
return t3.defaults(K(e3,n2)).Minimatch}},unescape:(n2,r3={})=>t3.unescape(n2,K(e3,r3)),escape:(n2,r3={})=>t3.escape(n2,K(e3,r3)),filter:(n2,r3={})=>t3.filter(n2,K(e3,r3)),defaults:n2=>t3.defaults(K(e3,
n2)),braceExpand:(n2,r3={})=>t3.braceExpand(n2,K(e3,r3)),match:(n2,r3,i2={})=>t3.match(n2,r3,K(e3,i2)),sep:t3.sep,GLOBSTAR:G})};R.defaults=ri;const q=(e3,t3={})=>{if(N(e3),t3.nobrace||!/\{(?:(?!\{).)*\}/.
test(e3))return[e3];let n2=e3.replace(/\\\\/g,`\\\\\\\\`);return(t3.windowsPathsNoEscape||t3[L]===false)&&(n2=n2.replace(/\[([{}])\]/g,`[\\$1]`)),ne(n2,{max:I(t3.braceExpandMax)})};R.braceExpand=q;const ii=/(?<![\\$])\{(-?\d+)\.\.(-?\d+)\}/g,
ai=(e3,t3)=>{let n2=[];for(let r3=0;r3<e3.length;r3++){let i2=e3.charAt(r3);if(i2===`\\`)r3++;else if(i2===t3){if(n2.some(e4=>e4!==`@`&&e4!==`?`))return true}else e3.charAt(r3+1)===`(`&&`!?+*@`.includes(
i2)?(n2.push(i2),r3++):i2===`)`&&n2.pop()}return false},oi=(e3,t3,n2={})=>{let r3=new $(t3,n2);return e3=e3.filter(e4=>r3.match(e4)),r3.options.nonull&&!e3.length&&e3.push(t3),e3};R.match=oi;const si=/[?*]|[+@!]\(.*?\)|\[|\]/,
ci=(e3,t3)=>{let n2=t3+1;(e3.charAt(n2)===`!`||e3.charAt(n2)===`^`)&&n2++;let r3=false;for(;n2<e3.length;n2++){let t4=e3.charAt(n2);if(t4===`]`&&r3)return n2;r3=true,t4===`\\`&&n2++}return-1},li=(e3,t3)=>{
if(!t3&&/^[?*+@]\(\)$/.test(e3))return e3;let n2=``;for(let r3=0;r3<e3.length;r3++){let i2=e3.charAt(r3);if(i2===`\\`)n2+=e3.charAt(++r3)||i2;else if(i2===`*`||i2===`?`)return;else if(i2===`[`){let t4=ci(
e3,r3);if(t4===-1){n2+=i2;continue}let a2=e3.slice(r3+1,t4);if(a2.startsWith(`\\`)&&(a2=a2.slice(1)),[...a2].length!==1||`!^`.includes(e3.charAt(r3+1)))return;n2+=a2,r3=t4}else if(!t3&&`+@!`.includes(
i2)&&e3.charAt(r3+1)===`(`&&e3.includes(`)`,r3+2))return;else n2+=i2}return n2},ui=e3=>{let t3=0;for(let n2=0;n2<e3.length-1;n2++){let r3=e3.charAt(n2);r3===`\\`?n2++:`+@!?*`.includes(r3)&&e3.charAt(n2+
1)===`(`&&(t3++,n2++)}return t3},di=e3=>{if(ui(e3)>256)throw TypeError(`pattern has too many extglobs`)},ea=e3=>{if(/^[?*+@]\(\)$/.test(e3)||e3.includes(`[:`))return false;let t3=0;for(let n2=0;n2<e3.
length;n2++){let r3=e3.charAt(n2);if(r3===`\\`){if(++n2===e3.length)return false}else if(r3===`[`){let t4=ci(e3,n2);if(t4===-1)return false;n2=t4}else if(`+@!?*`.includes(r3)&&e3.charAt(n2+1)===`(`)t3++,
n2++;else if(r3===`)`){if(!t3--)return false}else if(r3===`|`&&!t3)return false}return!t3};let ta,na;const J=(e3,t3)=>typeof e3==`string`?t3===e3:t3!==``&&e3.testUnchecked(t3),ra=(e3,t3,n2,r3,i2)=>J(e3,
t3)?n2:r3!==void 0&&J(e3,r3)?i2:-1,ia=e3=>e3===`.`||e3===`..`,aa=e3=>typeof e3==`string`&&/^[a-z]:$/i.test(e3),Y=e3=>typeof e3==`string`&&/^unc$/i.test(e3),oa=e3=>{if(e3[0]!==``||e3[1]!==``)return-1;let t3=e3[2]===
`?`?Y(e3[3])?4:-1:2,n2=e3[t3],r3=e3[t3+1];return t3!==-1&&n2!==void 0&&n2!==``&&n2!==G&&r3!==void 0&&r3!==``&&r3!==G?t3:-1},X=(e3,t3)=>!ia(e3)&&(t3||!e3.startsWith(`.`)),Z=(e3,t3,n2,r3,i2)=>{for(let a2=t3;a2<
n2;){if(e3.charCodeAt(a2)===46){if(!r3)return true;let t5=e3.charCodeAt(a2+1)===46?a2+2:a2+1;if(t5>=n2||Q(e3.charCodeAt(t5),i2))return true}let t4=sa(e3,a2,i2);if(t4===-1)return false;for(a2=t4+1;a2<n2&&
Q(e3.charCodeAt(a2),i2);)a2++}return false},Q=(e3,t3)=>t3===`/`?e3===47:t3===`\\`?e3===92:e3===47||e3===92,sa=(e3,t3,n2)=>{if(n2!==`both`)return e3.indexOf(n2,t3);let r3=e3.indexOf(`/`,t3),i2=e3.indexOf(
`\\`,t3);return r3===-1?i2:i2===-1?r3:Math.min(r3,i2)},ca=(e3,t3,n2)=>n2===`both`?Math.max(e3.lastIndexOf(`/`,t3),e3.lastIndexOf(`\\`,t3)):e3.lastIndexOf(n2,t3),la={};var $=class{options;set;pattern;windowsPathsNoEscape;nonegate;negate;comment;empty;preserveMultipleSlashes;partial;globSet;globParts;nocase;isWindows;platform;windowsNoMagicRoot;maxGlobstarRecursion;#e;#t;#n;#r;#i=[];#a=[];#o=[];#s=new Map;#c=false;#l;#u=new WeakMap;constructor(e3,t3={}){
N(e3),t3||={},this.options=t3,this.maxGlobstarRecursion=I(t3.maxGlobstarRecursion)??200,this.pattern=e3,this.platform=t3.platform||W,this.isWindows=this.platform===`win32`,this.windowsPathsNoEscape=!!t3.
windowsPathsNoEscape||t3[L]===false,this.windowsPathsNoEscape&&(this.pattern=this.pattern.replace(/\\/g,`/`)),this.preserveMultipleSlashes=!!t3.preserveMultipleSlashes,this.negate=false,this.nonegate=
!!t3.nonegate,this.comment=false,this.empty=false,this.partial=!!t3.partial,this.nocase=!!this.options.nocase,this.windowsNoMagicRoot=t3.windowsNoMagicRoot===void 0?!!(this.isWindows&&this.nocase):t3.
windowsNoMagicRoot,this.globSet=[],this.globParts=[],this.set=[],this.#e=!this.preserveMultipleSlashes,this.#n=(t3.optimizationLevel??1)>=2;let n2=t3.normalize;this.#r=n2===true?`NFC`:n2||void 0,this.
make();let r3=this.set.map(e4=>this.#f(e4));this.#o=this.set.map((e4,t4)=>this.#e&&e4.length-1>r3[t4]),this.#i=this.set.map((e4,t4)=>{let n3=this.#o[t4]?e4.length-1:e4.length,i2=e4.slice(r3[t4]+1,n3).
filter(e5=>typeof e5==`string`&&!!e5);return[...new Set(i2)]}),this.#t=this.#i.some(e4=>e4.length),this.#a=this.set.map((e4,n3)=>{let[i2,a2,o2]=e4;if(this.#o[n3]&&e4.length===2&&i2===G&&a2!==G)return`\
tail`;if(this.#o[n3]&&t3.matchBase&&e4.length===1&&i2!==G&&i2!==``)return`base`;if(this.#e&&r3[n3]===-1){if(e4.length===3&&i2===G&&o2===G&&a2!==G&&a2!==``&&this.maxGlobstarRecursion>0)return`mid`;if(e4.
length===2&&a2===G&&i2!==G&&i2!==``)return`head`}})}#d(e3){return this.#r?e3.normalize(this.#r):e3}#f(e3){if(!this.isWindows)return-1;if(aa(e3[0]))return 0;if(e3[0]===``&&e3[1]===``&&e3[2]===`?`&&aa(e3[3]))
return 3;let t3=oa(e3);return t3===-1?-1:t3+1}hasMagic(){if(this.options.magicalBraces&&this.set.length>1)return true;for(let e3 of this.set)for(let t3 of e3)if(typeof t3!=`string`)return true;return false}make(){
let e3=this.pattern,t3=this.options;if(!t3.nocomment&&e3.charAt(0)===`#`){this.comment=true;return}if(!e3){this.empty=true;return}this.parseNegate(),this.globSet=[...new Set(this.#E())];let n2=this.globSet.
map(e4=>this.#D(e4));this.globParts=this.preprocess(n2),this.#c=true;let r3=this.globParts.map((e4,t4,n3)=>{if(this.isWindows&&this.windowsNoMagicRoot){let t5=e4[2]===`?`&&Y(e4[3])?6:4,n4=e4[0]===``&&
e4[1]===``&&(e4[2]===`?`||!si.test(e4[2]))&&e4.slice(3,t5).every(e5=>!si.test(e5)),r4=/^[a-z]:/i.test(e4[0]);if(n4)return[...e4.slice(0,t5).map(e5=>this.#d(e5)),...e4.slice(t5).map(e5=>this.parse(e5))];
if(r4)return[this.#d(e4[0]),...e4.slice(1).map(e5=>this.parse(e5))]}return e4.map(e5=>this.parse(e5))});if(this.set=r3.filter(e4=>e4.indexOf(false)===-1),this.isWindows)for(let e4=0;e4<this.set.length;e4++){
let t4=this.set[e4];t4[0]===``&&t4[1]===``&&this.globParts[e4][2]===`?`&&(aa(t4[3])||Y(this.globParts[e4][3]))&&(Y(this.globParts[e4][3])&&(t4[3]=`UNC`),t4[2]=`?`)}t3.noext||this.mergeRows(),this.#c=false,
this.set.forEach((e4,t4)=>{for(let n3=0;n3<e4.length;n3++)e4[n3]===la&&(e4[n3]=this.parse(this.globParts[t4][n3]))})}mergeRows(){let e3=true;for(;e3;){if(e3=false,this.set.length<2)return;let t3=this.#p(),
n2=Math.max(0,...this.set.map(e4=>e4.length));for(let r3=0;r3<n2;r3++){let n3=new Map,i2=this.set.length+1;this.set.forEach((e4,a3)=>{if(!(e4[r3]instanceof nr||e4[r3]===la)||!ea(this.globParts[a3][r3]))
return;let{pre:o2,suf:s2}=t3[a3],c2=o2[r3]*i2+s2[r3+1],l2=n3.get(c2);l2?l2.push(a3):n3.set(c2,[a3])});let a2=new Set;for(let e4 of n3.values()){if(e4.length<2)continue;let[t4,...n4]=e4,i3=`@(${e4.map(
e5=>this.globParts[e5][r3]).join(`|`)})`;if(!(i3.length>65536||ui(i3)>256)){this.globParts[t4][r3]=i3,this.set[t4][r3]=this.parse(i3);for(let e5 of n4)a2.add(e5)}}if(a2.size){if(e3=true,this.set=this.
set.filter((e4,t4)=>!a2.has(t4)),this.globParts=this.globParts.filter((e4,t4)=>!a2.has(t4)),this.set.length<2)return;t3=this.#p()}}}}#p(){let e3=new Map,t3=this.globParts.map(t4=>t4.map(t5=>{let n3=e3.
get(t5);return n3===void 0&&e3.set(t5,n3=e3.size),n3})),n2=e3.size,r3=Math.max(0,...t3.map(e4=>e4.length)),i2=t3.map(e4=>({pre:[0],suf:Array(e4.length+1).fill(0)}));for(let e4=0;e4<r3;e4++){let r4=new Map;
t3.forEach((t4,a2)=>{if(e4>=t4.length)return;let{pre:o2}=i2[a2],s2=o2[e4]*n2+t4[e4],c2=r4.get(s2);c2===void 0&&r4.set(s2,c2=r4.size+1),o2.push(c2)})}for(let e4=r3-1;e4>=0;e4--){let r4=new Map;t3.forEach(
(t4,a2)=>{if(e4>=t4.length)return;let{suf:o2}=i2[a2],s2=o2[e4+1]*n2+t4[e4],c2=r4.get(s2);c2===void 0&&r4.set(s2,c2=r4.size+1),o2[e4]=c2})}return i2}preprocess(e3){if(this.options.noglobstar)for(let t4 of e3)
for(let e4=0;e4<t4.length;e4++)t4[e4]===`**`&&(t4[e4]=`*`);let{optimizationLevel:t3=1}=this.options;return t3>=2?(e3=this.firstPhasePreProcess(e3),e3=this.secondPhasePreProcess(e3)):e3=t3>=1?this.levelOneOptimize(
e3):this.adjascentGlobstarOptimize(e3),e3}adjascentGlobstarOptimize(e3){return e3.map(e4=>{let t3=-1;for(;(t3=e4.indexOf(`**`,t3+1))!==-1;){let n2=t3;for(;e4[n2+1]===`**`;)n2++;n2!==t3&&e4.splice(t3,n2-
t3)}return e4})}levelOneOptimize(e3){return e3.map(e4=>{let t3=this.#f(e4)+1;return(e4=e4.reduce((e5,n2)=>{let r3=e5[e5.length-1];return n2===`**`&&r3===`**`?e5:n2===`..`&&e5.length>t3&&r3&&r3!==`..`&&
r3!==`.`&&r3!==`**`?(e5.pop(),e5):(e5.push(n2),e5)},[])).length===0?[``]:e4})}#m(e3){let t3=!this.isWindows||!e3.includes(`\\`)?`/`:e3.includes(`/`)?`both`:`\\`,n2=this.#e?0:-1,r3=``,i2=0,a2,o2=0,s2=!!this.
options.dot;e:for(let c2=0;c2<this.set.length;c2++){let l2=this.set[c2],u2=l2[l2.length-1],d2=n2!==-1&&this.#o[c2]&&u2!==G;if(d2&&n2===0){let s3=ca(e3,e3.length,t3);if(i2=s3+1,(r3=e3.slice(i2))===``&&
s3>=0){let n3=s3;for(;n3>0&&Q(e3.charCodeAt(n3-1),t3);)n3--;o2=n3===0?0:ca(e3,n3-1,t3)+1,a2=e3.slice(o2,n3)}let c3=this.#n&&(ia(r3)||r3===``&&a2!==void 0&&ia(a2));n2=c3?-1:1,d2=!c3}let f2=-1;if(d2&&typeof u2==
`string`&&(f2=ra(u2,r3,i2,a2,o2))===-1)continue;if(this.#t){for(let t4 of this.#i[c2])if(!e3.includes(t4))continue e}if(d2&&typeof u2==`object`&&(f2=ra(u2,r3,i2,a2,o2))===-1)continue;let p2=this.#a[c2];
if(p2===`base`&&d2)return`yes`;if(p2===`tail`&&d2){if(this.#n&&Z(e3,0,f2,true,t3))return`maybe`;if(!Z(e3,0,f2,s2,t3))return`yes`}else if(p2===`mid`||p2===`head`){let n3=this.#g(e3,l2,p2===`head`,s2,t3);
if(n3!==`no`)return n3}else return`maybe`}return`no`}#h(e3,t3,n2){let r3=!!this.options.dot,i2=e3.length;if(n2===`head`){if(i2<2||!J(t3[0],e3[0]))return false;for(let t4=1;t4<i2;t4++)if(!X(e3[t4],r3))
return false;return true}let a2=t3[1];if(n2===`tail`){let t4=i2-1;if(!J(a2,e3[t4])&&(e3[t4]!==``||i2===1||!J(a2,e3[--t4])))return false;for(let n3=0;n3<t4;n3++)if(!X(e3[n3],r3))return false;return true}
for(let t4=0;t4<i2;t4++){if(J(a2,e3[t4])&&t4+1<i2){let n3=t4+1;for(;n3<i2&&X(e3[n3],r3);)n3++;if(n3===i2)return true}if(!X(e3[t4],r3))return false}return false}#g(e3,t3,n2,r3,i2){if(this.#n&&Z(e3,0,e3.
length,true,i2))return`maybe`;let a2=t3[+!n2],o2=0;for(let t4=sa(e3,o2,i2);t4!==-1;t4=sa(e3,o2,i2)){let s2=t4+1;for(;s2<e3.length&&Q(e3.charCodeAt(s2),i2);)s2++;if((typeof a2==`string`?t4-o2===a2.length&&
e3.startsWith(a2,o2):t4>o2&&a2.testUnchecked(e3.slice(o2,t4)))&&!Z(e3,s2,e3.length,r3,i2))return`yes`;if(n2||Z(e3,o2,s2,r3,i2))return`no`;o2=s2}return`no`}#_(e3){let t3=ta;return t3?.f===e3&&t3.isWindows===
this.isWindows&&t3.preserveMultipleSlashes===this.preserveMultipleSlashes&&t3.normalize===this.#r?t3:void 0}#v(e3){let{isWindows:t3,preserveMultipleSlashes:n2}=this,r3=this.#D(t3?e3.split(`\\`).join(`\
/`):e3),i2=this.#r;return i2&&(r3=r3.map(e4=>e4.normalize(i2))),ta={f:e3,isWindows:t3,preserveMultipleSlashes:n2,normalize:i2,parts:r3}}#y(e3,t3){return this.isWindows&&t3===2&&e3[t3]===`.`&&e3[0]===``&&
e3[1]===``}#b(e3){let t3=[...e3],n2=false;do{if(n2=false,!this.preserveMultipleSlashes){for(let e5=1;e5<t3.length-1;e5++){let r4=t3[e5];e5===1&&r4===``&&t3[0]===``||this.#y(t3,e5)||(r4===`.`||r4===``)&&
(n2=true,t3.splice(e5,1),e5--)}t3[0]===`.`&&t3.length===2&&(t3[1]===`.`||t3[1]===``)&&(n2=true,t3.pop())}let e4=this.#f(t3)+1,r3=e4;for(;(r3=t3.indexOf(`..`,r3+1))!==-1;){let i2=t3[r3-1];i2&&i2!==`.`&&
i2!==`..`&&(n2=true,t3.splice(r3-1,2),r3=Math.max(r3-2,e4))}}while(n2);return t3.length===0?[``]:t3}firstPhasePreProcess(e3){let t3=I(this.options.braceExpandMax)??F,n2=0,r3=false;do{r3=false;for(let i2 of e3){
let a2=-1;for(;(a2=i2.indexOf(`**`,a2+1))!==-1;){let o3=a2;for(;i2[o3+1]===`**`;)o3++;o3>a2&&i2.splice(a2+1,o3-a2);let s3=i2[a2+1],c2=i2[a2+2],l2=i2[a2+3];if(s3!==`..`||!c2||c2===`.`||c2===`..`||!l2||
l2===`.`||l2===`..`)continue;let u2=i2.length-1;if(e3.length>=t3||n2+u2>1e6)throw RangeError(`optimizationLevel 2: too many patterns from '**/..'`);r3=true,i2.splice(a2,1);let d2=i2.slice(0);d2[a2]=`*\
*`,n2+=u2,e3.push(d2),a2--}if(!this.preserveMultipleSlashes){for(let e4=1;e4<i2.length-1;e4++){let t4=i2[e4];e4===1&&t4===``&&i2[0]===``||this.#y(i2,e4)||(t4===`.`||t4===``)&&(r3=true,i2.splice(e4,1),
e4--)}i2[0]===`.`&&i2.length===2&&(i2[1]===`.`||i2[1]===``)&&(r3=true,i2.pop())}let o2=this.#f(i2)+1,s2=o2;for(;(s2=i2.indexOf(`..`,s2+1))!==-1;){let e4=i2[s2-1];if(e4&&e4!==`.`&&e4!==`..`&&e4!==`**`){
r3=true;let e5=s2===1&&i2[s2+1]===`**`?[`.`]:[];i2.splice(s2-1,2,...e5),i2.length===0&&i2.push(``),s2=Math.max(s2-2,o2)}}}}while(r3);return e3}secondPhasePreProcess(e3){let t3=new Set,n2=e3.filter(e4=>{
let n3=e4.join(`/`);return!t3.has(n3)&&(t3.add(n3),true)}),r3=new Map;for(let e4 of n2){let t4=[];for(let n3=0;n3<e4.length;n3++)e4[n3]===`*`&&t4.push(n3);t4.length&&r3.set(t4.join(`,`),t4)}if(!r3.size||
n2.length*r3.size>1e5)return n2;let{dot:i2}=this.options;return n2.filter(e4=>{for(let n3 of r3.values()){if(n3[n3.length-1]>=e4.length)continue;let r4=[...e4],a2=true,o2=false;for(let t4 of n3){let n4=e4[t4];
if(n4!==`*`){if(!n4||n4===`**`||n4===`.`||n4===`..`||!i2&&n4.startsWith(`.`)){a2=false;break}r4[t4]=`*`,o2=true}}if(a2&&o2&&t3.has(r4.join(`/`)))return false}return true})}parseNegate(){if(this.nonegate)
return;let e3=this.pattern,t3=false,n2=0;for(let r3=0;r3<e3.length&&e3.charAt(r3)===`!`;r3++)t3=!t3,n2++;n2&&(this.pattern=e3.slice(n2)),this.negate=t3}#x(e3,t3,n2,r3){let i2=0,a2=0,o2=this.isWindows?
oa(t3):-1,s2=o2===-1?-1:oa(n2);if(s2!==-1){let e4=n2[s2],r4=n2[s2+1];typeof e4!=`string`||typeof r4!=`string`?(i2=o2,a2=s2):t3[o2].toLowerCase()===e4.toLowerCase()&&t3[o2+1].toLowerCase()===r4.toLowerCase()&&
(i2=o2+2,a2=s2+2)}else if(this.isWindows){let t4=typeof e3[0]==`string`&&/^[a-z]:$/i.test(e3[0]),r4=!t4&&e3[0]===``&&e3[1]===``&&e3[2]===`?`&&/^[a-z]:$/i.test(e3[3]),o3=typeof n2[0]==`string`&&/^[a-z]:$/i.
test(n2[0]),s3=!o3&&n2[0]===``&&n2[1]===``&&n2[2]===`?`&&typeof n2[3]==`string`&&/^[a-z]:$/i.test(n2[3]),c2=r4?3:t4?0:void 0,l2=s3?3:o3?0:void 0;if(typeof c2==`number`&&typeof l2==`number`){let[t5,r5]=[
e3[c2],n2[l2]];t5.toLowerCase()===r5.toLowerCase()&&(a2=l2+1,i2=c2+1)}}return e3=t3,n2.includes(G)?this.#S(e3,n2,r3,i2,a2):this.#T(e3,n2,r3,i2,a2)}#S(e3,t3,n2,r3,i2){let{head:a2,body:o2,tail:s2,segments:c2}=this.#C(
t3,n2,i2);if(a2.length){let t4=r3+a2.length;if(!this.#T(e3,a2,n2,r3,0,t4))return false;r3+=a2.length,i2+=a2.length}let l2=0;if(s2.length){if(s2.length+r3>e3.length)return false;let t4=e3.length-s2.length;
if(this.#T(e3,s2,n2,t4,0))l2=s2.length;else{if(e3[e3.length-1]!==``||r3+s2.length===e3.length||(t4--,!this.#T(e3,s2,n2,t4,0)))return false;l2=s2.length+1}}if(!o2.length){let t4=!!l2;for(let n3=r3;n3<e3.
length-l2;n3++){let r4=String(e3[n3]);if(t4=true,r4===`.`||r4===`..`||!this.options.dot&&r4.startsWith(`.`))return false}return n2||t4}return!!this.#w(e3,c2,e3.length-l2,r3,0,n2,0,!!l2,Array(c2.length).
fill(-1))}#C(e3,t3,n2){let r3=this.#u.get(e3);r3||(r3=[],this.#u.set(e3,r3));let i2=n2*2+ +!!t3,a2=r3[i2];if(a2)return a2;let o2=e3.indexOf(G,n2),s2=e3.lastIndexOf(G),c2=e3.slice(n2,o2),l2=e3.slice(o2+
1,t3?void 0:s2),u2=t3?[]:e3.slice(s2+1),d2=[[[],0]],f2=d2[0],p2=0,m2=[0];for(let e4 of l2)e4===G?(m2.push(p2),f2=[[],0],d2.push(f2)):(f2[0].push(e4),p2++);d2.forEach((e4,t4)=>{e4[1]=p2-m2[t4]});let h2={
head:c2,body:l2,tail:u2,segments:d2};return r3[i2]=h2,h2}#w(e3,t3,n2,r3,i2,a2,o2,s2,c2){let l2=t3[i2];if(!l2){if(a2)return r3>=n2||r3===n2-1&&e3[r3]===``;for(let t4=r3;t4<n2;t4++){s2=true;let n3=e3[t4];
if(n3===`.`||n3===`..`||!this.options.dot&&n3.startsWith(`.`))return false}return s2}let[u2,d2]=l2,f2=a2?n2:n2-d2;for(;r3<=f2;){if(r3<=c2[i2])return false;if(c2[i2]=r3,this.#T(e3,u2,a2,r3,0,r3+u2.length)&&
o2<this.maxGlobstarRecursion){let l4=this.#w(e3,t3,n2,r3+u2.length,i2+1,a2,o2+1,s2,c2);if(l4!==false)return l4}if(r3===f2)break;let l3=e3[r3];if(l3===`.`||l3===`..`||!this.options.dot&&l3.startsWith(`\
.`))return false;r3++}return a2||null}#T(e3,t3,n2,r3,i2,a2=e3.length){let o2,s2,c2,l2;for(o2=r3,s2=i2,l2=Math.min(a2,e3.length),c2=t3.length;o2<l2&&s2<c2;o2++,s2++){let n3=t3[s2],r4=e3[o2];if(n3===false||
n3===G||!J(n3,r4))return false}if(o2===l2&&s2===c2)return true;if(o2===l2)return n2;if(s2===c2)return o2===l2-1&&e3[o2]===``;throw Error(`wtf?`)}braceExpand(){return q(this.pattern,this.options)}#E(){
let{pattern:e3}=this;if(this.options.nobrace)return this.braceExpand();let t3=57344;for(;e3.includes(String.fromCharCode(t3));)if(++t3>63743)return this.braceExpand();let n2=String.fromCharCode(t3),r3=false,
i2=e3.replace(ii,(e4,t4,i3)=>{let a3=Number(t4),o2=Number(i3);return!Number.isSafeInteger(a3)||!Number.isSafeInteger(o2)||Math.abs(a3-o2)+1<100?e4:(r3=true,`${n2}${t4}..${i3}${n2}`)});if(!r3)return this.
braceExpand();let a2=q(i2,this.options);for(let e4 of a2)for(let t4 of e4.split(`/`)){let e5=t4.indexOf(`[`);if(e5!==-1&&e5<t4.lastIndexOf(n2)||!this.options.noext&&ai(t4,n2))return this.braceExpand()}
return this.#l=n2,a2}parse(e3){N(e3);let t3=this.options;if(e3===`**`)return G;if(e3===``)return``;let{nocase:n2,nocaseMagicOnly:r3,noext:i2=false,dot:a2,normalize:o2}=t3,s2=this.#l,c2=s2&&e3.includes(
s2)?void 0:li(e3,i2);if(c2!==void 0&&(!n2||r3||e3.toUpperCase()===e3.toLowerCase()))return this.#d(c2);if(this.#c)return la;let l2=this.#s.get(e3);return l2||(i2||di(e3),l2=new nr(e3,{nocase:n2,noext:i2,
dot:a2,normalize:o2,...s2&&{rangeMark:s2}}),this.#s.set(e3,l2)),l2}#D(e3){return this.preserveMultipleSlashes?e3.split(`/`):this.isWindows&&/^\/\/[^/]+/.test(e3)?[``,...e3.split(/\/+/)]:e3.split(/\/+/)}match(e3,t3=this.
partial){if(this.comment)return false;if(this.empty)return e3===``;if(e3===`/`&&t3)return true;let n2=this.options,r3=this.#_(e3);if(!r3){if(!t3&&!this.#r&&(this.#e||this.#t)&&na!==e3){na=e3;let t4=this.#m(
e3);if(t4===`no`)return!n2.flipNegate&&this.negate;if(t4===`yes`)return n2.flipNegate?true:!this.negate}r3=this.#v(e3)}let i2=r3.parts,a2=this.#n?r3.resolved??=this.#b(i2):i2,o2=this.set,s2=i2[i2.length-
1];if(!s2)for(let e4=i2.length-2;!s2&&e4>=0;e4--)s2=i2[e4];for(let e4=0;e4<o2.length;e4++){let r4=o2[e4],c2=t3?void 0:this.#a[e4];if(c2===`base`?J(r4[0],s2):c2?this.#h(a2,r4,c2):n2.matchBase&&r4.length===
1?this.#x([s2],[s2],r4,t3):this.#x(i2,a2,r4,t3))return n2.flipNegate?true:!this.negate}return!n2.flipNegate&&this.negate}static defaults(e3){return R.defaults(e3).Minimatch}};R.Minimatch=$,R.escape=rr,
R.unescape=P}),53945:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return Expression}});
class Expression{constructor(pattern,options={},data){this.pattern=pattern;this.separator=options.separator||".";this.segments=this._parse(pattern);this.data=data;this._hasDeepWildcard=this.segments.some(
seg=>seg.type==="deep-wildcard");this._hasAttributeCondition=this.segments.some(seg=>seg.attrName!==void 0);this._hasPositionSelector=this.segments.some(seg=>seg.position!==void 0)}_parse(pattern){const segments=[];
let i=0;let currentPart="";while(i<pattern.length){if(pattern[i]===this.separator){if(i+1<pattern.length&&pattern[i+1]===this.separator){if(currentPart.trim()){segments.push(this._parseSegment(currentPart.
trim()));currentPart=""}segments.push({type:"deep-wildcard"});i+=2}else{if(currentPart.trim()){segments.push(this._parseSegment(currentPart.trim()))}currentPart="";i++}}else{currentPart+=pattern[i];i++}}
if(currentPart.trim()){segments.push(this._parseSegment(currentPart.trim()))}return segments}_parseSegment(part){const segment={type:"tag"};let bracketContent=null;let withoutBrackets=part;const bracketMatch=part.
match(/^([^\[]+)(\[[^\]]*\])(.*)$/);if(bracketMatch){withoutBrackets=bracketMatch[1]+bracketMatch[3];if(bracketMatch[2]){const content=bracketMatch[2].slice(1,-1);if(content){bracketContent=content}}}
let namespace=void 0;let tagAndPosition=withoutBrackets;if(withoutBrackets.includes("::")){const nsIndex=withoutBrackets.indexOf("::");namespace=withoutBrackets.substring(0,nsIndex).trim();tagAndPosition=
withoutBrackets.substring(nsIndex+2).trim();if(!namespace){throw new Error(`Invalid namespace in pattern: ${part}`)}}let tag=void 0;let positionMatch=null;if(tagAndPosition.includes(":")){const colonIndex=tagAndPosition.
lastIndexOf(":");const tagPart=tagAndPosition.substring(0,colonIndex).trim();const posPart=tagAndPosition.substring(colonIndex+1).trim();const isPositionKeyword=["first","last","odd","even"].includes(
posPart)||/^nth\(\d+\)$/.test(posPart);if(isPositionKeyword){tag=tagPart;positionMatch=posPart}else{tag=tagAndPosition}}else{tag=tagAndPosition}if(!tag){throw new Error(`Invalid segment pattern: ${part}`)}
segment.tag=tag;if(namespace){segment.namespace=namespace}if(bracketContent){if(bracketContent.includes("=")){const eqIndex=bracketContent.indexOf("=");segment.attrName=bracketContent.substring(0,eqIndex).
trim();segment.attrValue=bracketContent.substring(eqIndex+1).trim()}else{segment.attrName=bracketContent.trim()}}if(positionMatch){const nthMatch=positionMatch.match(/^nth\((\d+)\)$/);if(nthMatch){segment.
position="nth";segment.positionValue=parseInt(nthMatch[1],10)}else{segment.position=positionMatch}}return segment}get length(){return this.segments.length}hasDeepWildcard(){return this._hasDeepWildcard}hasAttributeCondition(){
return this._hasAttributeCondition}hasPositionSelector(){return this._hasPositionSelector}toString(){return this.pattern}}}),48257:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{A:function(){return Matcher}});class MatcherView{constructor(matcher){this._matcher=matcher}get separator(){return this._matcher.separator}getCurrentTag(){
const path=this._matcher.path;return path.length>0?path[path.length-1].tag:void 0}getCurrentNamespace(){const path=this._matcher.path;return path.length>0?path[path.length-1].namespace:void 0}getAttrValue(attrName){
const path=this._matcher.path;if(path.length===0)return void 0;return path[path.length-1].values?.[attrName]}hasAttr(attrName){const path=this._matcher.path;if(path.length===0)return false;const current=path[path.
length-1];return current.values!==void 0&&attrName in current.values}getAnyParentAttr(attrName){return this._matcher.getAnyParentAttr(attrName)}hasAnyParentAttr(attrName){return this._matcher.hasAnyParentAttr(
attrName)}getPosition(){const path=this._matcher.path;if(path.length===0)return-1;return path[path.length-1].position??0}getCounter(){const path=this._matcher.path;if(path.length===0)return-1;return path[path.
length-1].counter??0}getIndex(){return this.getPosition()}getDepth(){return this._matcher.path.length}toString(separator,includeNamespace=true){return this._matcher.toString(separator,includeNamespace)}toArray(){
return this._matcher.path.map(n=>n.tag)}matches(expression){return this._matcher.matches(expression)}matchesAny(exprSet){return exprSet.matchesAny(this._matcher)}}class Matcher{constructor(options={}){
this.separator=options.separator||".";this.path=[];this.siblingStacks=[];this._pathStringCache=null;this._view=new MatcherView(this);this._keptAttrs=[]}push(tagName,attrValues=null,namespace=null,options=null){
this._pathStringCache=null;if(this.path.length>0){this.path[this.path.length-1].values=void 0}const currentLevel=this.path.length;let level=this.siblingStacks[currentLevel];if(!level){level={counts:new Map,
total:0};this.siblingStacks[currentLevel]=level}const siblingKey=namespace?`${namespace}:${tagName}`:tagName;const counter=level.counts.get(siblingKey)||0;const position=level.total;level.counts.set(siblingKey,
counter+1);level.total++;const node={tag:tagName,position,counter};if(namespace!==null&&namespace!==void 0){node.namespace=namespace}if(attrValues!==null&&attrValues!==void 0){node.values=attrValues}this.
path.push(node);const depth=this.path.length;const keep=options!==null?options.keep:null;if(keep!==null&&keep!==void 0&&keep.length>0&&attrValues){for(let i=0;i<keep.length;i++){const name=keep[i];if(attrValues[name]!==
void 0){this._keptAttrs.push({depth,name,value:attrValues[name]})}}}}pop(){if(this.path.length===0)return void 0;this._pathStringCache=null;const node=this.path.pop();if(this.siblingStacks.length>this.
path.length+1){this.siblingStacks.length=this.path.length+1}const poppedDepth=this.path.length+1;while(this._keptAttrs.length>0&&this._keptAttrs[this._keptAttrs.length-1].depth>=poppedDepth){this._keptAttrs.
pop()}return node}updateCurrent(attrValues){if(this.path.length>0){const current=this.path[this.path.length-1];if(attrValues!==null&&attrValues!==void 0){current.values=attrValues}}}getCurrentTag(){return this.
path.length>0?this.path[this.path.length-1].tag:void 0}getCurrentNamespace(){return this.path.length>0?this.path[this.path.length-1].namespace:void 0}getAttrValue(attrName){if(this.path.length===0)return void 0;
return this.path[this.path.length-1].values?.[attrName]}hasAttr(attrName){if(this.path.length===0)return false;const current=this.path[this.path.length-1];return current.values!==void 0&&attrName in current.
values}getAnyParentAttr(attrName){const kept=this._keptAttrs;for(let i=kept.length-1;i>=0;i--){if(kept[i].name===attrName)return kept[i].value}return void 0}hasAnyParentAttr(attrName){const kept=this.
_keptAttrs;for(let i=kept.length-1;i>=0;i--){if(kept[i].name===attrName)return true}return false}getPosition(){if(this.path.length===0)return-1;return this.path[this.path.length-1].position??0}getCounter(){
if(this.path.length===0)return-1;return this.path[this.path.length-1].counter??0}getIndex(){return this.getPosition()}getDepth(){return this.path.length}toString(separator,includeNamespace=true){const sep=separator||
this.separator;const isDefault=sep===this.separator&&includeNamespace===true;if(isDefault){if(this._pathStringCache!==null){return this._pathStringCache}const result=this.path.map(n=>n.namespace?`${n.
namespace}:${n.tag}`:n.tag).join(sep);this._pathStringCache=result;return result}return this.path.map(n=>includeNamespace&&n.namespace?`${n.namespace}:${n.tag}`:n.tag).join(sep)}toArray(){return this.
path.map(n=>n.tag)}reset(){this._pathStringCache=null;this.path=[];this.siblingStacks=[];this._keptAttrs=[]}matches(expression){const segments=expression.segments;if(segments.length===0){return false}
if(expression.hasDeepWildcard()){return this._matchWithDeepWildcard(segments)}return this._matchSimple(segments)}_matchSimple(segments){if(this.path.length!==segments.length){return false}for(let i=0;i<
segments.length;i++){if(!this._matchSegment(segments[i],this.path[i],i===this.path.length-1)){return false}}return true}_matchWithDeepWildcard(segments){let pathIdx=this.path.length-1;let segIdx=segments.
length-1;while(segIdx>=0&&pathIdx>=0){const segment=segments[segIdx];if(segment.type==="deep-wildcard"){segIdx--;if(segIdx<0){return true}const nextSeg=segments[segIdx];let found=false;for(let i=pathIdx;i>=
0;i--){if(this._matchSegment(nextSeg,this.path[i],i===this.path.length-1)){pathIdx=i-1;segIdx--;found=true;break}}if(!found){return false}}else{if(!this._matchSegment(segment,this.path[pathIdx],pathIdx===
this.path.length-1)){return false}pathIdx--;segIdx--}}return segIdx<0}_matchSegment(segment,node,isCurrentNode){if(segment.tag!=="*"&&segment.tag!==node.tag){return false}if(segment.namespace!==void 0){
if(segment.namespace!=="*"&&segment.namespace!==node.namespace){return false}}if(segment.attrName!==void 0){if(!isCurrentNode){return false}if(!node.values||!(segment.attrName in node.values)){return false}
if(segment.attrValue!==void 0){if(String(node.values[segment.attrName])!==String(segment.attrValue)){return false}}}if(segment.position!==void 0){if(!isCurrentNode){return false}const counter=node.counter??
0;if(segment.position==="first"&&counter!==0){return false}else if(segment.position==="odd"&&counter%2!==1){return false}else if(segment.position==="even"&&counter%2!==0){return false}else if(segment.
position==="nth"&&counter!==segment.positionValue){return false}}return true}matchesAny(exprSet){return exprSet.matchesAny(this)}snapshot(){return{path:this.path.map(node=>({...node})),siblingStacks:this.
siblingStacks.map(level=>level?{counts:new Map(level.counts),total:level.total}:level),keptAttrs:this._keptAttrs.map(entry=>({...entry}))}}restore(snapshot){this._pathStringCache=null;this.path=snapshot.
path.map(node=>({...node}));this.siblingStacks=snapshot.siblingStacks.map(level=>level?{counts:new Map(level.counts),total:level.total}:level);this._keptAttrs=(snapshot.keptAttrs||[]).map(entry=>({...entry}))}readOnly(){
return this._view}}}),53091:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{F0:function(){return W}});
var preact__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(34137);var o=Symbol.for("react.recoverable");function i(e2){return null!=e2&&e2.$$typeof===o}var a="__s",u="__c",c="__k",s="__d",f="__s",l=/[\s\n\\/='"\0<>]/,
p=/^(xlink|xmlns|xml)([A-Z])/,h=/^(?:accessK|auto[A-Z]|cell|ch|col|cont|cross|dateT|encT|form[A-Z]|frame|hrefL|inputM|maxL|minL|noV|playsI|popoverT|readO|rowS|src[A-Z]|tabI|useM|item[A-Z])/,d=/^ac|^ali|arabic|basel|cap|clipPath$|clipRule$|color|dominant|enable|fill|flood|font|glyph[^R]|horiz|image|letter|lighting|marker[^WUH]|overline|panose|pointe|paint|rendering|shape|stop|strikethrough|stroke|text[^L]|transform|underline|unicode|units|^v[^i]|^w|^xH/,
m=new Set(["draggable","spellcheck"]);function v(e2){void 0!==e2.__g?e2.__g|=8:e2[s]=true}function y(e2){void 0!==e2.__g?e2.__g&=-9:e2[s]=false}function _(e2){return void 0!==e2.__g?!!(8&e2.__g):true===
e2[s]}var g=/["&<]/;function k(e2){if(0===e2.length||false===g.test(e2))return e2;for(var t2=0,r2=0,n="",o2="";r2<e2.length;r2++){switch(e2.charCodeAt(r2)){case 34:o2="&quot;";break;case 38:o2="&amp;";
break;case 60:o2="&lt;";break;default:continue}r2!==t2&&(n+=e2.slice(t2,r2)),n+=o2,t2=r2+1}return r2!==t2&&(n+=e2.slice(t2,r2)),n}var b={},w=new Set(["animation-iteration-count","border-image-outset",
"border-image-slice","border-image-width","box-flex","box-flex-group","box-ordinal-group","column-count","fill-opacity","flex","flex-grow","flex-negative","flex-order","flex-positive","flex-shrink","f\
lood-opacity","font-weight","grid-column","grid-row","line-clamp","line-height","opacity","order","orphans","stop-opacity","stroke-dasharray","stroke-dashoffset","stroke-miterlimit","stroke-opacity","\
stroke-width","tab-size","widows","z-index","zoom"]),x=/[A-Z]/g;function H(e2){var t2="";for(var r2 in e2){var n=e2[r2];if(null!=n&&""!==n){var o2="-"==r2[0]?r2:b[r2]||(b[r2]=r2.replace(x,"-$&").toLowerCase()),
i2=";";"number"!=typeof n||o2.startsWith("--")||w.has(o2)||(i2="px;"),t2=t2+o2+":"+n+i2}}return t2||void 0}function C(){this.__d=true}function D(e2,t2,r2){return{__v:e2,context:t2,__n:r2,props:e2.props,
setState:C,forceUpdate:C,__d:true,__h:new Array(0)}}function S(e2,t2){try{var r2=e2()}catch(e3){return t2(true,e3)}return r2&&r2.then?r2.then(t2.bind(null,false),t2.bind(null,true)):t2(false,r2)}var A=function(r2,n){
try{var o2,i2,a2=function(){if(i2)throw i2.error;return o2},u2=F();u2.unmountHook&&(u2.unmounts=[]);var s2=S(function(){var i3=M(function(){var o3,i4=e(t,null);return i4[c]=[r2],u2.rootHook&&u2.rootHook(
r2,((o3={})[c]=i4,o3.nodeType=1,o3)),O(r2,n||E,false,void 0,i4,true,void 0,u2)});return Promise.resolve(J(i3)).then(function(e2){o2=e2})},function(e2,t2){if(i2=q(u2),u2.commitHook&&M(function(){return u2.
commitHook(r2,L)}),L.length=0,e2)throw t2;return t2});return Promise.resolve(s2&&s2.then?s2.then(a2):a2())}catch(e2){return Promise.reject(e2)}},E={},L=[],T=Array.isArray,$=Object.assign,j="",P="<!--$\
s-->",U="<!--/$s-->";function Z(e2,t2){void 0===t2&&(t2=false);var r2=t2?"<!--$s!-->":P;return T(e2)?(e2.unshift(r2),e2.push(U),e2):e2&&"function"==typeof e2.then?e2.then(function(e3){return Z(e3,t2)}):
r2+e2+U}function F(){return{beforeDiff:preact__WEBPACK_IMPORTED_MODULE_0__.fF.__b,afterDiff:preact__WEBPACK_IMPORTED_MODULE_0__.fF.diffed,renderHook:preact__WEBPACK_IMPORTED_MODULE_0__.fF.__r,unmountHook:preact__WEBPACK_IMPORTED_MODULE_0__.
fF.unmount,rootHook:preact__WEBPACK_IMPORTED_MODULE_0__.fF.__,commitHook:preact__WEBPACK_IMPORTED_MODULE_0__.fF.__c,catchError:preact__WEBPACK_IMPORTED_MODULE_0__.fF.__e,errorBoundaries:preact__WEBPACK_IMPORTED_MODULE_0__.
fF.errorBoundaries}}function M(e2){var t2=preact__WEBPACK_IMPORTED_MODULE_0__.fF[a];preact__WEBPACK_IMPORTED_MODULE_0__.fF[a]=true;try{return e2()}finally{preact__WEBPACK_IMPORTED_MODULE_0__.fF[a]=t2}}
function W(r2,n,o2){var i2=F();o2&&i2.unmountHook&&(i2.unmounts=[],o2.flushUnmounts=function(){return q(i2)});try{var a2=M(function(){var a3,u2=(0,preact__WEBPACK_IMPORTED_MODULE_0__.h)(preact__WEBPACK_IMPORTED_MODULE_0__.
FK,null);return u2[c]=[r2],i2.rootHook&&i2.rootHook(r2,((a3={})[c]=u2,a3.nodeType=1,a3)),O(r2,n||E,false,void 0,u2,false,o2,i2)});return T(a2)?a2.join(j):a2}catch(e2){if(e2.then)throw new Error('Use "\
renderToStringAsync" for suspenseful rendering.');throw e2}finally{i2.commitHook&&M(function(){return i2.commitHook(r2,L)}),L.length=0}}function B(e2){return e2&&e2.suspended?e2.suspended.length:0}function z(e2,t2,r2,n,o2,i2){
i2.unmounts&&("string"!=typeof r2||B(n)!=o2||t2&&t2.render)?N(e2,t2,i2):i2.unmountHook(e2)}function N(e2,t2,r2){if(t2&&t2.render){var n=r2.deferred||(r2.deferred=new Set);if(n.has(t2))return;n.add(t2)}
r2.unmounts.push(e2,t2)}function q(e2){e2.done=true;var t2,r2=e2.unmounts;if(r2)return e2.unmounts=e2.deferred=void 0,M(function(){for(var n=0;n<r2.length;n+=2){var o2=r2[n],i2=o2[u];o2[u]=r2[n+1];try{
e2.unmountHook(o2)}catch(e3){t2||(t2={error:e3})}finally{o2[u]=i2}}}),t2}function I(e2,t2,r2,n){var o2,i2=e2.type,a2=true;return e2[u]?(a2=false,(o2=e2[u]).state=o2[f]):o2=new i2(e2.props,t2),e2[u]=o2,
o2.__v=e2,o2.props=e2.props,o2.context=t2,o2.__n=n,v(o2),null==o2.state&&(o2.state=E),null==o2[f]&&(o2[f]=o2.state),i2.getDerivedStateFromProps?o2.state=$({},o2.state,i2.getDerivedStateFromProps(o2.props,
o2.state)):a2&&o2.componentWillMount?(o2.componentWillMount(),o2.state=o2[f]!==o2.state?o2[f]:o2.state):!a2&&o2.componentWillUpdate&&o2.componentWillUpdate(),r2.renderHook&&r2.renderHook(e2),o2.render(
o2.props,o2.state,t2)}function O(e2,r2,o2,a2,s2,g2,b2,w2){if(null==e2||true===e2||false===e2||e2===j)return j;var x2=typeof e2;if("object"!=x2)return"function"==x2?j:"string"==x2?k(e2):e2+j;if(T(e2)){
var C2,S2=j;s2[c]=e2;for(var A2=e2.length,L2=0;L2<A2;L2++){var P2=e2[L2];if(null!=P2&&"boolean"!=typeof P2){var U2,F2=O(P2,r2,o2,a2,s2,g2,b2,w2);"string"==typeof F2?S2+=F2:(C2||(C2=new Array(A2)),S2&&
C2.push(S2),S2=j,T(F2)?(U2=C2).push.apply(U2,F2):C2.push(F2))}}return C2?(S2&&C2.push(S2),C2):S2}if(!(0,preact__WEBPACK_IMPORTED_MODULE_0__.zO)(e2))return j;e2.__=s2,w2.beforeDiff&&w2.beforeDiff(e2);var W2=e2.
type,q2=e2.props;if("function"==typeof W2){var V2,K2,X,Y=r2;if(W2===preact__WEBPACK_IMPORTED_MODULE_0__.FK){if("tpl"in q2){for(var ee,te=j,re=0;re<q2.tpl.length;re++)if(te+=q2.tpl[re],q2.exprs&&re<q2.
exprs.length){var ne=q2.exprs[re];if(null==ne)continue;if("object"==typeof ne&&((0,preact__WEBPACK_IMPORTED_MODULE_0__.zO)(ne)||T(ne))){var oe,ie=O(ne,r2,o2,a2,e2,g2,b2,w2);"string"==typeof ie?te+=ie:
(ee||(ee=[]),te&&ee.push(te),te=j,T(ie)?(oe=ee).push.apply(oe,ie):ee.push(ie))}else te+=ne}return ee?(te&&ee.push(te),ee):te}if("UNSTABLE_comment"in q2)return"<!--"+k(q2.UNSTABLE_comment)+"-->";K2=q2.
children}else{if(null!=(V2=W2.contextType)){var ae=r2[V2.__c];Y=ae?ae.props.value:V2.__}var ue=W2.prototype&&"function"==typeof W2.prototype.render;if(ue)K2=I(e2,Y,w2,r2),X=e2[u];else{e2[u]=X=D(e2,Y,r2);
for(var ce=0;_(X)&&ce++<25;){y(X),w2.renderHook&&w2.renderHook(e2);try{K2=W2.call(X,q2,Y)}catch(t2){throw g2&&t2&&"function"==typeof t2.then&&(e2._suspended=true),w2.unmounts&&N(e2,X,w2),t2}}v(X)}if(null!=
X.getChildContext&&(r2=$({},r2,X.getChildContext())),ue&&w2.errorBoundaries&&(W2.getDerivedStateFromError||X.componentDidCatch)){K2=null!=K2&&K2.type===preact__WEBPACK_IMPORTED_MODULE_0__.FK&&null==K2.
key&&null==K2.props.tpl?K2.props.children:K2;var se,fe=B(b2);try{return se=O(K2,r2,o2,a2,e2,g2,false,w2)}catch(n){if(i(n))throw n;return W2.getDerivedStateFromError&&(X[f]=W2.getDerivedStateFromError(
n)),X.componentDidCatch&&X.componentDidCatch(n,E),_(X)?(K2=I(e2,r2,w2),null!=(X=e2[u]).getChildContext&&(r2=$({},r2,X.getChildContext())),se=O(K2=null!=K2&&K2.type===preact__WEBPACK_IMPORTED_MODULE_0__.
FK&&null==K2.key&&null==K2.props.tpl?K2.props.children:K2,r2,o2,a2,e2,g2,b2,w2)):j}finally{w2.afterDiff&&w2.afterDiff(e2),w2.unmountHook&&z(e2,X,se,b2,fe,w2)}}}K2=null!=K2&&K2.type===preact__WEBPACK_IMPORTED_MODULE_0__.
FK&&null==K2.key&&null==K2.props.tpl?K2.props.children:K2;var le=X&&X.__c&&function(t2){if(!i(t2))throw t2;var n=function(){return w2.done?j:O(q2.fallback,r2,o2,a2,e2,g2,b2,w2)};return Z(g2?Q(n):M(n),
true)},pe=B(b2),he=false;try{var de=O(K2,r2,o2,a2,e2,g2,b2,w2);return w2.afterDiff&&w2.afterDiff(e2),w2.unmountHook&&(he=true,z(e2,X,de,b2,pe,w2)),g2&&le&&"string"!=typeof de?J(de).catch(le):e2._suspended?
Z(de):de}catch(n){if(w2.unmounts&&!he&&N(e2,X,w2),i(n)){if(!le)throw n;if(!b2||g2)return le(n)}if(!g2&&b2&&b2.onError){var me=(function t2(n2){return b2.onError(n2,e2,function(e3,n3){try{return M(function(){
return O(e3,r2,o2,a2,n3,g2,b2,w2)})}catch(e4){return t2(e4)}})})(n);return void 0!==me?me:(w2.catchError&&w2.catchError(n,e2),j)}if(!g2)throw n;if(!n||"function"!=typeof n.then)throw n;var ve=W2===preact__WEBPACK_IMPORTED_MODULE_0__.
FK&&s2[u],ye=ve&&ve.__m,_e=n.then(function t2(){if(w2.done)return j;ye&&(ye[1]=0);try{var n2=M(function(){return O(K2,r2,o2,a2,e2,g2,b2,w2)});return e2._suspended?Z(n2):n2}catch(e3){if(!e3||"function"!=
typeof e3.then)throw e3;return e3.then(t2)}});return le?J(_e).catch(le):_e}}var ge,ke="<"+W2,be=j;for(var we in q2){var xe=q2[we];if("function"!=typeof(xe=G(xe)?xe.value:xe)||"class"===we||"className"===
we){switch(we){case"children":ge=xe;continue;case"key":case"ref":case"__self":case"__source":continue;case"htmlFor":if("for"in q2)continue;we="for";break;case"className":if("class"in q2)continue;we="c\
lass";break;case"defaultChecked":we="checked";break;case"defaultSelected":we="selected";break;case"defaultValue":case"value":switch(we="value",W2){case"textarea":ge=xe;continue;case"select":a2=xe;continue;case"\
option":a2!=xe||"selected"in q2||(ke+=" selected")}break;case"dangerouslySetInnerHTML":be=xe&&xe.__html;continue;case"style":"object"==typeof xe&&(xe=H(xe));break;case"acceptCharset":we="accept-charse\
t";break;case"httpEquiv":we="http-equiv";break;default:if(l.test(we)||"o"==we[0]&&"n"==we[1])continue;p.test(we)?we=we.replace(p,"$1:$2").toLowerCase():"-"!==we[4]&&!m.has(we)||null==xe?o2?d.test(we)&&
(we="panose1"===we?"panose-1":we.replace(/([A-Z])/g,"-$1").toLowerCase()):h.test(we)&&(we=we.toLowerCase()):xe+=j}null!=xe&&false!==xe&&(ke=true===xe||xe===j?ke+" "+we:ke+" "+we+'="'+k(xe+j)+'"')}}if(l.
test(W2))throw new Error(W2+" is not a valid HTML tag name in "+ke+">");if(be||("string"==typeof ge?be=k(ge):null!=ge&&false!==ge&&true!==ge&&(be=O(ge,r2,"svg"===W2||"foreignObject"!==W2&&o2,a2,e2,g2,
b2,w2))),w2.afterDiff&&w2.afterDiff(e2),w2.unmountHook&&w2.unmountHook(e2),!be&&R.has(W2))return ke+"/>";var He="</"+W2+">",Ce=ke+">";return T(be)?[Ce].concat(be,[He]):"string"!=typeof be?[Ce,be,He]:Ce+
be+He}var R=new Set(["area","base","br","col","command","embed","hr","img","input","keygen","link","meta","param","source","track","wbr"]),V=null,K=null;function G(e2){return null!==e2&&"object"==typeof e2&&
"function"==typeof e2.peek&&"value"in e2}function J(e2){return Promise.resolve(e2).then(function(e3){return T(e3)?Promise.all(e3.map(J)).then(function(e4){return e4.join(j)}):e3})}function Q(e2){try{return M(
e2)}catch(t2){if(!t2||"function"!=typeof t2.then)throw t2;return Promise.resolve(t2).then(function(){return Q(e2)})}}}),34137:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){
"use strict";__nccwpck_require__2.d(__webpack_exports__2,{FK:function(){return $},fF:function(){return n},h:function(){return k},zO:function(){return r2}});var n,t2,r2,i,f,u,o,e2,l,c,a,s,h=Symbol.for(
"pv"),p={},y=[],v=/^m(i|n|o|s|text|space)$/,w=Array.isArray,d=y.slice,_=Object.assign;function g(n2){n2&&n2.parentNode&&n2.remove()}function k(n2,t3,r3){var i2,f2,u2,o2={},e3=arguments.length;for(u2 in t3)
"key"==u2?i2=t3[u2]:"ref"==u2&&"function"!=typeof n2?f2=t3[u2]:o2[u2]=t3[u2];return e3>2&&(o2.children=e3>3?d.call(arguments,2):r3),m(n2,o2,i2,f2,null)}function b(n2,t3,r3){var i2,f2,u2,o2=_({},n2.props),
e3=arguments.length;for(u2 in t3)"key"==u2?i2=t3[u2]:"ref"==u2&&"function"!=typeof n2.type?f2=t3[u2]:o2[u2]=t3[u2];return e3>2&&(o2.children=e3>3?d.call(arguments,2):r3),m(n2.type,o2,void 0!==i2?i2:n2.
key,void 0!==f2?f2:n2.ref,null)}function m(r3,i2,f2,u2,o2){var e3={type:r3,props:i2,key:f2,ref:u2,__k:null,__:null,__b:0,__e:null,__c:null,constructor:h,__v:o2||++t2,__i:-1,__u:0};return!o2&&n.vnode&&
n.vnode(e3),e3}function M(){return{current:null}}function $(n2){return n2.children}function x(n2,t3){this.props=n2,this.context=t3,this.__g=0}function S(n2,t3){if(null!=t3){for(var r3;t3<n2.__k.length;t3++)
if((r3=n2.__k[t3])&&r3.__e)return r3.__e;if("function"!=typeof n2.type||n2.props.__P)return null}return n2.__&&S(n2.__,n2.__i+1)}function C(t3){(8&t3.__g||(t3.__g|=8,i.push(t3),u++))&&f==n.debounceRendering||
((f=n.debounceRendering)||queueMicrotask)(j)}function j(){try{for(var t3,r3,e3,l2,c2,a2,s2,p2=1;i.length;)if(n.__k&&n.__k(),i.length>p2&&i.sort(o),t3=i.shift(),p2=i.length,t3&&8&t3.__g&&(c2=t3.__P)&&(l2=
(r3=t3.__v).__e,a2=[],s2=[],(e3=_({constructor:h},r3)).__v=r3.__v+1,n.vnode&&n.vnode(e3),N(c2,e3,r3,t3.__n,c2.namespaceURI,32&r3.__u?[l2]:null,a2,l2||S(r3),32&r3.__u,s2),e3.__v=r3.__v,e3.__.__k[e3.__i]=
e3,B(a2,e3,s2),r3.__=r3.__e=null,e3.__e!=l2))for(;(e3=e3.__)&&e3.__c&&!e3.props.__P;)e3.__e=null,e3.__k.some(function(n2){return n2&&(e3.__e=n2.__e)})}finally{(u=i.length)&&(f||queueMicrotask)(j)}}function L(n2,t3,r3,i2,f2,u2,o2,e3,l2,c2,a2){
var s2,h2,v2,d2,_2,g2,k2,b2=i2.__k||y;for(w(t3)||(t3=[t3]),l2=H(r3,t3,b2,l2,g2=t3.length),s2=0;s2<g2;s2++)null!=(v2=r3.__k[s2])&&(h2=~v2.__i&&b2[v2.__i]||p,v2.__i=s2,k2=N(n2,v2,h2,f2,u2,o2,e3,l2,c2,a2),
d2=v2.__e,(h2.ref!=v2.ref||8&h2.__u)&&(h2.ref&&E(h2.ref,null,v2,h2),v2.ref&&a2.push(v2.ref,v2.__c||d2,v2)),_2=_2||d2,!(4&v2.__u)||v2.__v&&l2&&l2==h2.__e&&"function"==typeof v2.type?"function"==typeof v2.
type&&void 0!==k2?l2=k2:d2&&(l2=d2.nextSibling):l2=I(v2,l2,n2,!h2.__v),h2.__&&(h2.__=h2.__e=null),v2.__u&=-21);return r3.__e=_2,l2}function H(n2,t3,r3,i2,f2){var u2,o2,e3,l2,c2,a2,s2,p2,y2,v2=r3.length,
d2=v2,_2=0,g2=0,k2=n2.__k=Array(f2);for(u2=0;u2<f2;u2++)null!=(o2=t3[u2])&&"boolean"!=typeof o2&&"function"!=typeof o2?("object"!=typeof o2||o2.constructor===String?o2=k2[u2]=m(null,o2):w(o2)?o2=k2[u2]=
m($,{children:o2}):o2.constructor===h&&o2.__b?o2=k2[u2]=m(o2.type,o2.props,o2.key,o2.ref,o2.__v):k2[u2]=o2,l2=u2+_2,o2.__=n2,o2.__b=n2.__b+1,e3=null,~(c2=o2.__i=A(o2,r3,l2,d2))&&(d2--,(e3=r3[c2])&&(e3.
__u|=2)),e3&&e3.__v?(o2.__u|=16,c2==l2-1?_2--:c2==l2+1?_2++:c2!=l2&&(c2>l2?_2--:_2++,g2=1)):(~c2||(f2>v2?_2--:f2<v2&&_2++),"function"!=typeof o2.type&&(o2.__u|=4))):k2[u2]=null;if(g2){for(a2=[],s2=[],
u2=0;u2<f2;u2++)if((o2=k2[u2])&&16&o2.__u){for(_2=0,p2=a2.length;_2<p2;)a2[y2=_2+p2>>1]<o2.__i?_2=y2+1:p2=y2;a2[_2]=o2.__i,s2[u2]=_2+1}for(_2=a2.length;u2--;)s2[u2]&&(s2[u2]==_2?_2--:k2[u2].__u|=4)}if(d2)
for(u2=0;u2<v2;u2++)!(e3=r3[u2])||2&e3.__u||(e3.__e==i2&&(i2=S(e3)),F(e3,e3));return i2}function I(n2,t3,r3,i2){var f2,u2,o2,e3,l2;if("function"==typeof n2.type){if(n2.props.__P)return t3;if(f2=n2.__k)
for(u2=0;u2<f2.length;u2++)(o2=f2[u2])&&(o2.__=n2,t3=I(o2,t3,r3,false));return t3}for(t3&&!t3.parentNode&&(t3=S(n2))&&!t3.parentNode&&(t3=null),e3=n2.__e,l2=t3;l2&&8==l2.nodeType;)l2=l2.nextSibling;for(e3!=
l2&&(!i2&&r3.moveBefore&&e3.parentNode?r3.moveBefore(e3,t3):r3.insertBefore(e3,t3||null)),t3=e3;(t3=t3&&t3.nextSibling)&&8==t3.nodeType&&!t3.data.startsWith("$s"););return t3}function q(n2,t3){return t3=
t3||[],null!=n2&&"boolean"!=typeof n2&&(w(n2)?n2.some(function(n3){q(n3,t3)}):t3.push(n2)),t3}function A(n2,t3,r3,i2){var f2,u2=n2.key,o2=n2.type,e3=t3[r3],l2=e3&&!(2&e3.__u);if(null===e3&&null==u2||l2&&
u2==e3.key&&o2==e3.type)return r3;if(i2>(l2?1:0)){for(f2=r3-1;f2>=0;f2--)if((e3=t3[f2])&&!(2&e3.__u)&&u2==e3.key&&o2==e3.type)return f2;for(f2=r3+1;f2<t3.length;f2++)if((e3=t3[f2])&&!(2&e3.__u)&&u2==e3.
key&&o2==e3.type)return f2}return-1}function O(n2,t3,r3){null==r3&&(r3=""),"-"==t3[0]?n2.setProperty(t3,r3):n2[t3]=r3}function P(n2,t3,r3,i2,f2){var u2,o2;if("style"==t3)if("string"==typeof r3)n2.style.
cssText=r3;else{if("string"==typeof i2&&(n2.style.cssText=i2=""),i2)for(t3 in i2)r3&&t3 in r3||O(n2.style,t3);if(r3)for(t3 in r3)i2&&r3[t3]===i2[t3]||O(n2.style,t3,r3[t3])}else if("o"==t3[0]&&"n"==t3[1])
"function"!=typeof r3&&(r3=null),(n2.__e||(n2.__e={}))[t3]=r3,r3&&"function"==typeof i2||(o2=a[t3]||(a[t3]=T(t3)),(n2.__a||(n2.__a={}))[t3]=c,u2=t3!=(t3=t3.replace(l,"$1")),(t3=t3.slice(2))[0]<"a"&&(t3=
t3.toLowerCase()),r3?n2.addEventListener(t3,o2,u2):n2.removeEventListener(t3,o2,u2));else{if("http://www.w3.org/2000/svg"==f2)t3=t3.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if("width"!=t3&&
"height"!=t3&&"href"!=t3&&"list"!=t3&&"form"!=t3&&"tabIndex"!=t3&&"download"!=t3&&"rowSpan"!=t3&&"colSpan"!=t3&&"role"!=t3&&"popover"!=t3&&t3 in n2)try{return void(n2[t3]=null==r3?"":r3)}catch(n3){}if("\
function"==typeof r3)return;null==r3||false===r3&&"-"!=t3[4]?n2.removeAttribute(t3):n2.setAttribute(t3,"popover"==t3&&1==r3?"":r3)}}function T(t3){return function(r3){var i2=this.__e;if(i2){if(i2=i2[t3],
null==r3[e2])r3[e2]=c++;else if(r3[e2]<this.__a[t3])return;return i2(n.event?n.event(r3):r3)}}}function N(t3,r3,i2,f2,u2,o2,e3,l2,c2,a2){var s2,p2,v2,w2,d2,k2,b2,m2,M2,C2,j2,H2,I2,q2,A2,O2,P2,T2,N2=r3.
type;if(r3.constructor!==h)return null;128&i2.__u&&(c2=32&i2.__u,s2=i2.__c.__z)&&(r3.__u|=c2,p2=o2=[],8==s2.nodeType?l2=V(s2,o2):o2.push(s2),l2=o2[0]||l2),(s2=n.__b)&&s2(r3);n:if("function"==typeof N2){
v2=e3.length;try{if(m2=r3.props,M2=(s2=N2.prototype)&&s2.render,C2=(s2=N2.contextType)&&f2[s2.__c],j2=s2?C2?C2.props.value:s2.__:f2,(w2=i2.__c)?(r3.__c=w2,2&w2.__g&&(w2.__g|=1)):(M2?r3.__c=w2=new N2(m2,
j2):(r3.__c=w2=new x(m2,j2),w2.constructor=N2,w2.render=G),C2&&C2.sub(w2),w2.state||(w2.state={}),w2.__n=f2,w2.__g|=8,w2.__h=[],w2.__k=[]),M2&&(w2.__s||(w2.__s=w2.state),N2.getDerivedStateFromProps&&(w2.
__s==w2.state&&(w2.__s=_({},w2.__s)),_(w2.__s,N2.getDerivedStateFromProps(m2,w2.__s)))),d2=w2.props,k2=w2.state,w2.__v=r3,i2.__c){if(m2!==d2&&M2&&!N2.getDerivedStateFromProps&&w2.componentWillReceiveProps&&
w2.componentWillReceiveProps(m2,j2),r3.__v==i2.__v&&!(8&w2.__g)||!(4&w2.__g)&&w2.shouldComponentUpdate&&false===w2.shouldComponentUpdate(m2,w2.__s,j2)){r3.__v!=i2.__v&&(w2.props=m2,w2.state=w2.__s,w2.
__g&=-9),r3.__e=i2.__e,r3.__k=i2.__k,r3.__k.some(function(n2){n2&&(n2.__=r3)}),y.push.apply(w2.__h,w2.__k),w2.__k=[],w2.__h.length&&e3.push(w2),l2=S(i2);break n}w2.componentWillUpdate&&w2.componentWillUpdate(
m2,w2.__s,j2),M2&&w2.componentDidUpdate&&w2.__h.push(function(){w2.componentDidUpdate(d2,k2,b2)})}else M2&&!N2.getDerivedStateFromProps&&w2.componentWillMount&&w2.componentWillMount(),M2&&w2.componentDidMount&&
w2.__h.push(w2.componentDidMount);w2.context=j2,w2.props=m2,w2.__P=t3,w2.__g&=-5,H2=n.__r,I2=M2?1:25;do{w2.__g&=-9,H2&&H2(r3),s2=w2.render(w2.props,w2.state=w2.__s,w2.context)}while(8&w2.__g&&--I2);M2&&
(y.push.apply(w2.__h,w2.__k),w2.__k=[]),w2.state=w2.__s,w2.getChildContext&&(f2=_({},f2,w2.getChildContext())),M2&&i2.__c&&w2.getSnapshotBeforeUpdate&&(b2=w2.getSnapshotBeforeUpdate(d2,k2)),q2=s2&&s2.
type===$&&null==s2.key?s2.props.children:s2,m2.__P&&(s2=l2,u2=(t3=m2.__P).namespaceURI,c2=o2=null,i2.props&&i2.props.__P!=t3&&(i2.__k.some(function(n2){n2&&F(n2,n2)}),i2.__k=null),l2=i2.__k&&S(i2,0)),
l2=L(t3,q2,r3,i2,f2,u2,o2,e3,l2,c2,a2),m2.__P&&(r3.__e=null,l2=s2),r3.__u&=-161,p2&&p2.some(g),w2.__h.length&&e3.push(w2),1&w2.__g&&(w2.__g&=-4)}catch(t4){if(e3.length=v2,r3.__v=null,c2||o2)if(t4&&t4.
then){if(r3.__u|=128|c2,o2){for(~(P2=o2.indexOf(l2||void 0))||(P2=o2.length);(T2=o2[P2-1])&&8==T2.nodeType;)P2--;for(;P2<o2.length;P2++)if(T2=o2[P2])if(o2[P2]=null,A2){if(T2==O2)break}else{if(8!=T2.nodeType)
break;T2.data.startsWith("$s")&&(O2=V(A2=T2))}}if(!A2){for(;l2&&8==l2.nodeType&&l2.nextSibling;)l2=l2.nextSibling;A2=l2}(s2=V(A2=r3.__c.__z||(r3.__c.__z=A2)))?(r3.__e=A2,l2=s2):r3.__e=l2,l2=l2&&l2.nextSibling}else
o2&&o2.some(g);else r3.__e=i2.__e;r3.__k||(r3.__k=i2.__k||[]),r3.__k.some(function(n2){n2&&(n2.__=r3)}),t4&&t4.then||z(r3),(s2=i2.__c)&&s2.__v!=r3&&((r3.__c=s2).__v=r3),n.__e(t4,r3,i2)}}else l2=r3.__e=
D(i2.__e,r3,i2,f2,u2,o2,e3,c2,a2,t3);return(s2=n.diffed)&&s2(r3),l2}function V(n2,t3){if(n2&&8==n2.nodeType&&n2.data.startsWith("$s"))for(var r3=1;n2=n2.nextSibling;){if(8==n2.nodeType){if(n2.data.startsWith(
"$s"))r3++;else if(n2.data.startsWith("/$s")&&!--r3)return n2}t3&&t3.push(n2)}}function z(n2){n2&&(n2.__c&&(n2.__c.__g|=4),n2.__k&&n2.__k.some(z))}function B(t3,r3,i2){for(var f2=0;f2<i2.length;)E(i2[f2++],
i2[f2++],i2[f2++]);n.__c&&n.__c(r3,t3),t3.some(function(r4){try{t3=r4.__h,r4.__h=[],t3.some(function(n2){n2.call(r4)})}catch(t4){n.__e(t4,r4.__v)}})}function D(t3,r3,i2,f2,u2,o2,e3,l2,c2,a2){var s2,h2,
y2,w2,_2,k2,b2,m2,M2=i2.props||p,$2=r3.props,x2=r3.type;if("svg"==x2?u2="http://www.w3.org/2000/svg":"math"==x2?u2="http://www.w3.org/1998/Math/MathML":u2||(u2="http://www.w3.org/1999/xhtml"),o2){for(s2=
0;s2<o2.length;s2++)if((_2=o2[s2])&&(x2?_2.localName==x2:3==_2.nodeType)){t3=_2,o2[s2]=null;break}}if(!t3){if(m2=a2.ownerDocument||document,!x2)return m2.createTextNode($2);t3=m2.createElementNS(u2,x2,
$2.is?$2:a2),l2&&(n.__m&&n.__m(r3,o2),l2=false),o2=null}if(x2){if(a2="template"==x2&&t3.content||t3,o2="textarea"==x2&&null!=$2.defaultValue?null:o2&&d.call(a2.childNodes),!l2&&o2)for(M2={},s2=0;s2<t3.
attributes.length;s2++)M2[(_2=t3.attributes[s2]).name]=_2.value;for(s2 in M2)_2=M2[s2],"dangerouslySetInnerHTML"==s2?y2=_2:"children"==s2||s2 in $2||"value"==s2&&"defaultValue"in $2||"checked"==s2&&"d\
efaultChecked"in $2||P(t3,s2,null,_2,u2);for(s2 in $2)_2=$2[s2],"children"==s2?w2=_2:"dangerouslySetInnerHTML"==s2?h2=_2:"value"==s2?k2=_2:"checked"==s2?b2=_2:l2&&"function"!=typeof _2||M2[s2]===_2||P(
t3,s2,_2,M2[s2],u2);h2?(l2||y2&&(h2.__html==y2.__html||h2.__html==t3.innerHTML)||(t3.innerHTML=h2.__html),r3.__k=[]):(y2&&(t3.textContent=""),("foreignObject"==x2||"http://www.w3.org/1998/Math/MathML"==
u2&&v.test(x2))&&(u2="http://www.w3.org/1999/xhtml"),L(a2,w2,r3,i2,f2,u2,o2,e3,o2?o2[0]:i2.__k&&S(i2,0),l2,c2),o2&&o2.some(g)),l2&&"textarea"!=x2||(s2="value","progress"==x2&&null==k2?t3.removeAttribute(
s2):null==k2||k2===t3[s2]&&("progress"!=x2||k2)||P(t3,s2,k2,M2[s2],u2),s2="checked",null!=b2&&b2!=t3[s2]&&P(t3,s2,b2,M2[s2],u2))}else M2===$2||l2&&t3.data==$2||(t3.data=$2);return t3}function E(t3,r3,i2,f2){
try{"function"==typeof t3?r3?r3.__x=t3(r3)||1:f2&&(f2=f2.__c||f2.__e)&&(r3=f2.__x)&&(f2.__x=null,"function"==typeof r3?r3():t3(null)):t3.current=r3}catch(t4){n.__e(t4,i2)}}function F(t3,r3,i2){var f2,
u2,o2,e3;if(n.unmount&&n.unmount(t3),!(f2=t3.ref)||f2.current&&f2.current!=t3.__e||E(f2,null,r3,t3),f2=t3.__c){if(f2.componentWillUnmount)try{f2.componentWillUnmount()}catch(t4){n.__e(t4,r3)}f2.__P=f2.
__n=null}if(f2=t3.__k)for(e3=0;e3<f2.length;e3++)f2[e3]&&F(f2[e3],r3,"function"!=typeof t3.type||i2&&!t3.props.__P);i2||((f2=t3.__c)&&(f2=f2.__z)&&(u2=V(f2,o2=[]))&&(f2==t3.__e&&o2.some(g),g(u2),g(f2)),
g(t3.__e)),t3.__e=t3.__c=t3.__=null}function G(n2,t3,r3){return this.constructor(n2,r3)}function J(t3,r3){var i2,f2,u2,o2;n.__&&n.__(t3,r3),9==r3.nodeType&&(r3=r3.documentElement),f2=(i2=t3&&32&t3.__u)?
null:r3.__k,r3.__k=m($,{children:[t3]}),u2=[],o2=[],N(r3,r3.__k,f2||p,p,r3.namespaceURI,f2?null:r3.firstChild?d.call(r3.childNodes):null,u2,f2?f2.__e:r3.firstChild,i2,o2),B(u2,r3.__k,o2),r3.__k.props.
children=null}function K(n2,t3){n2&&"object"==typeof n2&&(n2.__u|=32),J(n2,t3)}function Q(n2){function t3(n3){var r3,i2;return this.getChildContext||(r3=new Set,(i2={})[t3.__c]=this,this.getChildContext=
function(){return i2},this.shouldComponentUpdate=function(n4){this.props.value!=n4.value&&r3.forEach(function(n5){n5.__g|=4,C(n5)})},this.sub=function(n4){r3.add(n4);var t4=n4.componentWillUnmount;n4.
componentWillUnmount=function(){r3.delete(n4),t4&&t4.call(n4)}}),n3.children}return t3.__c="__cC"+s++,t3.__=n2,t3.Provider=(t3.Consumer=function(n3,t4){return n3.children(t4)}).contextType=t3,t3}function R(n2){
return n2.children}function U(n2,t3){return m(R,{__P:t3,children:n2})}n={__e:function(n2,t3,r3,i2){for(var f2,o2,e3;t3=t3.__;)if((f2=t3.__c)&&(t3=f2.__v)&&!(1&f2.__g)){f2.__g|=4;try{if((e3=(o2=f2.constructor)&&
o2.getDerivedStateFromError)&&f2.setState(o2.getDerivedStateFromError(n2)),f2.componentDidCatch&&(f2.componentDidCatch(n2,i2||{}),e3=1),e3&&8&f2.__g)return void(f2.__g|=2)}catch(t4){n2=t4}}throw u=0,n2}},
t2=0,r2=function(n2){return null!=n2&&n2.constructor===h},x.prototype.setState=function(n2,t3){var r3=this.__s;r3&&r3!=this.state||(r3=this.__s=_({},this.state)),"function"==typeof n2&&(n2=n2(_({},r3),
this.props)),n2&&(_(r3,n2),this.__v&&(t3&&this.__k.push(t3),C(this)))},x.prototype.forceUpdate=function(n2){this.__v&&(this.__g|=4,n2&&this.__h.push(n2),C(this))},x.prototype.render=$,i=[],u=0,o=function(n2,t3){
return n2.__v.__b-t3.__v.__b},e2=Symbol(),l=/(PointerCapture)$|Capture$/i,c=0,a={},s=0}),38720:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.
d(__webpack_exports__2,{FD:function(){return a},FK:function(){return preact__WEBPACK_IMPORTED_MODULE_0__.FK},Y:function(){return a}});var preact__WEBPACK_IMPORTED_MODULE_0__=__nccwpck_require__2(34137);
var e2=/["&<]/;function n(r2){if(!r2.length||!e2.test(r2))return r2;for(var t2=0,n2=0,f2="",o2="";n2<r2.length;n2++){switch(r2.charCodeAt(n2)){case 34:o2="&quot;";break;case 38:o2="&amp;";break;case 60:
o2="&lt;";break;default:continue}n2!=t2&&(f2+=r2.slice(t2,n2)),f2+=o2,t2=n2+1}return n2!=t2&&(f2+=r2.slice(t2,n2)),f2}var f=Symbol.for("pv"),o=0,u=Array.isArray;function a(t2,e3,n2,u2,a2,i2){e3||(e3={});
var c2,l2,p2=e3;if("ref"in p2&&"function"!=typeof t2)for(l2 in p2={},e3)"ref"==l2?c2=e3[l2]:p2[l2]=e3[l2];var s2={type:t2,props:p2,key:n2,ref:c2,__k:null,__:null,__b:0,__e:null,__c:null,constructor:f,
__v:--o,__i:-1,__u:0};return(a2||i2)&&(s2.__source=a2,s2.__self=i2),preact__WEBPACK_IMPORTED_MODULE_0__.fF.vnode&&preact__WEBPACK_IMPORTED_MODULE_0__.fF.vnode(s2),s2}function i(r2){var e3=a(t,{tpl:r2,
exprs:[].slice.call(arguments,1)});return e3.key=e3.__v,e3}var c={},l=/[A-Z]/g;function p(t2,e3){if(r.attr){var f2=r.attr(t2,e3);if("string"==typeof f2)return f2}if(e3=(function(r2){return null!=r2&&"\
object"==typeof r2&&"function"==typeof r2.valueOf?r2.valueOf():r2})(e3),"ref"==t2||"key"==t2)return"";if("style"==t2&&"object"==typeof e3){var o2="";for(var u2 in e3){var a2=e3[u2];null!=a2&&""!==a2&&
(o2=o2+("-"==u2[0]?u2:c[u2]||(c[u2]=u2.replace(l,"-$&").toLowerCase()))+":"+a2+";")}return t2+'="'+n(o2)+'"'}return null==e3||false===e3||"function"==typeof e3||"object"==typeof e3?"":true===e3?t2:t2+
'="'+n(""+e3)+'"'}function s(r2){if(null==r2||"boolean"==typeof r2||"function"==typeof r2)return null;if("object"==typeof r2){if(r2.constructor===f)return r2;if(u(r2)){for(var t2=0;t2<r2.length;t2++)r2[t2]=
s(r2[t2]);return r2}}return n(""+r2)}}),64658:(function(__unused_webpack___webpack_module__,__webpack_exports__2,__nccwpck_require__2){"use strict";__nccwpck_require__2.d(__webpack_exports__2,{fG:function(){
return qName},fH:function(){return createValidator}});const nameStartChar10=":A-Za-z_\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u0486\u0488-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD";
const nameChar10=nameStartChar10+"\\-\\.\\d\xB7\u0300-\u036F\u203F-\u2040";const nameStartChar11=":A-Za-z_\xC0-\u02FF\u0370-\u037D\u037F-\u0486\u0488-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}";
const nameChar11=nameStartChar11+"\\-\\.\\d\xB7\u0300-\u036F\u0487\u203F-\u2040";const XML_WS="\\x20\\x09\\x0D\\x0A";const buildRegexes=(startChar,char,flags="")=>{const ncStart=startChar.replace(":",
"");const ncChar=char.replace(":","");const ncNamePat=`[${ncStart}][${ncChar}]*`;return{name:new RegExp(`^[${startChar}][${char}]*$`,flags),ncName:new RegExp(`^${ncNamePat}$`,flags),qName:new RegExp(`\
^${ncNamePat}(?::${ncNamePat})?$`,flags),nmToken:new RegExp(`^[${char}]+$`,flags),nmTokens:new RegExp(`^[${char}]+(?:[${XML_WS}]+[${char}]+)*$`,flags)}};const regexes10=buildRegexes(nameStartChar10,nameChar10);
const regexes11=buildRegexes(nameStartChar11,nameChar11,"u");const nameStartCharAscii=":A-Za-z_";const nameCharAscii=nameStartCharAscii+"\\-\\.\\d";const regexesAscii=buildRegexes(nameStartCharAscii,nameCharAscii);
const getRegexes=(xmlVersion="1.0",asciiOnly=false)=>{if(asciiOnly)return regexesAscii;return xmlVersion==="1.1"?regexes11:regexes10};const name=(str,{xmlVersion="1.0",asciiOnly=false}={})=>typeof str===
"string"&&getRegexes(xmlVersion,asciiOnly).name.test(str);const ncName=(str,{xmlVersion="1.0",asciiOnly=false}={})=>typeof str==="string"&&getRegexes(xmlVersion,asciiOnly).ncName.test(str);const qName=(str,{
xmlVersion="1.0",asciiOnly=false}={})=>typeof str==="string"&&getRegexes(xmlVersion,asciiOnly).qName.test(str);const nmToken=(str,{xmlVersion="1.0",asciiOnly=false}={})=>typeof str==="string"&&getRegexes(
xmlVersion,asciiOnly).nmToken.test(str);const nmTokens=(str,{xmlVersion="1.0",asciiOnly=false}={})=>typeof str==="string"&&getRegexes(xmlVersion,asciiOnly).nmTokens.test(str);const PRODUCTIONS=["name",
"ncName","qName","nmToken","nmTokens"];const MAX_CACHED_LENGTH=256;const createValidator=(production,{xmlVersion="1.0",asciiOnly=false,maxCacheSize=2048}={})=>{if(!PRODUCTIONS.includes(production)){throw new TypeError(
`Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(", ")}`)}const regex=getRegexes(xmlVersion,asciiOnly)[production];let cache=new Map;const validator=str=>{if(typeof str!=="strin\
g")return false;const cached=cache.get(str);if(cached!==void 0)return cached;const result=regex.test(str);if(cache.size<maxCacheSize&&str.length<=MAX_CACHED_LENGTH)cache.set(str,result);return result};
validator.reset=()=>{cache=new Map};return validator};const validate=(str,production,{xmlVersion="1.0",asciiOnly=false}={})=>{if(!PRODUCTIONS.includes(production)){throw new TypeError(`Unknown product\
ion "${production}". Must be one of: ${PRODUCTIONS.join(", ")}`)}if(typeof str!=="string"){return{valid:false,production,input:str,reason:"Input must be a string"}}const validators={name,ncName,qName,
nmToken,nmTokens};const isValid=validators[production](str,{xmlVersion,asciiOnly});if(isValid)return{valid:true,production,input:str};let reason="Does not match the production rules";let position;const startCharPattern=asciiOnly?
/^[:A-Za-z_]/:/^[:A-Za-z_\u00C0-\uFFFD]/;const namePattern=asciiOnly?/[\w\-\\.:]/:/[\w\-\\.:\u00B7\u00C0-\uFFFD]/;if(str.length===0){reason="Input is empty"}else if(production==="ncName"&&str.includes(
":")){position=str.indexOf(":");reason="Colon is not allowed in NCName"}else if(production==="qName"&&str.startsWith(":")){reason="QName cannot start with a colon";position=0}else if(production==="qNa\
me"&&str.endsWith(":")){reason="QName cannot end with a colon";position=str.length-1}else if(production==="qName"&&(str.match(/:/g)||[]).length>1){reason="QName can have at most one colon";position=str.
lastIndexOf(":")}else if(["name","ncName","qName"].includes(production)&&!startCharPattern.test(str[0])){reason=`First character "${str[0]}" is not a valid NameStartChar`;position=0}else{for(let i=0;i<
str.length;i++){if(!namePattern.test(str[i])){reason=`Character "${str[i]}" at position ${i} is not a valid NameChar`;position=i;break}}}return{valid:false,production,input:str,reason,position}};const validateAll=(strings,production,opts={})=>strings.
map(str=>validate(str,production,opts));const sanitize=(str,production="name",{replacement="_",asciiOnly=false}={})=>{if(!str)return replacement;let result=str;if(production==="ncName"){result=result.
replace(/:/g,"")}const allowedCharPattern=asciiOnly?/[^\w\-\.:]/g:/[^\w\-\.:\u00B7\u00C0-\uFFFD]/g;result=result.replace(allowedCharPattern,replacement);if(production!=="nmToken"&&production!=="nmToke\
ns"){if(/^[\-\.\d]/.test(result)){result=replacement+result}}return result||replacement}})};var __webpack_module_cache__={};function __nccwpck_require__(moduleId){var cachedModule=__webpack_module_cache__[moduleId];
if(cachedModule!==void 0){return cachedModule.exports}var module2=__webpack_module_cache__[moduleId]={id:moduleId,loaded:false,exports:{}};var threw=true;try{__webpack_modules__[moduleId].call(module2.
exports,module2,module2.exports,__nccwpck_require__);threw=false}finally{if(threw)delete __webpack_module_cache__[moduleId]}module2.loaded=true;return module2.exports}__nccwpck_require__.m=__webpack_modules__;
if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";!(function(){__nccwpck_require__.n=function(module2){var getter=module2&&module2.__esModule?function(){return module2["\
default"]}:function(){return module2};__nccwpck_require__.d(getter,{a:getter});return getter}})();!(function(){var getProto=Object.getPrototypeOf?function(obj){return Object.getPrototypeOf(obj)}:function(obj){
return obj.__proto__};var leafPrototypes;__nccwpck_require__.t=function(value,mode){if(mode&1)value=this(value);if(mode&8)return value;if(typeof value==="object"&&value){if(mode&4&&value.__esModule)return value;
if(mode&16&&typeof value.then==="function")return value}var ns=Object.create(null);__nccwpck_require__.r(ns);var def={};leafPrototypes=leafPrototypes||[null,getProto({}),getProto([]),getProto(getProto)];
for(var current=mode&2&&value;typeof current=="object"&&!~leafPrototypes.indexOf(current);current=getProto(current)){Object.getOwnPropertyNames(current).forEach(function(key){def[key]=function(){return value[key]}})}
def["default"]=function(){return value};__nccwpck_require__.d(ns,def);return ns}})();!(function(){__nccwpck_require__.d=function(exports2,definition){for(var key in definition){if(__nccwpck_require__.
o(definition,key)&&!__nccwpck_require__.o(exports2,key)){Object.defineProperty(exports2,key,{enumerable:true,get:definition[key]})}}}})();!(function(){__nccwpck_require__.f={};__nccwpck_require__.e=function(chunkId){
return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises,key){__nccwpck_require__.f[key](chunkId,promises);return promises},[]))}})();!(function(){__nccwpck_require__.u=function(chunkId){
return""+chunkId+".engine.js"}})();!(function(){__nccwpck_require__.o=function(obj,prop){return Object.prototype.hasOwnProperty.call(obj,prop)}})();!(function(){__nccwpck_require__.r=function(exports2){
if(typeof Symbol!=="undefined"&&Symbol.toStringTag){Object.defineProperty(exports2,Symbol.toStringTag,{value:"Module"})}Object.defineProperty(exports2,"__esModule",{value:true})}})();!(function(){__nccwpck_require__.
nmd=function(module2){module2.paths=[];if(!module2.children)module2.children=[];return module2}})();!(function(){var installedChunks={792:1};var installChunk=function(chunk){var moreModules=chunk.modules,
chunkIds=chunk.ids,runtime=chunk.runtime;for(var moduleId in moreModules){if(__nccwpck_require__.o(moreModules,moduleId)){__nccwpck_require__.m[moduleId]=moreModules[moduleId]}}if(runtime)runtime(__nccwpck_require__);
for(var i=0;i<chunkIds.length;i++)installedChunks[chunkIds[i]]=1};__nccwpck_require__.f.require=function(chunkId,promises){if(!installedChunks[chunkId]){if(true){installChunk(require("./"+__nccwpck_require__.
u(chunkId)))}else installedChunks[chunkId]=1}}})();var __webpack_exports__={};!(function(){"use strict";__nccwpck_require__.r(__webpack_exports__);__nccwpck_require__.d(__webpack_exports__,{report:function(){
return runReport},runAction:function(){return runAction},runCli:function(){return runCli},serveLive:function(){return serveLive},servePolicies:function(){return servePolicies},startLive:function(){return startLive}});
var external_node_worker_threads_=__nccwpck_require__(75919);var job_package=__nccwpck_require__(14775);;class LiveThread{worker;result;constructor(start){this.worker=new external_node_worker_threads_.
Worker(`require(${JSON.stringify((0,job_package.a)())}).serveLive()`,{eval:true,workerData:start,execArgv:[],env:{...start.env,NODE_OPTIONS:""}});this.result=new Promise((resolve,reject)=>{this.worker.
once("message",resolve).on("error",reject);this.worker.once("exit",()=>reject(new Error("the worker thread exited unexpectedly.")))});this.result.catch(()=>{});this.worker.unref()}add(test){try{this.worker.
postMessage(test)}catch(error){this.worker.emit("error",error)}}async end(outcome){this.worker.ref();this.worker.postMessage(outcome);try{return await this.result}finally{await this.worker.terminate()}}}
var esm=__nccwpck_require__(48179);var external_node_fs_=__nccwpck_require__(73024);var exit_code=__nccwpck_require__(75468);var registry=__nccwpck_require__(43485);var settings=__nccwpck_require__(47378);
var version=__nccwpck_require__(7646);var errors=__nccwpck_require__(97268);var suggest=__nccwpck_require__(72289);var words=__nccwpck_require__(77598);var cli_flags=__nccwpck_require__(75870);var run_job=__nccwpck_require__(
63224);var fault_kinds=__nccwpck_require__(9249);var options=__nccwpck_require__(84169);var profiles=__nccwpck_require__(22857);;function withSandboxFlags(command){return command.option("--port <n>","\
The port to listen on. Use 0 for any free port.",integerBetween(0,65535),0).addOption(new esm.c$("--text-format <format>","The format in which text is stored.").choices(options.fR)).addOption(new esm.
c$("--profile <name>","Serve a new instance, or one that has been customised for years.").choices(profiles.j)).addOption(new esm.c$("--role <role>","The role of the API user.").choices(options.gg)).addOption(
new esm.c$("--date-order <order>","The order of day and month in date fields.").choices(options.Do)).option("--no-editable-results","Reject attachments to results, as a site setting can.").option("--u\
npaged","Return lists without pagination, like TestRail before 6.7.").option("--base-path <path>","Serve under a path, such as /testrail.").option("--no-bulk-cases","Disable add_cases, which most serv\
ers do not have.").addOption(new esm.c$("--attachment-ids <type>","The type of attachment ids.").choices(["number","uuid"])).option("--attachment-redirect","Redirect attachment downloads to storage on\
 a second port.").option("--deny <method>","Return 403 for a method or a prefix, such as add_attachment (repeatable).",(text,earlier=[])=>[...earlier,text.toLowerCase()]).option("--latency <ms>","Dela\
y each response by this many milliseconds.",integerBetween(0,6e5)).option("--rate-limit <n>","Return 429 after this many requests per minute.",integerBetween(1,1e6)).option("--max-request <bytes>","Re\
turn 413 for requests larger than this.",integerBetween(1,1e9)).option("--fault <kind:method[:times]>",`Make requests fail, for example 502-after:add_run or 'drop:*:always' (repeatable). Kinds: ${fault_kinds.
ln.join(", ")}.`,(text,earlier=[])=>[...earlier,toFault(text)]).option("--fault-rate <share>","Make this fraction of all requests fail at random, such as 0.2.",toFraction).option("--seed <n>","The see\
d for the random faults (default: 1).",integerBetween(0,1e9))}function sandboxOptions(flags2){const{deny,unpaged,latency,rateLimit,maxRequest,fault,faultRate,seed,...sameName}=flags2;return{...sameName,
paging:!unpaged,denied:deny,latencyMs:latency,rateLimit:rateLimit?{requests:rateLimit,windowMs:6e4}:void 0,maxRequestBytes:maxRequest,faults:fault,randomFaults:faultRate?{rate:faultRate,seed}:void 0}}
function toFault(text){const[,name,method,times="1"]=/^([^:]+):([^:]+)(?::(always|[1-9]\d*))?$/.exec(text.toLowerCase())??[];if(!method)throw new esm.Di("Use KIND:METHOD, KIND:METHOD:3 or KIND:METHOD:\
always.");const kind=fault_kinds.ln.find(known=>known===name);if(!kind)throw new esm.Di(`Valid kinds are ${fault_kinds.ln.join(", ")}.`);return{kind,method,times:times==="always"?Infinity:Number(times)}}
function toFraction(text){if(/^\d*\.?\d+$/.test(text)&&Number(text)<=1)return Number(text);throw new esm.Di("Use a number from 0 to 1.")}function integerBetween(min,max){return text=>{if(/^\d+$/.test(
text)&&Number(text)>=min&&Number(text)<=max)return Number(text);throw new esm.Di(`Use a number from ${min} to ${max}.`)}}var flags=__nccwpck_require__(1301);;async function runCli(args){let code=exit_code.
dc.passed;const program=new esm.uB("railgate").description("Record test results in TestRail, check quality gates by priority, and explain the verdict on the pull request.").version(version.x).exitOverride();
for(const definition of registry.L){const command=(0,cli_flags.GY)(subcommand(program,definition.name).description(definition.description),definition);command.option("--json","Print only the result, a\
s JSON, on standard output.");if(definition.acceptsConfirm)command.option("--confirm","Show a dry run and ask for confirmation before writing. Requires a terminal.");withExamples(command,definition.examples?.
map(line=>`${definition.name} ${line}`));if(definition.files)command.argument("[files...]",definition.files);command.action(async()=>{rejectMistypedCommand(args[0]??"",program);const flags2=command.opts();
code=await(0,run_job.b)(definition,(0,cli_flags.j)(flags2,command.args),flags2)})}withExamples(program.command("demo"),["demo --keep"]).description('Run "report" on example results, against the sandbo\
x.').option("--output <folder>",settings.yy.output.description,settings.yy.output.default).option("--keep","Keep the sandbox running so that you can browse the run.").option("--json","Print the report\
 as JSON.").action(async flags2=>{code=await(await Promise.all([__nccwpck_require__.e(815),__nccwpck_require__.e(663),__nccwpck_require__.e(790),__nccwpck_require__.e(175),__nccwpck_require__.e(17),__nccwpck_require__.
e(713),__nccwpck_require__.e(51),__nccwpck_require__.e(445),__nccwpck_require__.e(380)]).then(__nccwpck_require__.bind(__nccwpck_require__,80678))).serveDemo(flags2)});withSandboxFlags(withExamples(program.
command("sandbox"),["sandbox --port 8080 --fault 502-after:add_run"])).description("Serve a TestRail-compatible API from memory, on this machine only.").action(async flags2=>{code=await(await Promise.
all([__nccwpck_require__.e(815),__nccwpck_require__.e(663),__nccwpck_require__.e(790),__nccwpck_require__.e(175),__nccwpck_require__.e(17),__nccwpck_require__.e(713),__nccwpck_require__.e(51),__nccwpck_require__.
e(445),__nccwpck_require__.e(380)]).then(__nccwpck_require__.bind(__nccwpck_require__,80678))).serveSandbox(sandboxOptions(flags2))});program.addHelpText("after",`
Railgate also accepts the trcli commands ${(0,words.p_)([...flags.Yi])}.`);program.addHelpText("after",()=>`
${program.commands[0]?.helpInformation().trimEnd()}`);withExamples(program,["demo",...(registry.L[0]?.examples??[]).map(line=>`report ${line}`)]);suggestFlags(program);(0,cli_flags.bf)(program);try{const isRailgateCommand=program.
commands.some(command=>command.name()===args[0]);const trcli=!isRailgateCommand&&flags.Yi.find(name=>args.includes(name));if(trcli)return await(await Promise.all([__nccwpck_require__.e(815),__nccwpck_require__.
e(663),__nccwpck_require__.e(790),__nccwpck_require__.e(175),__nccwpck_require__.e(17),__nccwpck_require__.e(713),__nccwpck_require__.e(51),__nccwpck_require__.e(445),__nccwpck_require__.e(380)]).then(
__nccwpck_require__.bind(__nccwpck_require__,34907))).runTrcli(trcli,args);await program.parseAsync(args,{from:"user"});return code}catch(error){if(error instanceof esm.b7)return error.exitCode&&exit_code.
dc.badInput;process.stderr.write(`error: ${(0,exit_code.Uc)(error)}
`);return exit_code.dc.badInput}}function withExamples(command,lines){if(!lines)return command;return command.addHelpText("after",["\nExamples:",...lines.map(line=>`  railgate ${line}`)].join("\n"))}function suggestFlags(command){
command.configureOutput({outputError:(text,write)=>write((0,cli_flags.cT)(text,command))});command.commands.forEach(suggestFlags)}function subcommand(program,name){const[first="",second]=name.split(" ");
if(!second)return program.command(first,{isDefault:!program.commands.length});const group=program.commands.find(command=>command.name()===first)??program.command(first);const members=registry.L.flatMap(
definition=>definition.name.startsWith(`${first} `)?definition.name:[]);return group.description(`See ${(0,words.p_)(members)}.`).command(second)}function rejectMistypedCommand(word,{commands}){const names=commands.
map(command=>command.name());if(!/^[a-z]+$/i.test(word)||names.includes(word)||(0,external_node_fs_.existsSync)(word))return;throw new errors.yo(`unknown command "${word}". Use ${(0,words.p_)(names,"o\
r")}.${(0,suggest.a)(word,names)}`)}var prepare_job=__nccwpck_require__(94459);var report=__nccwpck_require__(8938);var job_options=__nccwpck_require__(45089);;async function runReport({cwd=process.cwd(),
env=process.env,plugins,...settings2}){const log={info(){},progress(){}};const[lines,objects]=typeof plugins==="string"?[plugins]:[void 0,plugins?.slice()];return(0,report.z)(await(0,prepare_job.L)((0,
job_options.L)({...settings2,plugins:lines}),{cwd,env,log,replacesReport:true},objects))};async function runAction(){return(await Promise.all([__nccwpck_require__.e(119),__nccwpck_require__.e(659),__nccwpck_require__.
e(328)]).then(__nccwpck_require__.bind(__nccwpck_require__,60668))).runAction()}function startLive(start){return new LiveThread(start)}async function serveLive(){return(await Promise.all([__nccwpck_require__.
e(815),__nccwpck_require__.e(663),__nccwpck_require__.e(790),__nccwpck_require__.e(175),__nccwpck_require__.e(17),__nccwpck_require__.e(713),__nccwpck_require__.e(51),__nccwpck_require__.e(445),__nccwpck_require__.
e(380)]).then(__nccwpck_require__.bind(__nccwpck_require__,77021))).serve()}async function servePolicies(channel){return(await Promise.all([__nccwpck_require__.e(815),__nccwpck_require__.e(663),__nccwpck_require__.
e(790),__nccwpck_require__.e(175),__nccwpck_require__.e(17),__nccwpck_require__.e(713),__nccwpck_require__.e(51),__nccwpck_require__.e(445),__nccwpck_require__.e(380)]).then(__nccwpck_require__.bind(__nccwpck_require__,
17426))).serve(channel)}})();module.exports=__webpack_exports__})();
