"use strict";exports.id=548;exports.ids=[548];exports.modules={20299:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{BO:function(){return legacyShardKey},
L7:function(){return legacyTestKey},WF:function(){return legacyFingerprint},Xw:function(){return legacySeries},iP:function(){return legacyCommentKey}});var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
24195);var _model_build_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(59217);function legacyFingerprint(build,caseId,tests){const origin=[build.commit,build.id,build.attempt,build.job,build.matrix,
build.environment,caseId];if(build.shard)origin.push((0,_model_build_js__WEBPACK_IMPORTED_MODULE_1__.$_)(build));const content=tests.map(test=>[test.resultFile,test.classname,test.name,test.status,test.
durationMs,test.message]);return`rg${(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([origin,content],20)}`}function legacySeries(build,configIds){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.
b)([build.workflow,build.job,build.matrix,build.checkName??"",build.environment,configIds],10)}function legacyTestKey(build,{automationId}){const{repositoryUrl,branch,environment,shard}=build;const shardValues=shard?
[`${shard.index}`,`${shard.count}`,(0,_model_build_js__WEBPACK_IMPORTED_MODULE_1__.$_)(build)]:[];const leg=build.matrix.split(", ").filter(value=>value&&!shardValues.includes(value));return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.
b)([repositoryUrl,branch,environment,leg,automationId],20)}function legacyCommentKey({workflow,job,matrix},checkName){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([workflow,job,matrix,
checkName],16)}function legacyShardKey(build){return(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_0__.b)([build.job,build.matrix,build.environment,(0,_model_build_js__WEBPACK_IMPORTED_MODULE_1__.$_)(
build)],16)}}),37331:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{FN:function(){return serverOf},Zm:function(){return SLOW_BYTES_PER_MS},
ob:function(){return hasArtifactService}});const SLOW_BYTES_PER_MS=500;const serverOf=env=>env.GITHUB_SERVER_URL||"https://github.com";function hasArtifactService(env){return/^github\.com$|\.(ghe\.com|localhost)$/.
test(new URL(serverOf(env)).hostname)}}),49519:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{j:function(){return sendJson}});var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
58500);var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);var _transport_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76053);const RETRYABLE_STATUSES=[429,503];const MAX_ATTEMPTS=4;const FIRST_WAIT_MS=500;const MAX_WAIT_MS=3e4;async function sendJson(request){const{method="POST",url,signal,idleTimeoutMs:silenceMs=6e4}=request;
const body=toBytes(request.body);const headers={Accept:"application/json","User-Agent":"Railgate",...body&&{"Content-Type":"application/json"},...request.headers};const transport=await(0,_transport_js__WEBPACK_IMPORTED_MODULE_1__.
g2)(new URL(url).href,silenceMs);try{for(let attempt=1;;attempt++){const reply=await transport.send({method,url,headers,body,signal});const waitMs=(0,_transport_js__WEBPACK_IMPORTED_MODULE_1__.Vs)(reply)??
FIRST_WAIT_MS*2**(attempt-1);if(!RETRYABLE_STATUSES.includes(reply.status)||attempt===MAX_ATTEMPTS||waitMs>MAX_WAIT_MS)return decode(reply);await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(
waitMs,void 0,{signal})}}finally{transport.close()}}function toBytes(body){return body===void 0||body instanceof Uint8Array?body:Buffer.from(JSON.stringify(body))}function decode(reply){const text=reply.
body.toString("utf8");const decoded={...reply,ok:reply.status>=200&&reply.status<300,text};try{return{...decoded,json:JSON.parse(text)}}catch{return{...decoded,json:void 0}}}}),76053:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Pf:function(){return agentFor},Vs:function(){return retryAfterMs},g2:function(){return openTransport}});var node_zlib__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
38522);var node_zlib__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);var proxy_from_env__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(77777);var node_http__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
37067);var node_http__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_2__);var node_https__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(44708);var node_https__WEBPACK_IMPORTED_MODULE_3___default=__webpack_require__.
n(node_https__WEBPACK_IMPORTED_MODULE_3__);async function openTransport(base,idleTimeoutMs,{insecure=false}={}){const tls=insecure&&{rejectUnauthorized:false};const protocol=protocolOf(base);const agent=await agentFor(
base);const send=({url,body,...options})=>new Promise((resolve,reject)=>{const headers={...options.headers,"Accept-Encoding":"gzip",...body&&{"Content-Length":body.length}};const request=protocol.request(
url,{...options,...tls,headers,agent});const onTimeout=()=>{reject(new Error(`no response for ${Math.round(idleTimeoutMs/1e3)} s`));request.destroy()};const connecting=setTimeout(onTimeout,idleTimeoutMs);
const connected=()=>clearTimeout(connecting);request.on("socket",socket=>socket.connecting?socket.once("connect",connected):connected());request.on("close",connected).on("error",reject).setTimeout(idleTimeoutMs,
onTimeout);request.on("response",response=>void readReply(response).then(resolve,reject));request.end(body)});return{send,close:()=>agent.destroy()}}function retryAfterMs({headers}){const value=headers["\
retry-after"]?.trim()??"";const ms=/^[\d.]+$/.test(value)?Number(value)*1e3:Date.parse(value)-Date.now();return Number.isNaN(ms)?void 0:Math.max(0,ms)}function protocolOf(url){return url.startsWith("h\
ttps:")?node_https__WEBPACK_IMPORTED_MODULE_3___default():node_http__WEBPACK_IMPORTED_MODULE_2___default()}async function agentFor(url){const options={keepAlive:true};const{protocol,host,port}=new URL(
url);const proxy=(0,proxy_from_env__WEBPACK_IMPORTED_MODULE_1__.T)({protocol,host,port});if(!proxy)return new(protocolOf(url)).Agent(options);if(url.startsWith("https:"))return new(await __webpack_require__.
e(929).then(__webpack_require__.t.bind(__webpack_require__,3669,23))).HttpsProxyAgent(proxy,options);return new(await __webpack_require__.e(929).then(__webpack_require__.t.bind(__webpack_require__,81970,
23))).HttpProxyAgent(proxy,options)}async function readReply(response){const chunks=[];for await(const chunk of response)chunks.push(chunk);const raw=Buffer.concat(chunks);const zipped=response.headers["\
content-encoding"]==="gzip"&&raw.length>0;const body=zipped?(0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(raw):raw;return{status:response.statusCode??0,headers:response.headers,body}}}),16811:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{DL:function(){return compileRegex},Lk:function(){return compileIdPattern},SO:function(){return compileGlob},_J:function(){return compileFileGlob}});var minimatch__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
90100);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97268);function compileGlob(glob,{paths,anyCase=false}){const flat=text=>paths?text:text.replaceAll("/","\uE000");const pattern=new minimatch__WEBPACK_IMPORTED_MODULE_0__.
VR(flat(glob),{dot:true,nocomment:true,nocase:anyCase,platform:"linux"});const[start=""]=glob.split(/[+@]?\(|[[{!\\]/);const runs=paths||anyCase?[]:start.split(/[*?]/);const plain=runs.reduce((longest,run)=>run.
length>longest.length?run:longest,"");return value=>value.includes(plain)&&pattern.match(flat(value))}function compileFileGlob(glob){const path=glob.replaceAll("\\","/");const whole=path.includes("/")?
path.replace(/^\.\//,"").replace(/\/$/,"/**"):`**/${path}`;return compileGlob(whole,{paths:true})}async function compileRegex(written){const{RE2JS}=await __webpack_require__.e(856).then(__webpack_require__.
bind(__webpack_require__,2856));const[,body,flags]=/^\/(.+)\/([gimsu]*)$/s.exec(written)??[];const modes=flags?.replace(/[gu]/g,"");try{return RE2JS.compile((modes?`(?${modes})`:"")+(body??written))}catch(error){
const cause=(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error).replace(/^error parsing regexp: /,"");throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`"${written}" is not a valid regula\
r expression: ${cause}. Use RE2 syntax, which does not support lookarounds or backreferences.`)}}async function compileIdPattern(written){const regex=await compileRegex(written);return text=>{if(!regex.
test(text))return[];const found=[];const matcher=regex.matcher(text);while(matcher.find()){const groups=Array.from({length:regex.groupCount()},(_,index)=>matcher.group(index+1));const numbers=groups.length?
numbersIn(groups.join(" ")):numbersIn(matcher.group()??"").slice(-1);for(const id of numbers)found.push({id,start:matcher.start(),end:matcher.end()})}return found}}function numbersIn(text){return(text.
match(/\d+/g)??[]).map(Number).filter(id=>id>0&&Number.isSafeInteger(id))}}),46749:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{R:function(){return Jira},p:function(){return JiraRejectedError}});var _job_secrets_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(16118);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
97268);var _lib_http_send_json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(49519);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
77598);class JiraRejectedError extends Error{}const PAGE_SIZE=1e3;const LOGIN_REJECTED="Jira did not accept the credentials. Check jira-token, which may have expired. Jira Cloud also needs jira-user. \
With a personal access token, do not set jira-user";class Jira{job;signal;base;seconds;site;constructor(job,maxSeconds){this.job=job;const{origin,pathname}=new URL(job.settings.jiraUrl??"");const root=origin.
endsWith(".atlassian.net")?"":pathname.replace(/\/(browse|projects|secure|issues)(\/.*)?$/,"");this.base=origin+root.replace(/\/+$/,"");this.seconds=Math.min(maxSeconds,job.settings.timeout);this.signal=
AbortSignal.timeout(this.seconds*1e3)}async call(path,body,method=body?"POST":"GET"){const{jiraUser,jiraToken=""}=this.job.settings;const reply=await(0,_lib_http_send_json_js__WEBPACK_IMPORTED_MODULE_2__.
j)({method,url:`${this.base}/rest/api/2/${path}`,headers:{Authorization:jiraUser?`Basic ${(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__.aR)(jiraUser,jiraToken)}`:`Bearer ${jiraToken}`},body,signal:this.
signal});if(isLoginRejected(reply))throw new JiraRejectedError(LOGIN_REJECTED);if(!reply.ok)throw new(reply.status<500?JiraRejectedError:Error)(errorMessageOf(reply));if(reply.status!==204&&!reply.json)
throw new Error("the response is not valid JSON. Check jira-url");return reply.json}async openIssues(fieldValues,fields){this.site??=await this.call("serverInfo");const isCloud=this.site.deploymentType===
"Cloud";const terms=Object.entries(fieldValues).flatMap(([field,value])=>value?`${field} = ${quoted(value)}`:[]);const jql=`${terms.join(" AND ")} AND statusCategory != Done ORDER BY created ASC`;const query={
jql,fields,maxResults:PAGE_SIZE};const found=[];for(let nextPageToken;;){const page=await(isCloud?this.call("search/jql",{...query,nextPageToken}):this.call("search",{...query,startAt:found.length}));
if(!Array.isArray(page.issues))throw new Error("the response is not a list of issues. Check jira-url");found.push(...page.issues);nextPageToken=page.nextPageToken;if(isCloud?!nextPageToken:!page.issues.
length||found.length>=(page.total??0))return found}}urlOf(key){return`${this.site?.baseUrl??this.base}/browse/${encodeURIComponent(key)}`}describeError(error){if(this.signal.aborted)return`Jira took m\
ore than ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__.U9)(this.seconds,"second")}`;return(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.S)((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__.fp)(
(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error),this.job.secrets),500).replace(/\.$/,"")}}function quoted(value){return`"${value.replace(/["\\]/g,"\\$&").replace(/\s/g," ")}"`}function isLoginRejected({
status,headers}){return status===401||/^AUTHENTICAT(ED_FAILED|ION_DENIED)$/.test(String(headers["x-seraph-loginreason"]))}function errorMessageOf({status,json}){const{errorMessages,errors}=json??{};const reasons=[
errorMessages??[],Object.entries(errors??{}).map(pair=>pair.join(": "))].flat();return`HTTP ${status}. ${reasons.join(" ")||"Check jira-url and the user's permissions"}`}}),86015:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{D5:function(){return effectiveLabels},PZ:function(){return caseLabel},d_:function(){return LABEL},hY:function(){return closingComment},m8:function(){return legacyTestLabel},
ms:function(){return issueSummary},rF:function(){return isCaseLabel},t3:function(){return labelsOfTest},v4:function(){return issueText},xW:function(){return testLabel},z8:function(){return buildLabel}});
var _job_identity_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(63261);var _job_legacy_identity_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(20299);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
10691);var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(24195);var _model_build_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(59217);var _model_test_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
44213);const LABEL="railgate";const TEST_LABEL=`${LABEL}-test-`;const CASE_LABEL=`${LABEL}-case-`;const BUILD_LABEL=`${LABEL}-build-`;const MAX_SUMMARY_LENGTH=255;const MAX_BLOCK_LENGTH=1e4;function testLabel({
test,mapping},jobBuild){return TEST_LABEL+(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_0__.S8)(test.earlier?.build??jobBuild,mapping)}function legacyTestLabel({test,mapping},jobBuild){return`${LABEL}-${(0,
_job_legacy_identity_js__WEBPACK_IMPORTED_MODULE_1__.L7)(test.earlier?.build??jobBuild,mapping)}`}function labelsOfTest(automationId,build){return[TEST_LABEL+(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_0__.
S8)(build,{automationId}),`${LABEL}-${(0,_job_legacy_identity_js__WEBPACK_IMPORTED_MODULE_1__.L7)(build,{automationId})}`]}function caseLabel(caseId){return CASE_LABEL+String(caseId)}function isCaseLabel(label){
return label.startsWith(CASE_LABEL)}function effectiveLabels(labels){const own=labels.filter(label=>label.startsWith(TEST_LABEL));return own.length?[...own,...labels.filter(label=>label.startsWith(BUILD_LABEL)||
isCaseLabel(label))]:labels}function buildLabel({repositoryUrl,commit,id,startedAt}){return BUILD_LABEL+(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__.b)([repositoryUrl,commit,id||startedAt],12)}
function issueSummary(test){return(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.S)(`Failing test: ${(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.fq)(test)}`.replace(/\s+/g," "),MAX_SUMMARY_LENGTH)}
function issueText(test,build){const facts=Object.entries({Test:(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.fq)(test),Source:(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.vz)(test),Branch:build.branch,
Commit:(0,_model_build_js__WEBPACK_IMPORTED_MODULE_5__.Fu)(build),Environment:build.environment,Matrix:build.matrix}).flatMap(([name,value])=>value?`${name}: ${value}`:[]);const blocks=[facts.join("\n"),
test.details.includes(test.message)?"":test.message,test.details];return{summary:issueSummary(test),description:[`This test failed in ${buildLink(build)}. Railgate closes this issue when the test pass\
es. It uses the labels to find the issue.`,...blocks.filter(Boolean).map(verbatim)].join("\n\n")}}function closingComment(build){return`The test passed in ${buildLink(build)}.`}function buildLink({url}){
const escape=mark=>`%${mark.charCodeAt(0).toString(16)}`;return/^https?:\/\/\S+$/.test(url)?`[this build|${url.replace(/[[\]|{}!\\]/g,escape)}]`:"a build"}function verbatim(text){return`{noformat}
${(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.k)(text.replace(/\{(?=noformat)/gi,"{\u200B"),MAX_BLOCK_LENGTH)}
{noformat}`}}),46377:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Issues:function(){return Issues}});var promises_=__webpack_require__(
58500);var github=__webpack_require__(43857);var identity=__webpack_require__(63261);var collections=__webpack_require__(34114);var words=__webpack_require__(77598);var patterns=__webpack_require__(16811);
var model_mapping=__webpack_require__(43367);var model_test=__webpack_require__(44213);var client=__webpack_require__(46749);;const NOT_FIXED=/duplicate|won.?t|can.?t\b|cannot|\b(not|no|never)\b|invalid|reject|declin|cancel|abandon|obsolete|stale|incomplete|unresolved|design|defer/i;
const FIXED=[/\b(done|fixed)\b/i,/\b(resolve|complete|fix)/i,/\bclose/i,/^/];function preferFixed(choices=[]){const rank=({name,to})=>{const words2=`${name} ${to?.name??""}`;return NOT_FIXED.test(words2)?
FIXED.length:FIXED.findIndex(pattern=>pattern.test(words2))};return choices.toSorted((one,other)=>rank(one)-rank(other))[0]}async function closeIssue(jira,key,comment){const issue=`issue/${encodeURIComponent(
key)}`;const{transitions}=await jira.call(`${issue}/transitions?expand=transitions.fields`);const transition=preferFixed(transitions.filter(({to})=>to?.statusCategory?.key==="done"));if(!transition)throw new client.
p("its workflow has no transition to a done status for this user. Close the issue manually");const resolution=preferFixed(transition.fields?.resolution?.allowedValues);await jira.call(`${issue}/transi\
tions`,{transition:{id:transition.id},fields:resolution&&{resolution:{id:resolution.id}}});await jira.call(`${issue}/comment`,{body:comment}).catch(error=>{if(!(error instanceof client.p))throw error})}
var issue_text=__webpack_require__(86015);;const MAX_SECONDS=30;const INDEX_WAITS_MS=[500,1500,3e3];class Issues{job;problems=[];open;overLimit=new Set;mayCreate=true;mayEdit=true;gaveUp=false;applies;constructor(job){
this.job=job}async file(tests){const defects=new Map;const failing=tests.filter(({test,mapping})=>(0,model_test.N6)(test)&&!mapping.quarantined&&!(0,model_mapping.q)(mapping));if(!failing.length)return defects;
const groups=(0,collections.$z)(failing,mapped=>(0,issue_text.xW)(mapped,this.job.build));await this.withJira(async(jira,open)=>{for(const[label,[first]]of groups){if(!first||open.has(label))continue;
const legacyKey=open.get((0,issue_text.m8)(first,this.job.build))?.shift();if(legacyKey)await this.adopt(jira,open,{label,key:legacyKey});else await this.create(jira,open,{label,mapped:first})}});for(const[
label,group]of groups){const[key]=this.open?.get(label)??[];if(key)for(const mapped of group)defects.set(mapped,key)}return defects}async labelCases(defects,links){if(!defects.size||this.job.settings.
dryRun)return;await this.withJira(async(jira,open)=>{for(const[mapped,key]of defects){const link=links.get(mapped);const labels=caseLabels(mapped,link&&!link.unmapped?link.cases:[]);const added=labels.
filter(label=>!open.get(label)?.includes(key));if(!added.length||!this.mayEdit)continue;for(const label of added)(0,collections.DN)(open,label,key);await this.addLabels(jira,{key,labels:added},error=>({
level:"notice",message:`Jira rejected a new label on ${key}, so "select" and shouldRun may not find it: ${error}.`}))}})}async close(tests){const{build,settings,log}=this.job;await this.withJira(async(jira,open)=>{
if(!open.size)return;const ran=tests.filter(({test})=>test.status!=="skipped");const groups=[issue_text.xW,issue_text.m8].flatMap(labelOf=>[...(0,collections.$z)(ran,test=>labelOf(test,build))]);for(const[
label,group]of groups){if(group.some(({test})=>(0,model_test.N6)(test)||test.flaky))continue;for(const key of open.get(label)??[]){try{if(!settings.dryRun)await closeIssue(jira,key,(0,issue_text.hY)(build));
log.info(`${settings.dryRun?"Would close":"Closed"} ${key}: ${jira.urlOf(key)}`)}catch(error){if(!(error instanceof client.p))throw error;this.warn(`${key} was not closed in Jira: ${jira.describeError(
error)}.`)}}}});if(!this.overLimit.size)return this.problems;const message=`No Jira issue was created for ${(0,words.U9)(this.overLimit.size,"failing test")}: jira-max-issues allows ${settings.jiraMaxIssues}\
 per build.`;return[...this.problems,{level:"notice",message}]}async withJira(work){if(this.gaveUp||!await(this.applies??=this.isEnabled()))return;const jira=new client.R(this.job,MAX_SECONDS);try{this.
open??=byLabel(await this.search(jira,issue_text.d_));await work(jira,this.open)}catch(error){this.gaveUp=true;this.warn(`Could not update Jira: ${jira.describeError(error)}. The next build will try a\
gain.`)}}async isEnabled(){if(!await mayManageIssues(this.job))return false;const{jiraUrl,jiraToken}=this.job.settings;if(jiraUrl&&jiraToken)return true;const missing=jiraUrl?"jira-token":"jira-url";this.
warn(`jira-project is set, but ${missing} is not, so Jira was not updated. Set ${missing}.`);return false}search(jira,label){return jira.openIssues({project:this.job.settings.jiraProject,labels:label},
["labels"])}async adopt(jira,open,{label,key}){(0,collections.DN)(open,label,key);if(this.job.settings.dryRun||!this.mayEdit)return;await this.addLabels(jira,{key,labels:[label]},error=>({level:"warni\
ng",kind:"delivery",message:`Jira rejected a new label on ${key}, so a pass in another job can close it: ${error}.`}))}async addLabels(jira,{key,labels},ifRejected){try{await jira.call(`issue/${encodeURIComponent(
key)}`,{update:{labels:labels.map(add=>({add}))}},"PUT")}catch(error){if(!(error instanceof client.p))throw error;this.mayEdit=false;const problem=ifRejected(jira.describeError(error));this.problems.push(
{...problem,message:`${problem.message} Give the user the "Edit issues" permission.`})}}async create(jira,open,{label,mapped}){const{test,mapping}=mapped;const{build,settings,log}=this.job;const currentBuildLabel=(0,
issue_text.z8)(build);if(!this.mayCreate)return;if((open.get(currentBuildLabel)?.length??0)>=settings.jiraMaxIssues)return void this.overLimit.add(label);if(settings.dryRun){(0,collections.DN)(open,currentBuildLabel,
"");return log.info(`Would open a Jira issue for ${(0,model_test.fq)(test)}`)}const labels=[label,currentBuildLabel,...caseLabels(mapped,mapping.prefersAutomationId?[]:mapping.caseIds)];const fields={
project:{key:settings.jiraProject},issuetype:{name:settings.jiraIssueType},labels:[issue_text.d_,...labels],...(0,issue_text.v4)(test,test.earlier?.build??build)};try{const{key}=await jira.call("issue",
{fields}).catch(error=>this.findAfterLostResponse(jira,label,error));for(const each of labels)(0,collections.DN)(open,each,key);log.info(`Opened ${key} for ${(0,model_test.fq)(test)}: ${jira.urlOf(key)}`)}catch(error){
if(!(error instanceof client.p))throw error;this.mayCreate=false;this.warn(`Jira rejected a new issue in ${settings.jiraProject}: ${jira.describeError(error)}.`)}}async findAfterLostResponse(jira,label,error){
for(const waitMs of error instanceof client.p?[]:INDEX_WAITS_MS){await(0,promises_.setTimeout)(waitMs,void 0,{signal:jira.signal});const[created]=await this.search(jira,label);if(created)return created}
throw error}warn(message){this.problems.push({level:"warning",kind:"delivery",message})}}function caseLabels(mapped,caseIds){return caseIds.filter(id=>(0,model_test.N6)((mapped.byCase?.get(id)??mapped).
test)).map(issue_text.PZ)}function byLabel(issues){const keys=new Map;for(const{key,fields}of issues){for(const label of(0,issue_text.D5)(fields?.labels??[]))(0,collections.DN)(keys,label,key)}return keys}
async function mayManageIssues({build,env,settings}){const{branch="",pullRequest=null,event,triggeredBy}=await(0,github.EO)(env);const ofEvent={...build,branch,pullRequest,event,triggeredBy,isPush:false};
if(!build.branch||!(0,identity.TI)(build)||!(0,identity.TI)(ofEvent))return false;if(settings.jiraBranches){const globs=settings.jiraBranches.map(glob=>(0,patterns._J)(glob));return globs.some(matches=>matches(
build.branch))}return!build.isTag&&(0,github.ok)(build.branch,await(0,github.dV)(env))}}),56260:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__,{publishArtifact:function(){return artifact_publish},publishCheck:function(){return check_publish},publishComment:function(){return comment_publish},publishExports:function(){
return publish},publishJobSummary:function(){return job_summary.m},publishPageArtifact:function(){return publishPage},publishSlack:function(){return slack_publish},publishStepAnnotations:function(){return step_annotations_publish},
publishTeams:function(){return teams_publish},publishWebhook:function(){return webhook_publish}});var promises_=__webpack_require__(51455);var external_node_path_=__webpack_require__(76760);var output_paths=__webpack_require__(
51739);var template_files=__webpack_require__(28343);var errors=__webpack_require__(97268);var workspace_path=__webpack_require__(69388);var write=__webpack_require__(27880);var decode=__webpack_require__(
44205);;const JUNIT=`<?xml version="1.0" encoding="UTF-8"?>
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
`;const XUNIT=`<?xml version="1.0" encoding="UTF-8"?>
<assemblies>
  <assembly name="Railgate" test-framework="Railgate" run-date="{{build.date}}" run-time="{{build.time}}" total="{{totals.total}}" passed="{{totals.passed}}" failed="{{totals.failing}}" skipped="{{tot\
als.skipped}}" errors="0" time="{{totals.seconds}}">
    <errors/>
    {{#suites}}
    <collection name="{{name}}" total="{{totals.total}}" passed="{{totals.passed}}" failed="{{totals.failing}}" skipped="{{totals.skipped}}" time="{{totals.seconds}}">
      {{#tests}}
      <test name="{{dottedName}}" type="{{classname}}" method="{{name}}" time="{{seconds}}" result="{{#passed}}Pass{{/passed}}{{#failing}}Fail{{/failing}}{{#skipped}}Skip{{/skipped}}"{{#file}} source-\
file="{{file}}"{{/file}}{{#line}} source-line="{{line}}"{{/line}}>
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
`;const CTRF=`{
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
`;const LOG=`{{headline}}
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
`;const BUILT_IN_TEMPLATES={junit:{source:JUNIT,extension:".xml"},xunit:{source:XUNIT,extension:".xml"},ctrf:{source:CTRF,extension:".json"},log:{source:LOG,extension:".log"}};var esm_escape=__webpack_require__(
39994);var external_node_util_=__webpack_require__(57975);var markdown_escape=__webpack_require__(20509);;const UNWRITABLE=/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu;const plain=text=>(0,external_node_util_.stripVTControlCharacters)(
text).replace(UNWRITABLE,"");const markup=text=>(0,esm_escape.Nc)(plain(text)).replace(/[\t\n\r]/g,space=>`&#${space.charCodeAt(0)};`);const json=text=>JSON.stringify(text).slice(1,-1);const cell=text=>{
const guarded=plain(text).replace(/^(?=\s*[=+@\uFF1D\uFF0B\uFF0D\uFF20-]|[\t\r])/,"'");return`"${guarded.replaceAll('"','""')}"`};const markdown=text=>(0,markdown_escape.FV)(text,Infinity);const BY_EXTENSION=[
[/\.(xml|x?html?|svg|trx)$/i,markup],[/\.(json|jsonl|ndjson)$/i,json],[/\.[ct]sv$/i,cell],[/\.(md|markdown)$/i,markdown]];function escapeFor(fileName){return BY_EXTENSION.find(([extension])=>extension.
test(fileName))?.[1]??plain}var mustache=__webpack_require__(40562);var lib_json=__webpack_require__(18453);var suggest=__webpack_require__(72289);var attributes=__webpack_require__(8513);;const PROPERTY="\
property.";class DataContext extends mustache.A.Context{views;misses;constructor(views,misses){super(views[0]);this.views=views;this.misses=misses}push(view){return new DataContext([view,...this.views],
this.misses)}lookup(name){if(name===".")return this.view;if(name.startsWith(PROPERTY))return this.property(name);let holders=this.views;let prefix="";for(const key of name.split(".")){const value=holders.
map(holder=>ownValue(holder,key)).find(each=>each!==void 0);if(value===void 0&&!this.misses.names.has(name))this.misses.names.set(name,holders.flatMap(keysOf).map(known=>prefix+known));if(value===void 0||
value===null)return void 0;holders=[value];prefix+=`${key}.`}return holders[0]}property(name){const properties=this.views.map(view=>ownValue(view,"properties")).find(Boolean);if(!properties)return void this.
misses.names.set(name,[]);this.misses.wanted.add(name.toLowerCase());for(const property of properties)this.misses.present.add(PROPERTY+property.name.toLowerCase());return(0,attributes.uX)(properties,name).
join(", ")}}function keysOf(holder){return(0,lib_json.Gv)(holder)?Object.keys(holder):[]}function describeMisses({names:names2,wanted,present}){const unknown=Array.from(names2,([name,known])=>{const remedy=(0,
suggest.a)(name,known)||" docs/reports.md lists the names.";return`{{${name}}} is not known at that place, so it is empty.${remedy}`});const bare=name=>name.slice(PROPERTY.length);const absent=[...wanted].
flatMap(name=>{const hint=present.has(name)?"":(0,suggest.a)(bare(name),[...present].map(bare));return hint?`{{${name}}} is empty, because no test has that property.${hint}`:[]});return[...unknown,...absent]}
function ownValue(holder,key){const isOwn=typeof holder==="object"&&holder!==null&&Object.hasOwn(holder,key);return isOwn?holder[key]:void 0}function renderTemplate(source,view,escape){const misses={names:new Map,
wanted:new Set,present:new Set};const write2=value=>typeof value==="number"?String(value):escape(String(value));try{const text=mustache.A.render(source,new DataContext([view],misses),void 0,{escape:write2});
return{text,unknown:describeMisses(misses)}}catch(error){const onLine=(_,offset)=>` on line ${source.slice(0,Number(offset)).split("\n").length}`;throw new Error((0,errors.bD)(error).replace(/ at (\d+)$/,
onLine),{cause:error})}}var collections=__webpack_require__(34114);var words=__webpack_require__(77598);var model_build=__webpack_require__(59217);var model_test=__webpack_require__(44213);var report_words=__webpack_require__(
36008);var test_words=__webpack_require__(55786);;const OPTIONAL_BUILD_FIELDS={isTag:null,pullRequestUrl:null,event:null,isPush:null,order:null,attemptId:null,triggeredBy:null,step:null,instance:null,
checkName:null,configuration:null,matrixSize:null,shard:null};function viewOf(report){const{build,totals,testrail}=report;const tests=report.tests.map(testView);const startMs=Date.parse(build.startedAt)||
Date.now();const[date,time]=new Date(startMs).toISOString().split(/[T.]/);return{verdict:report.verdict,headline:(0,report_words.Pl)(report),counts:(0,report_words.WN)(totals),build:{...OPTIONAL_BUILD_FIELDS,
...Object.fromEntries(Object.entries(build).filter(([,value])=>value!==void 0)),shortSha:(0,model_build.Fu)(build),date,time,startMs,stopMs:startMs+Math.round(totals.durationMs)},runUrl:(testrail.plan??
testrail.runs[0])?.url??"",totals:{...totalsOf(tests),flaky:totals.flaky,passRate:totals.passRate},gates:listed(report.gates.map(gate=>({name:gate.name,outcome:(0,report_words.SH)(gate),actual:(0,report_words.
cF)(gate),limit:(0,report_words.fv)(gate),reason:gate.reason??"",safeguard:gate.safeguard??""}))),tests:listed(tests),failures:listed(tests.filter(model_test.N6)),suites:listed(suitesOf(tests))}}function testView(test){
const values=new Set(test.properties.map(({value})=>value));return{...outcomeView(test),name:test.name,classname:test.classname,fullName:(0,model_test.fq)(test),dottedName:(0,model_test.fq)(test)===test.
name?test.name:`${test.classname}.${test.name}`,suite:test.suite.join(" > ")||test.classname||"Tests",flaky:test.flaky,cause:(0,model_test.N6)(test)?(0,test_words.Pu)(test):"",failureLines:(0,model_test.
N6)(test)?(0,test_words.kY)(test).match(/[^\r\n]+/g)??[]:[],output:test.output??"",file:test.file??"",line:test.line??null,priority:test.priority??"",cases:listed(test.cases.map(id=>({id}))),tags:listed(
test.tags.map(name=>({name,isProperty:values.has(name)}))),properties:listed(test.properties),steps:listed(test.steps.map(({name,status,message=""})=>({name,status,...statusFlags(status),message,summary:[
name,(0,words.TM)(message)].filter(Boolean).join(": ").replace(/\s+/g," ")}))),attempts:listed(test.attempts.filter(model_test.N6).map(outcomeView))}}function outcomeView({status,durationMs,message,details}){
return{status,...statusFlags(status),message,details,...timeView(durationMs)}}function statusFlags(status){return{passed:status==="passed",failed:status==="failed",error:status==="error",skipped:status===
"skipped",failing:(0,model_test.N6)({status})}}function timeView(ms){return{durationMs:Math.round(ms),seconds:Math.round(ms)/1e3,duration:(0,words.p0)(ms)}}function suitesOf(tests){const suites=(0,collections.
$z)(tests,test=>test.suite);return[...suites].map(([name,members])=>({name,totals:totalsOf(members),tests:listed(members)}))}function totalsOf(tests){const totals={total:tests.length,passed:0,failed:0,
error:0,skipped:0};let ms=0;for(const test of tests){totals[test.status]++;ms+=test.durationMs}return{...totals,failing:totals.failed+totals.error,...timeView(ms)}}function listed(items2){return items2.
map((item,index)=>({...item,last:index===items2.length-1}))};const NOT_FOUND='the file does not exist. Check its path in "templates"';async function publish(report,{job,progressed}){const view=viewOf(
report);const files=[];const problems=[];for(const{template,output}of job.settings.templates??[]){try{const[source,escape]=(0,template_files.q)(template)?[BUILT_IN_TEMPLATES[template].source,escapeFor(
BUILT_IN_TEMPLATES[template].extension)]:[await readTemplate(template,job),escapeFor(output)];const{text,unknown}=renderTemplate(source,view,escape);for(const cause of(0,template_files.q)(template)?[]:
unknown)problems.push({level:"warning",message:`${template}: ${cause}`});const path=(0,external_node_path_.join)((0,output_paths.qi)(job),output_paths.H1,output);await(0,write.f)((0,external_node_path_.
dirname)(path),[(0,output_paths.qi)(job)]);files.push(await(0,write.y)(path,text))}catch(error){const message=`Could not write ${output} from ${template}: ${(0,errors.bD)(error)}.`;problems.push({level:"\
warning",kind:"delivery",message})}progressed()}return{files,problems}}async function readTemplate(template,{cwd,workspace,rules}){const path=(0,external_node_path_.resolve)(cwd,template);if(isNamedIn(
rules.settings.templates,template)){const file=await(0,workspace_path.DE)(path,workspace);if("refused"in file){const isForbidden=file.refused==="outside"||file.refused==="sensitive";throw new Error(isForbidden?
`${rules.file} can only use templates that are inside the workspace and are not sensitive files`:NOT_FOUND)}}const bytes=await(0,promises_.readFile)(path).catch(error=>{throw error.code==="ENOENT"||error.
code==="EISDIR"?new Error(NOT_FOUND):error});return(0,decode.g)(bytes)}function isNamedIn(setting,template){return template_files.o.parse(setting??"").some(file=>file.template===template)}var external_node_crypto_=__webpack_require__(
55217);var external_node_os_=__webpack_require__(48161);var artifact_service=__webpack_require__(37331);var folder_page=__webpack_require__(47430);var names=__webpack_require__(57031);;const NOT_ON_ENTERPRISE={
level:"notice",message:'GitHub Enterprise Server does not support this kind of artifact. Upload the output folder in a separate step, and set "artifact" to "off".'};async function artifact_publish(_,{
job,files,progressed}){if(!(0,artifact_service.ob)(job.env))return{problems:[NOT_ON_ENTERPRISE]};const{default:client2}=await Promise.all([__webpack_require__.e(119),__webpack_require__.e(351),__webpack_require__.
e(659),__webpack_require__.e(929),__webpack_require__.e(744),__webpack_require__.e(787)]).then(__webpack_require__.bind(__webpack_require__,48787));const paths=files.map(file=>file.path);const{name,url}=await uploadUnderFreeName(
job,name2=>{progressed(files.reduce((sum,file)=>sum+file.bytes,0)/artifact_service.Zm);return client2.uploadArtifact(name2,paths,(0,output_paths.qi)(job))});const message=`This run already has an arti\
fact named "${(0,names.Cs)(job)}", so the report is in "${name}".`;const isRenamed=job.settings.artifact&&name!==(0,names.Cs)(job);return{changes:{artifactUrl:url},problems:isRenamed?[{level:"notice",
message}]:[]}}async function publishPage(report,{job,progressed}){if(!(0,artifact_service.ob)(job.env))return{};const{default:client2}=await Promise.all([__webpack_require__.e(119),__webpack_require__.
e(351),__webpack_require__.e(659),__webpack_require__.e(929),__webpack_require__.e(744),__webpack_require__.e(787)]).then(__webpack_require__.bind(__webpack_require__,48787));const page=[...await(0,folder_page.
C)(report,job,({saved})=>saved&&report.artifactUrl)].join("");const folder=await(0,promises_.mkdtemp)((0,external_node_path_.join)(job.env.RUNNER_TEMP||(0,external_node_os_.tmpdir)(),"railgate-page-"));
try{const{url}=await uploadUnderFreeName(job,async archiveName=>{const name=(0,output_paths.DW)(archiveName);await(0,promises_.writeFile)((0,external_node_path_.join)(folder,name),page);progressed(page.
length/artifact_service.Zm);return client2.uploadArtifact(name,[(0,external_node_path_.join)(folder,name)],folder,{skipArchive:true})});return{changes:{pageUrl:url}}}finally{await(0,promises_.rm)(folder,
{recursive:true,force:true,maxRetries:2})}}async function uploadUnderFreeName(job,upload){let name=(0,names.Cs)(job);const{id}=await upload(name).catch(error=>{if(!(0,errors.bD)(error).includes("(409)"))
throw error;name+=`-${(0,external_node_crypto_.randomUUID)().slice(0,8)}`;return upload(name)});const{GITHUB_REPOSITORY,GITHUB_RUN_ID}=job.env;return{name,url:`${(0,artifact_service.FN)(job.env)}/${GITHUB_REPOSITORY}\
/actions/runs/${GITHUB_RUN_ID}/artifacts/${id}`}}var client=__webpack_require__(12080);var cut=__webpack_require__(10691);var digest=__webpack_require__(24195);;const VERDICTS=["passed","warned","fail\
ed"];function severity({verdict}){return VERDICTS.indexOf(verdict)}function worstVerdict(jobs){return VERDICTS.findLast(verdict=>jobs.some(job=>job.verdict===verdict))??"passed"}var fit=__webpack_require__(
45635);var test_entry=__webpack_require__(73943);;const OPEN_FAILURES=10;const IN_DOUBT='Railgate cannot tell whether this job was re-run, because another job has the same name. Select "Re-run all job\
s". To avoid this, give each job its own "check-name".';function renderJobs(jobs,report,{limit,title,isOpen}){const rows=named(jobs).sort((one,other)=>severity(other)-severity(one)||one.name.localeCompare(
other.name,"en",{numeric:true}));const verdict=worstVerdict(rows);const heading=`### ${report_words.sM[verdict]} ${(0,markdown_escape.FV)(title,120)}: ${jobsPhrase(rows)}`;const commit=`Commit ${(0,markdown_escape.
nf)((0,markdown_escape.FV)((0,model_build.Fu)(report.build)),(0,model_build.Bg)(report.build))}`;const table=(0,fit.RR)({items:rows,noun:"jobs",full:tableRow,frame:lines=>["| | Job | Tests | Result | \
Links |","|:-:|:--|:--|:--|:--|",...lines].join("\n"),foldedAs:verdict==="passed"&&!isOpen?`Jobs (${(0,words.K9)(rows.length)})`:void 0});const sections=[...table,...causeList(rows),...failureList(rows,
report)];return(0,fit.Hi)(limit,`${heading}

${(0,words.Bs)([totalCounts(rows),commit])}`,sections,"")}function jobsHeadline(jobs){const verdict=worstVerdict(jobs);return`${(0,report_words.Id)(verdict)}: ${verdict==="passed"?(0,words.U9)(jobs.length,
"job"):share(jobs)}`}function jobsPhrase(jobs){const phrases={passed:`${(0,words.U9)(jobs.length,"job")} passed`,warned:`passed, but ${share(jobs)}`};return{...phrases,failed:share(jobs)}[worstVerdict(
jobs)]}function share(jobs){const verdict=worstVerdict(jobs);return`${(0,words.K9)(jobs.filter(job=>job.verdict===verdict).length)} of ${(0,words.U9)(jobs.length,"job")} ${verdict}`}function named(jobs){
const rows=[...(0,collections.$z)(jobs,job=>job.label).values()].flatMap(same=>same.map(job=>{const differs=key=>same.some(other=>other[key]!==job[key])&&job[key];const step=!differs("workflow")&&differs(
"step");const details=[differs("workflow"),differs("event")&&`on ${job.event}`,step&&`step ${step}`];return{...job,name:[job.label||"(no name)",...details].filter(Boolean).join(", ")}}));return[...(0,
collections.$z)(rows,row=>row.name).values()].flatMap(same=>same.toSorted((one,other)=>one.time-other.time).map((row,index)=>same.length>1?{...row,name:`${row.name}, no. ${index+1}`}:row))}function totalCounts(rows){
if(rows.some(row=>row.isCombined||row.event!==rows[0]?.event))return"";const totals={total:0,passed:0,failed:0,error:0,skipped:0,flaky:0};for(const key of Object.keys(totals)){for(const row of rows)totals[key]+=
row.totals[key]}return`**${(0,report_words.WN)(totals)}**`}function tableRow(row){const name=(0,markdown_escape.FV)(row.name);const links=[[row.attempt>1?`Build, attempt ${row.attempt}`:"Build",row.buildUrl],
["TestRail",row.testRailUrl],["Full report",row.reportUrl]];const cells=[report_words.sM[row.verdict],row.verdict==="failed"?`**${name}**`:name,row.totals.total?(0,report_words.WN)(row.totals):"\u2013",
(0,markdown_escape.FV)(row.reason)||row.verdict,(0,words.Bs)(links.map(([label,url])=>url&&(0,markdown_escape.nf)(label,url)))];return`| ${cells.join(" | ")} |`}function withJobs(rows,itemsOf,keyOf){const all=rows.
flatMap(row=>itemsOf(row).map(item=>({item,row})));return[...(0,collections.$z)(all,({item})=>keyOf(item)).values()].flatMap(same=>{const names2=[...new Set(same.map(({row})=>(0,markdown_escape.FV)(row.
name,100)))];return same.slice(0,1).map(first=>({...first,where:`in ${(0,words.p_)(names2,"and",3)}`}))})}function causeList(rows){const causesOf=row=>row.isInDoubt&&row.verdict!=="passed"?[...row.causes,
IN_DOUBT]:row.causes;return(0,fit.RR)({items:withJobs(rows,causesOf,cause=>cause),noun:"causes",full:({item,row,where})=>(0,words.Bs)([`${report_words.sM[row.verdict]} ${(0,markdown_escape.FV)(item,600)}`,
where]),frame:lines=>lines.join("\n\n")})}function failureList(rows,report){const failures=withJobs(rows,row=>row.failures,({name,message})=>`${name}
${message}`);const omitted=rows.reduce((sum,row)=>sum+Math.max(0,row.blocking-row.failures.length),0);const frame=entries=>{const rest=entries.slice(OPEN_FAILURES);const blocks=["#### Blocking failure\
s",...entries.slice(0,OPEN_FAILURES),rest.length>0&&(0,markdown_escape.AU)(`${(0,words.K9)(rest.length)} more`,rest.join("\n\n")),omitted>0&&`_The summaries of the jobs have ${(0,words.U9)(omitted,"mo\
re blocking failure")}._`];return blocks.filter(Boolean).join("\n\n")};return(0,fit.RR)({items:failures,noun:"tests",full:({item,where})=>failureEntry(item,where,report),frame})}function failureEntry(failure,where,report){
const{name,message,priority,file,line:line2}=failure;const place=`${file.split("/").at(-1)}${line2?`:${line2}`:""}`;const title=(0,words.Bs)([`**${(0,markdown_escape.FV)(name)||"(no name)"}**`,(0,markdown_escape.
FV)(priority,40),(0,test_entry.ks)(failure,report),file&&(0,markdown_escape.nf)((0,markdown_escape.FV)(place,80),(0,model_build.Hx)(report.build,failure)),where]);return message?`${title}
> ${(0,markdown_escape.FV)(message,240)}`:title}var summary=__webpack_require__(40557);var render_findings=__webpack_require__(11648);;const MAX_MESSAGE_LENGTH=8e3;const MAX_NOTES_LENGTH=500;const MAX_TITLE_BYTES=255;
function annotationsOf(report){const findings=(0,render_findings.WX)(report);const failures=render_findings.II.flatMap(group=>findings[group]).filter(model_test.N6);const blocks=test=>test.blocking&&!test.
quarantined;return[...failures.filter(blocks),...failures.filter(test=>!blocks(test))].map(test=>({level:blocks(test)?"error":"warning",title:titleOf(test),message:messageOf(test),...locationOf(test)}))}
function messageOf(test){const failure=(0,external_node_util_.stripVTControlCharacters)((0,cut.k)((0,test_words.kY)(test),MAX_MESSAGE_LENGTH)).trimEnd()||"The test failed.";const notes=(0,external_node_util_.
stripVTControlCharacters)((0,cut.S)((0,test_words.h$)(test).join("; "),MAX_NOTES_LENGTH));return notes?`${failure}

Note: ${notes}.`:failure}function titleOf(test){const labels=[test.change&&test_words.hW[test.change],test.priority,test.quarantined&&"quarantined",...test.cases.slice(0,3).map(id=>`C${id}`)];const suffix=labels.
filter(Boolean).join(", ");const title=`${(0,model_test.fq)(test)}${suffix&&` (${suffix})`}`.replace(/[\s\p{Cc}]+/gu," ");let maxLength=MAX_TITLE_BYTES;while(Buffer.byteLength((0,cut.S)(title,maxLength))>
MAX_TITLE_BYTES)maxLength--;return(0,cut.S)(title,maxLength)}function locationOf(test){const{repositoryFile:file=test.file,line:line2,resultFile}=test;if(file&&(0,model_build.og)(file))return{file:file.
replace(/^\.\//,""),line:Math.max(1,Math.trunc(line2??1))};return{file:resultFile&&(0,model_build.og)(resultFile)?resultFile:".github",line:1}};function latestVerdicts(verdicts){return[...(0,collections.
$z)(verdicts,({key})=>key).values()].flatMap(latestOfJob)}function latestOfJob(verdicts){const attempts=(0,collections.$z)(verdicts.toSorted(oldestFirst),({buildId,attempt})=>`${buildId} ${attempt}`);
let current=[];for(const attempt of attempts.values()){const later=[...new Map(attempt.map(each=>[each.instance,each])).values()];const rerunSince=current.filter(old=>later.every(each=>isLateRerun(old,
each)));const earlier=current.filter(old=>!rerunSince.includes(old));current=[...rerunSince,...notReplaced(earlier,later),...later]}return current}function isLateRerun(old,newer){return old.buildId!==
newer.buildId&&old.attempt>1&&old.time>newer.time}function notReplaced(earlier,later){const rest=new Set(earlier);const unmatched=later.filter(({tests})=>{const[match,...others]=earlier.filter(old=>tests&&
old.tests===tests);return!(match&&others.length===0&&rest.delete(match))});if(unmatched.length===0)return[...rest];const bestFirst=[...rest].sort((one,other)=>severity(one)-severity(other));return bestFirst.
slice(unmatched.length).map(old=>({...old,isInDoubt:true}))}function oldestFirst(one,other){return one.order-other.order||one.buildId.localeCompare(other.buildId,"en",{numeric:true})||one.attempt-other.
attempt||one.time-other.time||severity(one)-severity(other)}function mergeVerdicts(trusted,stored){const all=[...new Map([...stored,...trusted].map(each=>[each.id,each])).values()];const latest=latestVerdicts(
all);const hidden=latestVerdicts(trusted).filter(each=>!latest.some(other=>other.key===each.key&&severity(other)>=severity(each)));const current=[...latest,...hidden];const history=all.filter(({id,key})=>{
const ofJob=current.filter(each=>each.key===key);const spansAttempts=new Set(ofJob.map(each=>`${each.buildId} ${each.attempt}`)).size>1;return spansAttempts||ofJob.some(each=>each.id===id)});return{current,
history}}var external_node_zlib_=__webpack_require__(38522);var job_verdict=__webpack_require__(22408);;const LINE=/^<!-- railgate-jobs:([\w+/=]+) -->\r?\n/;const MAX_JSON_BYTES=8e6;function writeVerdicts(verdicts,maxBytes){
const lineOf=some=>`<!-- railgate-jobs:${(0,external_node_zlib_.deflateSync)(JSON.stringify(some)).toString("base64")} -->
`;for(const kept of[job_verdict.T9,10,5,2,1]){const line2=lineOf(verdicts.map(each=>({...each,failures:each.failures.slice(0,kept)})));if(line2.length<=maxBytes)return line2}const worstFirst=verdicts.
map(each=>({...each,failures:[],causes:[],reportUrl:"",testRailUrl:""})).sort((one,other)=>severity(other)-severity(one));while(lineOf(worstFirst).length>maxBytes)worstFirst.length=Math.floor(worstFirst.
length*.9);return lineOf(worstFirst)}function readVerdicts(markdown2,job){try{const bytes=Buffer.from(LINE.exec(markdown2)?.[1]??"","base64");const stored=JSON.parse((0,external_node_zlib_.inflateSync)(
bytes,{maxOutputLength:MAX_JSON_BYTES}).toString());return Array.isArray(stored)?stored.slice(0,2e3).map(each=>checkedVerdict(each,job)):void 0}catch{return void 0}}const stored_verdicts_text=value=>typeof value===
"string"?value.slice(0,1e3):"";const number=value=>Number.isSafeInteger(value)?Math.max(0,value):0;const items=(value,max)=>Array.isArray(value)?value.slice(0,max):[];function checkedVerdict(value,{build,
settings:settings2}){const stored=(0,lib_json.OA)(value);const totals=(0,lib_json.OA)(stored.totals);const inRepository=url=>urlBelow(stored_verdicts_text(url),`${build.repositoryUrl}/`);return{id:stored_verdicts_text(
stored.id),key:stored_verdicts_text(stored.key),comment:stored_verdicts_text(stored.comment),order:number(stored.order),buildId:stored_verdicts_text(stored.buildId),attempt:number(stored.attempt),instance:stored_verdicts_text(
stored.instance),tests:stored_verdicts_text(stored.tests),time:number(stored.time),label:stored_verdicts_text(stored.label),workflow:stored_verdicts_text(stored.workflow),event:stored_verdicts_text(stored.
event),step:stored_verdicts_text(stored.step),verdict:VERDICTS.find(verdict=>verdict===stored.verdict)??"failed",reason:stored_verdicts_text(stored.reason),totals:{total:number(totals.total),passed:number(
totals.passed),failed:number(totals.failed),error:number(totals.error),skipped:number(totals.skipped),flaky:number(totals.flaky)},isCombined:stored.isCombined===true,causes:items(stored.causes,job_verdict.
uv).map(stored_verdicts_text),blocking:number(stored.blocking),failures:items(stored.failures,job_verdict.T9).map(checkedFailure),buildUrl:inRepository(stored.buildUrl),reportUrl:inRepository(stored.reportUrl),
testRailUrl:settings2.testrailUrl?urlBelow(stored_verdicts_text(stored.testRailUrl),new URL("/",settings2.testrailUrl).href):""}}function checkedFailure(value){const{name,message,priority,cases,file,line:line2}=(0,
lib_json.OA)(value);return{name:stored_verdicts_text(name),message:stored_verdicts_text(message),priority:stored_verdicts_text(priority),cases:items(cases,5).map(number),file:/\p{Cs}/u.test(stored_verdicts_text(
file))?"":stored_verdicts_text(file),line:number(line2)}}function urlBelow(url,base){return URL.canParse(url)&&new URL(url).href.startsWith(base)?url:""};const CONCLUSIONS={passed:"success",warned:"ne\
utral",failed:"failure"};function externalId({id}){return`railgate:${id}`}async function listCheckRuns({api,repo},commit,name){const query={...repo,ref:commit,...name&&{check_name:name},filter:"all",per_page:100};
return(await api.paginate(api.rest.checks.listForRef,query)).sort((one,other)=>one.id-other.id)}function verdictsIn(runs,job){return runs.flatMap(run=>(readVerdicts(run.output.summary??"",job)??[]).filter(
each=>externalId(each)===run.external_id))}function currentVerdictsIn(runs,own,job){const current=latestVerdicts([...verdictsIn(runs,job).filter(({id})=>id!==own.id),own]);const released=latestVerdicts(
runs.flatMap(run=>releasedVerdict(run,job)??[]));const remaining=[...(0,collections.$z)(released,({buildId})=>buildId)].flatMap(([buildId,earlier])=>{const reruns=current.filter(each=>each.buildId===buildId&&
earlier.every(old=>old.attempt<each.attempt));return notReplaced(earlier,reruns)});return[...current,...remaining]}function releasedVerdict({id,conclusion,details_url,output},job){const verdict=Object.
keys(CONCLUSIONS).find(each=>CONCLUSIONS[each]===conclusion);const summary2=output.summary??"";if(!verdict||!/^(Passed|Failed)\b/.test(output.title??"")||!/^### (✅|⚠️|❌) /.test(summary2))return void 0;
const buildId=/\/actions\/runs\/(\d+)/.exec(details_url??"")?.[1]??job.build.id;const attempt=Number(/\[Build, attempt (\d+)\]\([^\n]*\s*$/.exec(summary2)?.[1]??1);const identity2={id:String(id),key:`\
1.0 ${buildId}`,buildId,attempt,instance:String(id)};return checkedVerdict({...identity2,verdict,label:"A job with Railgate 1.0",buildUrl:details_url},job)};const MAX_BYTES={all:65535,stored:8e3,jobs:12e3};
const JOB_LIST=/^<!-- railgate-list:(\w+) -->\n[^]*?\n<!-- railgate-list-end -->\n/;const ANNOTATIONS_PER_REQUEST=50;const MAX_ANNOTATIONS=1e3;const MAX_REPAIRS=10;const LEVELS={error:"failure",warning:"\
warning",notice:"notice"};async function check_publish(report,context){const{job}=context;const github=await client.g.connect(context,"checks: write");const{api,repo}=github;const{commit,url}=report.build;
const[name,own]=[(0,names.I3)(job),(0,job_verdict.U7)(report,job)];const list=()=>listCheckRuns(github,commit,name);const publication={github,job,report,own,list};const failures=job.settings.annotations?
annotationsOf(report):[];const annotations=failures.slice(0,MAX_ANNOTATIONS).map(toCheckAnnotation);const batch=start=>annotations.slice(start,start+ANNOTATIONS_PER_REQUEST);const earlier=await(own.verdict===
"failed"?list().catch(()=>[]):github.send(list));const current=currentVerdictsIn(earlier,own,job);const output=withJobList(ownOutput(publication,failures.length),own,current,publication);const created=await github.
writeOnce(async()=>{const check2={name,head_sha:commit,external_id:externalId(own),...url&&{details_url:url}};const outcome={status:"completed",conclusion:CONCLUSIONS[worstVerdict(current)]};const annotated={
...output,annotations:batch(0)};return(await api.rest.checks.create({...repo,...check2,...outcome,output:annotated})).data},async()=>(await list()).find(run=>run.external_id===externalId(own)));const check={
...repo,check_run_id:created.id};try{for(let sent=ANNOTATIONS_PER_REQUEST;sent<annotations.length;sent+=ANNOTATIONS_PER_REQUEST){await github.writeOnce(async()=>(await api.rest.checks.update({...check,
output:{...output,annotations:batch(sent)}})).data,async()=>{const{data}=await api.rest.checks.get(check);return data.output.annotations_count>sent?data:void 0})}}finally{await repairShownCheck(publication)}
return{changes:{checkUrl:created.html_url??void 0}}}async function repairShownCheck(publication){const{github,job,own,list}=publication;const repair=async()=>{const runs=await list();const current=currentVerdictsIn(
runs,own,job);const shown=runs.findLast(run=>verdictsIn([run],job).length>0);const[creator]=shown?verdictsIn([shown],job):[];if(!shown||!creator)return false;const before={title:shown.output.title??"",
summary:shown.output.summary??""};const output=withJobList(before,creator,current,publication);const conclusion=CONCLUSIONS[worstVerdict(current)];if(conclusion===shown.conclusion&&output===before)return false;
await github.api.rest.checks.update({...github.repo,check_run_id:shown.id,conclusion,output});return true};for(let round=0;round<MAX_REPAIRS;round++)if(!await github.send(repair))return;throw new Error(
"other jobs with the same check name kept changing it. Run the job again")}function withJobList(output,creator,current,{report,job}){const split=output.summary.indexOf("\n")+1;const[stored,rest]=[output.
summary.slice(0,split),output.summary.slice(split)];const listed2=JOB_LIST.exec(rest)?.[1];const version=(0,digest.b)(current.map(({id})=>id).sort(),12);if(listed2?listed2===version:current.every(({id})=>id===
creator.id))return output;const jobs=renderJobs(current,report,{limit:MAX_BYTES.jobs-100,title:(0,names.I3)(job),isOpen:true});const list=`<!-- railgate-list:${version} -->
${jobs}
---

<!-- railgate-list-end -->
`;return{title:jobsHeadline(current),summary:stored+list+rest.replace(JOB_LIST,"")}}function ownOutput({report,job,own},failures){const isExplainedByCounts=report.verdict==="passed"||report.tests.some(
model_test.N6);const title=isExplainedByCounts?`${(0,report_words.Id)(report.verdict)}: ${(0,report_words.WN)(report.totals)}`:(0,cut.S)((0,report_words.Pl)(report),200);const note=failures>MAX_ANNOTATIONS?
`

The first ${(0,words.K9)(MAX_ANNOTATIONS)} of ${(0,words.K9)(failures)} failures are annotated.
`:"";const stored=writeVerdicts([own],MAX_BYTES.stored);const limit=MAX_BYTES.all-MAX_BYTES.jobs-stored.length-note.length;return{title,summary:stored+(0,summary.B)(report,{limit,title:(0,names.hZ)(job)})+
note}}function toCheckAnnotation({level,title,message,file,line:line2}){return{path:file,start_line:line2,end_line:line2,annotation_level:LEVELS[level],title,message}}var external_node_timers_promises_=__webpack_require__(
58500);var identity=__webpack_require__(63261);var legacy_identity=__webpack_require__(20299);;const MARKER="<!-- railgate:";const WORKFLOW_BOT="github-actions[bot]";function writeHeader(key,build){const[
commit,order]=[build.commit,build.order??build.id].map(encodeURIComponent);const[series,step]=key===job_verdict.qX?[key,key]:[(0,identity.Xk)(build),stepKey(build)];return`${MARKER}${key} series=${series}\
 commit=${commit} build=${order} step=${step} -->
`}function readHeader({body=""}){const pattern=/^(?<key>\w+)(?: series=(?<series>\w+))?(?: commit=(?<commit>\S*) build=(?<order>\S*))?(?: step=(?<step>\w+))?/;const header=pattern.exec(body.slice(MARKER.
length))?.groups??{};return header}function verdictsOfComment({body=""},job){return readVerdicts(body.slice(body.indexOf("\n")+1),job)}function stepKey(build){return(0,identity.tv)({...build,checkName:void 0,
environment:"",configuration:void 0})}function commentToAdopt(comments,build,job){return comments.find(comment=>{const{key,series,commit,step}=readHeader(comment);if(!series)return key===(0,legacy_identity.
iP)(build,(0,names.I3)(job));const isEarlierError=each=>!each.tests&&each.buildId===build.id&&each.attempt<build.attempt;if(step===stepKey(build)&&verdictsOfComment(comment,job)?.every(isEarlierError))
return true;return(series===(0,identity.Xk)(build)||step===stepKey(build))&&commit!==encodeURIComponent(build.commit)})}async function findComments(github,pullRequest){const{api,repo}=github;const query={
...repo,issue_number:pullRequest,per_page:100};const marked=await api.paginate(api.rest.issues.listComments,query,({data})=>data.filter(comment=>comment.body?.startsWith(MARKER)));if(marked.length===0)
return[];const author=await ownLogin(github,marked);return marked.filter(comment=>comment.user?.login===author).sort((one,other)=>one.id-other.id)}async function ownLogin({api},marked){const person=await api.
rest.users.getAuthenticated().catch(client.S);if(person)return person.data.login;if(!marked.some(({user})=>user?.login.endsWith("[bot]")&&user.login!==WORKFLOW_BOT))return WORKFLOW_BOT;const app=await api.
graphql("{ viewer { login } }").catch(client.S);return app?app.viewer.login.replace(/(\[bot\])?$/,"[bot]"):WORKFLOW_BOT};const comment_MAX_BYTES={all:65536,stored:3e4};const MAX_ROUNDS=20;const SETTLE_MS=2e3;
async function comment_publish(report,context){const{job,signal,progressed}=context;const{pullRequest}=report.build;if(!pullRequest||!job.settings.githubToken&&!mayCreate([report],job))return{};const github=await client.
g.connect(context,"pull-requests: write");const key=(0,job_verdict.Td)(report.build,job);const publication={github,job,report,own:(0,job_verdict.U7)(report,job),key,pullRequest};const needsSecondLook=key===
job_verdict.qX&&!report.checkUrl;let isConfirming=false;for(let round=0;round<MAX_ROUNDS;round++){const outcome=await github.send(()=>updateOnce(publication));if(outcome==="not wanted"||outcome==="cur\
rent"&&(isConfirming||!needsSecondLook))return{};isConfirming=outcome==="current";if(!isConfirming)continue;progressed(2*SETTLE_MS);await(0,external_node_timers_promises_.setTimeout)(SETTLE_MS*(1+Math.
random()),void 0,{signal})}throw new Error("other jobs kept changing it. Run the job again")}async function updateOnce(publication){const{github,job,report,own,key,pullRequest}=publication;const{api,repo}=github;
const{build}=report;const fromChecks=await verdictsFromChecks(publication);const comments=await findComments(github,pullRequest);const[kept,...duplicates]=comments.filter(comment=>readHeader(comment).
key===key);const adoptable=commentToAdopt(comments,build,job);const target=kept??(key===job_verdict.qX?void 0:adoptable);const stored=[kept,...duplicates].map(comment=>comment?storedIn(comment,publication):
[]);const{current,history}=mergeVerdicts([...fromChecks,own],stored.flat());const verdicts=writeVerdicts(history,comment_MAX_BYTES.stored);if(kept&&versionOf(stored[0])===versionOf(readVerdicts(verdicts,
job))){const outdated=key===job_verdict.qX?comments.filter(each=>readHeader(each).key===(0,identity.tv)(build)):[];for(const{id}of[...duplicates,...outdated]){await api.rest.issues.deleteComment({...repo,
comment_id:id}).catch(client.S)}return"current"}if(!target&&!mayCreate(current,job))return"not wanted";if(await isOutdated(target,publication)){job.log.info("The pull request has a newer commit, so it\
s comment was not updated.");return"not wanted"}const hidden=writeHeader(key,build)+verdicts;const body=hidden+render(current,comment_MAX_BYTES.all-hidden.length,publication);if(!target)await api.rest.
issues.createComment({...repo,issue_number:pullRequest,body});else await api.rest.issues.updateComment({...repo,comment_id:target.id,body}).catch(ignoreDeleted);return"written"}function mayCreate(verdicts,{
settings:settings2}){return settings2.comment!=="failure"||worstVerdict(verdicts)==="failed"}function render(current,limit,{report,job,own,key}){const others=current.filter(({id})=>id!==own.id);const saysAll=others.
length<current.length&&(key===job_verdict.qX?others.length===0:worstVerdict(others)==="passed");if(saysAll)return(0,summary.B)(report,{limit,title:(0,names.hZ)(job)});return renderJobs(current,report,
{limit,title:key===job_verdict.qX?"Railgate":(0,names.hZ)(job)})}async function verdictsFromChecks({github,job,report,own,key}){const name=key===job_verdict.qX?void 0:(0,names.I3)(job);if(name&&!report.
checkUrl)return[];const runs=await listCheckRuns(github,report.build.commit,name).catch(error=>report.checkUrl?(0,client.S)(error):void 0);return verdictsIn(runs??[],job).filter(({comment})=>comment===
own.comment)}function storedIn(comment,{report,job}){const{body=""}=comment;if(readHeader(comment).commit!==encodeURIComponent(report.build.commit))return[];const verdicts=verdictsOfComment(comment,job);
if(verdicts||report.checkUrl||!body.includes(`### ${report_words.sM.failed}`))return verdicts??[];const causes=["This comment was edited, and its results were lost. Delete it, and re-run all jobs."];return[
checkedVerdict({id:"lost",key:"lost",label:"Earlier jobs",verdict:"failed",causes},job)]}function versionOf(verdicts=[]){return String(verdicts.map(({id,verdict})=>id+verdict).sort())}async function isOutdated(comment,publication){
const{github,job,report,key,pullRequest}=publication;const{build}=report;const{commit=build.commit,order}=comment?readHeader(comment):{};const mustBeHead=key===job_verdict.qX&&!job.settings.commit||!comment&&
job.settings.comment==="failure";if(commit===build.commit&&!mustBeHead)return false;const pull=await github.api.rest.pulls.get({...github.repo,pull_number:pullRequest}).catch(client.S);const head=pull?.
data.head.sha;if(head===build.commit)return false;if(head&&mustBeHead)return true;return commit!==build.commit&&(head===commit||Number(order)>Number(build.order??build.id))}function ignoreDeleted(error){
if(error.status!==404)throw error}var job_summary=__webpack_require__(35895);;const MAX_PER_LEVEL=10;function step_annotations_publish(report,{job}){const all=annotationsOf(report);const shown=["error",
"warning"].flatMap(level=>{const own=report.problems.filter(each=>each.level===level).length;const free=MAX_PER_LEVEL-own-(job.plugins?.hasHook("render")?job.settings.plugins?.length??1:0);return all.
filter(each=>each.level===level).slice(0,Math.max(0,free))});for(const annotation of shown)job.runner?.annotate(annotation);if(shown.length<all.length){job.log.info(`Annotated ${shown.length} of ${(0,
words.K9)(all.length)} failures. GitHub limits the number of annotations for a step.`)}return Promise.resolve({})}var missing_tests=__webpack_require__(67992);var safeguards=__webpack_require__(39349);
;const MAX_SAFEGUARDS=3;const chat_message_MAX_MESSAGE_LENGTH=500;const MAX_MISSING=3;const MAX_GATES=8;const MAX_FAILURES=5;const MAX_RUNS=2;const MAX_URL_LENGTH=500;const MARKUP_START=/[@<](?=\S)|\](?=[([])|:(?=\/\/)|www(?=\.)|\{(?=\{)/gi;
const ZERO_WIDTH_SPACE="\u200B";function chatMessage(report){const{verdict,build,totals}=report;const{newFailures,stillFailing,blocking,otherFailures}=(0,render_findings.WX)(report);const failures=[newFailures,
stillFailing,blocking,otherFailures].flat().sort((one,other)=>Number(!one.blocking)-Number(!other.blocking));const remaining=report.tests.filter(model_test.N6).length-Math.min(failures.length,MAX_FAILURES);
const repository=build.repositoryUrl.replace(/^\w+:\/\/[^/]+\//,"");const place=[repository,build.branch,(0,model_build.Fu)(build),build.environment,build.matrix];return{verdict,title:`${report_words.
sM[verdict]} ${(0,report_words.Pl)(report)}`,place:sanitize((0,words.Bs)(place)),counts:(0,report_words.WN)(totals)+(0,report_words.S5)(totals),gates:[...safeguardLines(report),...gateLines((0,safeguards.
QI)(report)),...missingLines(report)],failures:failures.slice(0,MAX_FAILURES).map(test=>chat_message_failureEntry(test,report)),more:remaining>0&&failures.length>0?`and ${(0,words.U9)(remaining,"more \
failure")}`:"",links:linksOf(report)}}function safeguardLines(report){const lines=(0,safeguards.NM)(report).map(safeguard=>{const message=sanitize((0,cut.k)(safeguard.message,chat_message_MAX_MESSAGE_LENGTH),
2*chat_message_MAX_MESSAGE_LENGTH);return`${report_words.sM[(0,report_words.SH)(safeguard)]} ${sanitize(safeguard.name,60)}: ${message}`});return withRest(lines.slice(0,MAX_SAFEGUARDS),lines.length,"m\
ore safeguard")}function missingLines(report){const tests=(0,missing_tests.N6)(report);const lines=tests.slice(0,MAX_MISSING).map(test=>{const facts=[test.priority,(0,test_words.Nu)(test),(0,missing_tests.
DQ)(test,report)].filter(Boolean).join(", ");return`Missing: ${sanitize((0,model_test.fq)(test),100)} (${sanitize(facts,80)})`});return withRest(lines,tests.length,"more missing test")}function withRest(lines,total,noun){
return total>lines.length?[...lines,`and ${(0,words.U9)(total-lines.length,noun)}`]:lines}function gateLines(gates){const lines=gates.toSorted((one,other)=>Number(one.verdict!=="failed")-Number(other.
verdict!=="failed")).slice(0,MAX_GATES).map(gate=>`${report_words.sM[(0,report_words.SH)(gate)]} ${sanitize(gate.name,60)}: ${(0,report_words.cF)(gate)} (${(0,report_words.fv)(gate)})`);return withRest(
lines,gates.length,"more gate")}function chat_message_failureEntry(test,report){const notes=[test.priority,test.change==="new"&&"new",(0,report_words.tq)(test,report)].filter(Boolean).join(", ");return{
name:sanitize((0,model_test.fq)(test))+(notes&&` (${sanitize(notes,80)})`),cause:sanitize((0,test_words.Pu)(test))}}function linksOf({build,testrail,artifactUrl,pageUrl}){const pages=testrail.plan?[testrail.
plan]:testrail.runs.slice(0,MAX_RUNS);const links=[{label:"Build",url:build.url},{label:`Pull request #${build.pullRequest}`,url:(0,model_build.ET)(build)},...pages.map(({id,url})=>({label:`TestRail R${id}`,
url})),{label:"Report",url:pageUrl??artifactUrl}];return links.flatMap(({label,url=""})=>/^https?:\/\//i.test(url)&&URL.canParse(url)&&url.length<=MAX_URL_LENGTH?{label,url:new URL(url).href}:[])}function sanitize(text,maxLength=200){
const line2=(0,cut.S)(text,maxLength*10).replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu," ");return(0,cut.S)(line2.trim().replace(MARKUP_START,`$&${ZERO_WIDTH_SPACE}`),maxLength)}var secrets=__webpack_require__(
16118);var settings=__webpack_require__(47378);var send_json=__webpack_require__(49519);;const IDLE_TIMEOUT_MS=15e3;const MIN_TOKEN_LENGTH=10;function shouldNotify({verdict},{notify}){return notify===
"always"||verdict==="failed"}async function post({to,body,headers,remedies},{job,signal}){const url=job.settings[to];if(!url)return{};const check=`Check "${(0,settings.yu)(to)}"`;const reply=await(0,send_json.
j)({url,body,headers,signal,idleTimeoutMs:IDLE_TIMEOUT_MS}).catch(error=>{const cause=error.code??(0,errors.bD)(error);throw new Error(`the server could not be reached (${cause}). ${check}`)});if(reply.
ok)return{};const isPage=reply.text.trimStart().startsWith("<");const serverMessage=isPage?"":(0,words.TM)(errorMessageIn(reply.json)??reply.text);const shown=(0,cut.S)((0,secrets.fp)(serverMessage,[...job.
secrets,...secretParts(url)]),200);const remedy=remedies?.[reply.status]??defaultRemedy(reply.status)??check;throw new Error(`the server returned HTTP ${reply.status}${shown&&` (${shown})`}. ${remedy}`)}
function defaultRemedy(status){if(status===429||status>=500)return"Run the job again later";return status<400?"Redirects are not followed, so use the final URL":void 0}function errorMessageIn(json2){const{
error,message}=Object(json2);return[error?.message,error,message].find(text=>typeof text==="string")}function secretParts(url){const{href,host,pathname,search,searchParams}=new URL(url);const tokens=[
...(pathname+search).split(/[/?&=]/),...searchParams.values()];return[href,pathname+search,pathname,host,...tokens.filter(token=>token.length>=MIN_TOKEN_LENGTH)]};const MAX_HEADER_LENGTH=150;const MAX_TEXT_LENGTH=3e3;
const REMEDIES={403:'Ask a workspace admin to allow the webhook, or create a new one for "slack-webhook"',404:'The webhook or its channel no longer exists. Create a new webhook for "slack-webhook"',410:'\
Unarchive the channel, or set "slack-webhook" to a webhook for another channel'};async function slack_publish(report,context){if(!shouldNotify(report,context.job.settings))return{};return post({to:"sl\
ackWebhook",body:toBlocks(chatMessage(report)),remedies:REMEDIES},context)}function toBlocks({title,place,counts,gates,failures,more,links}){const linked=links.map(({label,url})=>`<${slack_escape(url).
replaceAll("|","%7C")}|${label}>`);const blocks=[{type:"header",text:slack_plain(title,MAX_HEADER_LENGTH)},place&&{type:"context",elements:[slack_plain(place)]},section([counts,...gates]),failures.length>
0&&{type:"divider"},...failures.flatMap(({name,cause})=>[section([name]),cause&&{type:"context",elements:[slack_plain(cause)]}]),more&&section([more]),linked.length>0&&{type:"section",text:{type:"mrkd\
wn",text:linked.join(" \xB7 "),verbatim:true}}];const text=slack_escape((0,words.Bs)([title,place,counts]));return{text,mrkdwn:false,unfurl_links:false,blocks:blocks.filter(Boolean)}}function section(lines){
return{type:"section",text:slack_plain(lines.join("\n"))}}function slack_plain(text,maxLength=MAX_TEXT_LENGTH){return{type:"plain_text",text:(0,cut.S)(slack_escape(text),maxLength),emoji:false}}function slack_escape(text){
return text.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;")};const COLOURS={passed:"Good",warned:"Warning",failed:"Attention"};const teams_REMEDIES={400:'Check that the workflow \
is turned on, and that "teams-webhook" is its complete URL',401:'Allow anyone to trigger the workflow, and copy its complete URL into "teams-webhook"',404:'The workflow no longer exists. Create a new \
one for "teams-webhook"'};async function teams_publish(report,context){if(!shouldNotify(report,context.job.settings))return{};const attachment={contentType:"application/vnd.microsoft.card.adaptive",content:card(
chatMessage(report))};const body={type:"message",attachments:[attachment]};return post({to:"teamsWebhook",body,remedies:teams_REMEDIES},context)}function card({verdict,title,place,counts,gates,failures,
more,links}){const body=[line(title,{size:"Large",weight:"Bolder",color:COLOURS[verdict]}),line(place,{isSubtle:true},"None"),line(counts),...gates.map(gate=>line(gate,{},"Small")),...failures.flatMap(
({name,cause})=>[line(name,{weight:"Bolder"}),line(cause,{isSubtle:true},"None")]),line(more)];return{$schema:"http://adaptivecards.io/schemas/adaptive-card.json",type:"AdaptiveCard",version:"1.4",msteams:{
width:"Full"},body:body.filter(Boolean),actions:links.map(({label,url})=>({type:"Action.OpenUrl",title:label,url}))}}function line(text,style={},spacing="Default"){return text&&{type:"RichTextBlock",spacing,
inlines:[{type:"TextRun",text,...style}]}}var build_fields=__webpack_require__(43616);;const EVENT="test_run_completed";const AUTH_REMEDY='Check "webhook", and check that "webhook-secret" matches the \
secret of the receiver';async function webhook_publish(report,context){const{webhookSecret}=context.job.settings;const id=(0,external_node_crypto_.randomUUID)();const body=Buffer.from(JSON.stringify(eventOf(
report,id)));const signature=webhookSecret&&(0,external_node_crypto_.createHmac)("sha256",webhookSecret).update(body).digest("hex");const headers={"X-Railgate-Event":EVENT,"X-Railgate-Delivery":id,...signature&&
{"X-Railgate-Signature-256":`sha256=${signature}`}};return post({to:"webhook",body,headers,remedies:{401:AUTH_REMEDY,403:AUTH_REMEDY}},context)}function eventOf(report,id){const{total,passed,failed,error,
skipped,flaky}=report.totals;return{event:EVENT,delivery_id:id,...(0,build_fields.c)(report),results:{total,passed,failed:failed+error,skipped},flaky,verdict:report.verdict,gates:report.gates,report_url:report.
artifactUrl??null}};}),43616:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{c:function(){return buildFields}});function buildFields({
build,testrail}){return{pipeline_id:build.id||null,attempt:build.attempt,commit_sha:build.commit||null,branch:build.branch||null,pull_request:build.pullRequest,environment:build.environment||null,matrix:build.
matrix||null,repository_url:build.repositoryUrl||null,build_url:build.url||null,run_url:(testrail.plan??testrail.runs[0])?.url||null,timestamp:new Date().toISOString()}}}),29934:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{publish:function(){return publish}});var external_aws_sdk_js_=__webpack_require__(70933);var promises_=__webpack_require__(
58500);var errors=__webpack_require__(97268);var transport=__webpack_require__(76053);var words=__webpack_require__(77598);var external_node_crypto_=__webpack_require__(55217);var cut=__webpack_require__(
10691);var build_fields=__webpack_require__(43616);;const MAX_RECORD_BYTES=1e3*1024;const MAX_BATCH_BYTES=4*1024*1024;const MAX_BATCH_RECORDS=500;function*batchesOf(report){const build=(0,build_fields.
c)(report);const batchId=(0,external_node_crypto_.randomUUID)();let batch=[];let bytes=0;for(const[index,test]of report.tests.entries()){const record=encodeRecord({event:"test_result",id:`${batchId}-${index}`,
...build,...testFields(test)});if(batch.length===MAX_BATCH_RECORDS||bytes+record.length>MAX_BATCH_BYTES){yield batch;batch=[];bytes=0}batch.push(record);bytes+=record.length}if(batch.length>0)yield batch}
function testFields(test){return{name:test.name,classname:test.classname,suite:test.suite,status:test.status,duration_ms:test.durationMs,flaky:test.flaky,retries:test.attempts.length,priority:test.priority,
case_ids:test.cases,tags:test.tags,file:test.file??null,message:test.message,details:test.details}}function encodeRecord(record){let line=Buffer.from(`${JSON.stringify(record)}
`);for(let maxLength=MAX_RECORD_BYTES/2;line.length>MAX_RECORD_BYTES;maxLength=Math.floor(maxLength/2)){const shorten=(_,value)=>{if(typeof value==="string")return(0,cut.k)(value,maxLength);return Array.
isArray(value)?value.slice(0,maxLength):value};line=Buffer.from(`${JSON.stringify(record,shorten)}
`)}return line};const IDLE_TIMEOUT_MS=15e3;const FIRST_WAIT_MS=100;const MAX_REJECTIONS=6;const THROTTLED="ServiceUnavailableException";const DISABLE_NODE_WARNING="AWS_SDK_JS_NODE_VERSION_SUPPORT_WARN\
ING_DISABLED";const REMEDIES=new Map([["ResourceNotFoundException",'Check "kinesis-stream" and AWS_REGION'],["ValidationException",'Set "kinesis-stream" to the name of the stream, not its ARN'],["Acce\
ssDeniedException","Allow firehose:PutRecordBatch on the stream"],["TimeoutError","Check that the job can reach AWS, and its proxy if it has one"],["CredentialsProviderError","Give the job AWS credent\
ials"],[THROTTLED,"Increase the stream's throughput limit"]]);async function publish(report,{job,signal,progressed}){const client=await connect(job.env);let arrived=0;async function sendRecords(records){
const input={DeliveryStreamName:job.settings.kinesisStream,Records:records.map(Data=>({Data}))};try{return(await client.send(new external_aws_sdk_js_.PutRecordBatchCommand(input),{abortSignal:signal})).
RequestResponses??[]}catch(error){if(error.name!==THROTTLED)throw error;return records.map(()=>({ErrorCode:THROTTLED,ErrorMessage:(0,errors.bD)(error)}))}}async function put(batch){for(let pending=batch,
rejections=0;;){const responses=await sendRecords(pending);const rejected=pending.filter((_,index)=>!responses[index]?.RecordId);arrived+=pending.length-rejected.length;if(rejected.length<pending.length)
progressed();if(rejected.length===0)return;rejections=rejected.length<pending.length?0:rejections+1;if(rejections===MAX_REJECTIONS){const{ErrorCode,ErrorMessage="records were rejected"}=responses.find(
response=>response.ErrorCode)??{};throw Object.assign(new Error(ErrorMessage),{name:ErrorCode})}await(0,promises_.setTimeout)(FIRST_WAIT_MS*2**rejections,void 0,{signal});pending=rejected}}try{for(const batch of batchesOf(
report))await put(batch);return{}}catch(error){const remedy=REMEDIES.get(error.name)??"Check the job's AWS credentials and AWS_REGION";const progress=`${(0,words.K9)(arrived)} of ${(0,words.U9)(report.
tests.length,"record")} arrived`;throw new Error(`${describeError(error)}. ${progress}. ${remedy}`,{cause:error})}finally{client.destroy()}}function describeError(error){if(error.name==="TimeoutError")
return"Firehose did not respond";const status=error.$metadata?.httpStatusCode;if(error instanceof SyntaxError&&status)return`the server returned HTTP ${status}, which was not a Firehose response`;return(0,
words.TM)((0,errors.bD)(error)).replace(/\.$/,"")}async function connect(env){const region=env.AWS_REGION||env.AWS_DEFAULT_REGION||void 0;const isIgnored=env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS==="tru\
e";const endpoint=!isIgnored&&(env.AWS_ENDPOINT_URL_FIREHOSE||env.AWS_ENDPOINT_URL)||void 0;const url=endpoint??`https://firehose.${region??"us-east-1"}.amazonaws.com`;const agent={[url.startsWith("ht\
tps:")?"httpsAgent":"httpAgent"]:await(0,transport.Pf)(url)};const requestHandler={...agent,connectionTimeout:IDLE_TIMEOUT_MS,socketTimeout:IDLE_TIMEOUT_MS};const profile=env.AWS_PROFILE||void 0;const credentials=profile?
void 0:keysIn(env);return withoutNodeWarning(()=>new external_aws_sdk_js_.FirehoseClient({region,endpoint,profile,credentials,requestHandler}))}function keysIn(env){const{AWS_ACCESS_KEY_ID:accessKeyId,
AWS_SECRET_ACCESS_KEY:secretAccessKey}=env;if(!accessKeyId||!secretAccessKey)return void 0;return{accessKeyId,secretAccessKey,sessionToken:env.AWS_SESSION_TOKEN||void 0}}function withoutNodeWarning(makeClient){
const{env}=process;if(DISABLE_NODE_WARNING in env)return makeClient();env[DISABLE_NODE_WARNING]="true";try{return makeClient()}finally{delete env[DISABLE_NODE_WARNING]}}})};;
