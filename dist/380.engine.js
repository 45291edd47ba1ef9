"use strict";exports.id=380;exports.ids=[380];exports.modules={71295:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{m:function(){return insights}});
var words_namespaceObject={};__webpack_require__.r(words_namespaceObject);__webpack_require__.d(words_namespaceObject,{Y2:function(){return caseUrl},Ny:function(){return flakyText},ax:function(){return insightsLead},
gU:function(){return insightsTitle},X7:function(){return keyMetrics},TS:function(){return rate},tC:function(){return shareOf},kB:function(){return time}});var external_node_path_=__webpack_require__(76760);
var jsxRuntime=__webpack_require__(38720);var frame_document=__webpack_require__(65175);var parts=__webpack_require__(14132);var words=__webpack_require__(77598);var recording=__webpack_require__(37570);
;function rate(percent2){return percent2===null?"\u2013":`${percent2}%`}function time(ms){return ms?(0,words.p0)(ms):"\u2013"}function insightsTitle({project,scope}){return`${project} \xB7 ${scope.title}`}
function insightsLead({totals:totals2,scope,sample}){const filters=[scope.branch&&`on ${scope.branch}`,scope.priorities.length&&`of priority ${(0,words.p_)(scope.priorities,"or")}`,scope.types.length&&
`of type ${(0,words.p_)(scope.types,"or")}`].filter(Boolean);const where=["",...filters].join(" ");if(!totals2.runs)return`No runs${where} were found in this scope. Increase days, or specify a milesto\
ne, a plan or runs.`;const runs=`${scope.cut?"the newest ":""}${(0,words.U9)(totals2.runs,"run")}`;return`${sample?"Sample data: ":""}${(0,words.U9)(totals2.tests,"test")}${where} in ${runs}.`}function keyMetrics({
totals:totals2}){return[["Pass rate",rate(totals2.passRate)],["Flaky rate",rate(totals2.flakyRate)],["Flaky tests",(0,words.K9)(totals2.flakyCases)],["Time per run",time(totals2.durationMs)],["No auto\
mated results",(0,words.U9)(totals2.unreachedCases,"case")]]}function flakyText({retries,flips}){return[retries&&(0,words.U9)(retries,"retry","retries"),flips&&(0,words.U9)(flips,"flip")].filter(Boolean).
join(", ")}function shareOf({statuses},statusId){return statuses.find(({id})=>id===statusId)}function caseUrl({testrailUrl},id){return(0,recording.o)(testrailUrl,"cases",id)}var lists=__webpack_require__(
43997);;const MAX_CASES=8e3;const FIELDS={id:({id})=>`C${id}`,title:({title})=>title,section:({section})=>section,priority:({priority})=>priority,type:({type})=>type,record:({results,failures,meanMs})=>(0,
words.Bs)([results&&`${(0,words.K9)(results-failures)} of ${(0,words.K9)(results)} passed`,meanMs&&time(meanMs)]),flaky:({flaky})=>flaky?"Flaky":"",unreached:({reached})=>reached?"":"yes"};const weight=({
flaky,reached})=>flaky?2:reached?0:1;function listedCases({cases}){return cases.toSorted((a,b)=>weight(b)-weight(a)).slice(0,MAX_CASES)}function caseRows(insights2){return(0,lists.Eq)({fields:Object.keys(
FIELDS),searched:["id","title","section"],items:listedCases(insights2),cellsOf:each=>Object.values(FIELDS).map(field=>field(each))})}function CaseList({insights:insights2}){const cases=listedCases(insights2);
if(!cases.length)return null;const options=(field,order)=>Array.from(new Set([...order.map(({name})=>name),...cases.map(each=>each[field])]),name=>[name,[name]]);const unreached=cases.filter(each=>!each.
reached).length;const withoutScript="Enable JavaScript to list and search the cases.";return(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.FD)(lists.Cu,{noun:"case",hint:"Search cases and se\
ctions",children:[(0,jsxRuntime.Y)(lists.GR,{field:"priority",any:"Any priority",options:options("priority",insights2.byPriority)}),(0,jsxRuntime.Y)(lists.GR,{field:"type",any:"Any type",options:options(
"type",insights2.byType)}),insights2.totals.flakyCases>0&&(0,jsxRuntime.Y)(lists.lM,{field:"flaky",label:"Flaky"})]}),unreached>0&&(0,jsxRuntime.Y)(lists.B8,{title:"Cases without automated results",only:[
"unreached","yes"],size:unreached,class:"panel cases",withoutScript}),(0,jsxRuntime.Y)(lists.B8,{title:"Automated cases",only:["unreached",""],size:cases.length-unreached,class:"panel cases",withoutScript}),
insights2.cases.length>cases.length&&(0,jsxRuntime.FD)("p",{class:"muted",children:["insights.json contains ",(0,words.U9)(insights2.cases.length-cases.length,"more case"),"."]}),(0,jsxRuntime.Y)(lists.
NU,{children:(0,jsxRuntime.FD)("li",{children:[(0,jsxRuntime.FD)("div",{children:[(0,jsxRuntime.Y)("span",{"data-slot":"id","data-base":caseUrl(insights2,0).slice(0,-1)}),(0,jsxRuntime.Y)("b",{"data-s\
lot":"title"})," ",(0,jsxRuntime.Y)("span",{class:"muted","data-slot":"section"})]}),(0,jsxRuntime.Y)("span",{class:"muted","data-slot":"record"}),(0,jsxRuntime.FD)("div",{children:[(0,jsxRuntime.Y)("\
span",{class:"badge","data-tone":"flaky","data-slot":"flaky"}),(0,jsxRuntime.Y)("span",{class:"badge","data-tone":"notice","data-slot":"priority"}),(0,jsxRuntime.Y)("span",{class:"badge","data-tone":"\
notice","data-slot":"type"})]})]})})]})};const toneOf=({id})=>`status-${Number(id)}`;function statusStyles(statuses){return statuses.map(each=>`[data-tone='${toneOf(each)}']{--tone:color-mix(in oklab,${each.
color},#fff var(--lift))}`).join("\n")}function DistributionBar({distribution,statuses}){return(0,jsxRuntime.Y)(parts.yP,{parts:statuses.map(each=>[toneOf(each),shareOf(distribution,each.id)?.count??0,
each.name])})}function Swatch({status}){return(0,jsxRuntime.Y)("span",{class:"swatch","data-tone":toneOf(status),children:status.name})}function Share({distribution,status}){const share=shareOf(distribution,
status.id);if(!share)return(0,jsxRuntime.Y)("span",{class:"muted",children:"\u2013"});return(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,words.K9)(share.count)," ",(0,jsxRuntime.Y)("span",{class:"sha\
re",children:rate(share.percent)})]})}function Legend({distribution,statuses}){return(0,jsxRuntime.Y)("ul",{class:"legend",children:statuses.map(status=>(0,jsxRuntime.FD)("li",{children:[(0,jsxRuntime.
Y)(Swatch,{status})," ",(0,jsxRuntime.Y)(Share,{distribution,status})]}))})}function DistributionTable({noun,groups,statuses}){const columns2=[{title:noun,cell:group=>(0,jsxRuntime.FD)("div",{class:"l\
abelled-bar",children:[group.name," ",(0,jsxRuntime.Y)(DistributionBar,{distribution:group,statuses})]})},...statuses.map(status=>({title:(0,jsxRuntime.Y)(Swatch,{status}),kind:"number",cell:group=>(0,
jsxRuntime.Y)(Share,{distribution:group,status})})),{title:"Tests",kind:"number",cell:group=>(0,words.K9)(group.tests)}];return groups.length?(0,jsxRuntime.Y)(parts.wn,{title:`Results by ${noun.toLowerCase()}`,
children:(0,jsxRuntime.Y)("div",{class:"spread",children:(0,jsxRuntime.Y)(parts.XI,{columns:columns2,rows:groups})})}):null};const MAX_SECTIONS=10;const OPEN_RUNS=5;const OUTCOME_LABELS={passed:"Passe\
d",failed:"Failed",flaky:"Passed on a retry"};function testColumn(insights2){return{title:"Test",cell:({id,title,section})=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.FD)(parts.N_,{to:caseUrl(
insights2,id),children:["C",id]})," ",title," ",(0,jsxRuntime.Y)("small",{class:"aside",children:section})]})}}function meterColumn(tone,shareOf2){return{title:"Relative to the highest",kind:"chart",cell:row=>(0,
jsxRuntime.Y)("svg",{class:"bar","aria-hidden":"true",children:(0,jsxRuntime.Y)("rect",{"data-tone":tone,width:`${Math.ceil(100*shareOf2(row))}%`,y:"-50%",height:"200%"})})}}function Flakiest({insights:insights2}){
const runs=new Map(insights2.runs.map(run=>[run.id,run]));const result=({runId,outcome})=>{const{name,url}=runs.get(runId)??{};const label=`${OUTCOME_LABELS[outcome]} in ${name}`;return(0,jsxRuntime.Y)(
"a",{class:"mark","data-tone":outcome,href:url,title:label,"aria-label":label,tabIndex:-1})};const columns2=[testColumn(insights2),{title:"Recent results, newest last",cell:({recent})=>(0,jsxRuntime.Y)(
"div",{class:"recent",children:recent.map(result)})},{title:"Flaky rate",kind:"number",cell:each=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[rate(each.flakyRate),(0,jsxRuntime.Y)("small",{children:flakyText(
each)})]})}];return(0,jsxRuntime.Y)(parts.wn,{title:"Flakiest tests",children:insights2.flakiest.length?(0,jsxRuntime.Y)("div",{class:"flakiest",children:(0,jsxRuntime.Y)(parts.XI,{columns:columns2,rows:insights2.
flakiest})}):(0,jsxRuntime.Y)("p",{class:"panel empty",children:"No test passed on a retry or flipped more than once."})})}function Sections({insights:insights2}){const{sections}=insights2;const highest=sections[0]?.
flakyRate||1;const columns2=[{title:"Section",cell:({name,flakiestCase})=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[name||"No section",(0,jsxRuntime.FD)("small",{children:["Flakiest: ",(0,jsxRuntime.
FD)(parts.N_,{to:caseUrl(insights2,flakiestCase),children:["C",flakiestCase]})]})]})},meterColumn("flaky",each=>(each.flakyRate??0)/highest),{title:"Flaky rate",kind:"number",cell:({flakyRate,flakyResults,
results})=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[rate(flakyRate),(0,jsxRuntime.Y)("small",{children:`${(0,words.K9)(flakyResults)} of ${(0,words.U9)(results,"result")}`})]})}];return sections.length?
(0,jsxRuntime.FD)(parts.wn,{title:"Flakiness by section",children:[(0,jsxRuntime.Y)(parts.XI,{columns:columns2,rows:sections.slice(0,MAX_SECTIONS)}),(0,jsxRuntime.Y)(CollapsedRows,{columns:columns2,rows:sections.
slice(MAX_SECTIONS),noun:"more section"})]}):null}function Slowest({insights:insights2}){const columns2=[testColumn(insights2),meterColumn("notice",each=>(each.meanMs??0)/(insights2.slowest[0]?.meanMs||
1)),{title:"Mean",kind:"number",cell:each=>time(each.meanMs)},{title:"Longest",kind:"number",cell:each=>time(each.longestMs)}];return insights2.slowest.length?(0,jsxRuntime.Y)(parts.wn,{title:"Slowest\
 tests",children:(0,jsxRuntime.Y)(parts.XI,{columns:columns2,rows:insights2.slowest})}):null}function Runs({insights:{runs,statuses}}){const columns2=[{title:"Run",cell:({id,name,url,createdAt,branch})=>(0,
jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.FD)(parts.N_,{to:url,children:["R",id]})," ",name,(0,jsxRuntime.Y)("small",{children:(0,words.Bs)([(0,parts.iA)(createdAt),branch])})]})},{title:"\
Results",kind:"chart",cell:run=>(0,jsxRuntime.Y)(DistributionBar,{distribution:run,statuses})},{title:"Pass rate",kind:"number",cell:run=>rate(run.passRate)},{title:"Flaky rate",kind:"number",cell:run=>rate(
run.flakyRate)},{title:"Time",kind:"number",cell:run=>time(run.durationMs)}];const newestFirst=runs.toReversed();return(0,jsxRuntime.FD)(parts.wn,{title:"Runs",children:[(0,jsxRuntime.Y)(parts.XI,{columns:columns2,
rows:newestFirst.slice(0,OPEN_RUNS)}),(0,jsxRuntime.Y)(CollapsedRows,{columns:columns2,rows:newestFirst.slice(OPEN_RUNS),noun:"earlier run"})]})}function CollapsedRows({columns:columns2,rows,noun}){return rows.
length?(0,jsxRuntime.FD)("details",{class:"rest",children:[(0,jsxRuntime.Y)("summary",{children:(0,words.U9)(rows.length,noun)}),(0,jsxRuntime.Y)(parts.XI,{columns:columns2,rows})]}):null}var css=__webpack_require__(
29833);;const insightsStyles=(0,css.A)`
  :root {
    --lift: 0%;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      --lift: 18%;
    }
  }
  .facts {
    margin: 0 0 1.5rem;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1.5rem;
    margin-top: 0.75rem;
  }
  .swatch::before {
    content: '';
    display: inline-block;
    width: 0.6rem;
    height: 0.6rem;
    margin-right: 0.375rem;
    border-radius: 3px;
    background: var(--tone);
  }
  .share {
    color: var(--muted);
    font-size: 0.78rem;
  }
  .spread .share {
    display: block;
  }
  .spread .number {
    width: 6rem;
  }
  .labelled-bar {
    display: grid;
    grid-template-columns: 8rem minmax(0, 1fr);
    gap: 0.375rem 1rem;
    align-items: center;
  }

  .trends {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
    gap: 1.25rem;
  }
  .trend {
    padding: 0.875rem 1.25rem 2.25rem;
  }
  :is(.trend, rect)[data-tone='notice'] {
    --tone: var(--link);
  }
  figcaption {
    display: flex;
    justify-content: space-between;
    margin-bottom: 1.25rem;
    font-weight: 550;
  }
  figcaption .muted {
    font-size: 0.78rem;
    font-weight: 400;
  }
  .trend svg {
    overflow: visible;
  }
  .trend > svg {
    display: block;
    width: calc(100% - 2.5rem);
    height: 7.5rem;
    margin-left: 2.5rem;
  }
  .trend line {
    stroke: var(--line);
  }
  .trend text {
    fill: var(--muted);
    font-size: 0.72rem;
  }
  .trend polygon {
    fill: var(--tone);
    opacity: 0.09;
  }
  .trend polyline {
    fill: none;
    stroke: var(--tone);
    stroke-width: 1.75;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .trend circle {
    fill: var(--tone);
    stroke: transparent;
    stroke-width: 10;
  }
  .trend circle:hover {
    stroke: color-mix(in srgb, var(--tone) 30%, transparent);
  }

  .recent {
    display: flex;
    gap: 2px;
  }
  .recent .mark {
    border-radius: 4px;
    text-decoration: none;
  }
  .recent [data-tone='passed'] {
    background: color-mix(in srgb, var(--tone) 16%, transparent);
    color: var(--tone);
  }
  .rest summary {
    width: fit-content;
    margin: 0.625rem 0;
    color: var(--muted);
  }
  .rest:not([open]) summary {
    margin-bottom: 0;
  }

  .cases li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1rem;
    align-items: baseline;
    padding: 0.55rem 1rem;
  }
  .cases li + li {
    border-top: 1px solid var(--line);
  }
  .cases li > :first-child {
    flex: 1 1 20rem;
  }
  .cases li > :last-child {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
  }
  .cases b {
    margin-right: 0.25rem;
    font-weight: 550;
  }

  @media (width > 48rem) {
    .cases li > :last-child {
      justify-content: flex-end;
      min-width: 16rem;
    }
    tbody .aside {
      display: inline;
      margin-left: 0.25rem;
    }
    .chart ~ .number {
      width: 9rem;
    }
  }
  @media (max-width: 48rem) {
    .labelled-bar {
      grid-template-columns: minmax(0, 1fr);
    }
    .spread .number {
      width: auto;
    }
    .spread .swatch::before {
      display: block;
      margin: 0 0 0.125rem auto;
    }
    .flakiest thead {
      display: none;
    }
    .flakiest tbody tr {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .flakiest tbody tr:first-child {
      border: 0;
    }
    .flakiest td:not(.number) {
      grid-area: 2 / 1 / 3 / 3;
      padding: 0 0.75rem 0.75rem;
    }
    .recent .mark {
      flex: 0 1 1.5em;
      min-width: 0;
    }
  }
`;;const stepFor=(value,steps)=>steps.find(step=>step>=value);const PERCENT_STEPS=[1,2,4,10,20,30,40,50,60,80,100];const TIME_STEPS=[1,1e3,6e4].flatMap(unit=>[1,2,4,6,10,16,20,30,40,60].map(step=>step*
unit));const MEASURES=[{title:"Pass rate",tone:"passed",of:point=>point.passRate,format:rate,axis:min=>[100-(stepFor(100-min,PERCENT_STEPS)??100),100]},{title:"Flaky rate",tone:"flaky",of:point=>point.
flakyRate,format:rate,axis:(_,max)=>[0,stepFor(max,PERCENT_STEPS)??100]},{title:"Time per run",tone:"notice",of:point=>point.durationMs||null,format:words.p0,axis:(_,max)=>[0,stepFor(max,TIME_STEPS)??
Math.ceil(max/36e5)*36e5]}];function Trends({trend}){return trend.points.length?(0,jsxRuntime.Y)(parts.wn,{title:`Over time, by ${trend.step}`,children:(0,jsxRuntime.Y)("div",{class:"trends",children:MEASURES.
map(measure=>(0,jsxRuntime.Y)(Chart,{measure,trend}))})}):null}function Chart({measure:{title,tone,of,format,axis},trend:{step,points}}){const samples=points.flatMap((point,index)=>{const value=of(point);
return value===null?[]:{value,label:point.label,position:step==="day"?Date.parse(point.at):index}});const[first,last]=[samples[0],samples.at(-1)];if(!first||!last)return null;const min=samples.reduce(
(found,{value})=>Math.min(found,value),Infinity);const max=samples.reduce((found,{value})=>Math.max(found,value),0);const[bottom,top]=axis(min,max);const x=position=>(first===last?50:100*(position-first.
position)/(last.position-first.position)).toFixed(2);const y=value=>(100*(top-value)/(top-bottom)).toFixed(2);const line=samples.map(({position,value})=>`${x(position)},${y(value)}`).join(" ");const summary=`${title}\
: from ${format(first.value)} (${first.label}) to ${format(last.value)} (${last.label}); lowest ${format(min)}, highest ${format(max)}`;return(0,jsxRuntime.FD)("figure",{class:"panel trend","data-tone":tone,
children:[(0,jsxRuntime.FD)("figcaption",{children:[title,(0,jsxRuntime.FD)("span",{children:[(0,jsxRuntime.Y)("span",{class:"muted",children:"latest"})," ",(0,jsxRuntime.Y)("b",{children:format(last.
value)})]})]}),(0,jsxRuntime.FD)("svg",{role:"img","aria-label":summary,children:[[bottom,(bottom+top)/2,top].map(value=>(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.Y)("line",{x2:"100%",y1:`${y(
value)}%`,y2:`${y(value)}%`}),(0,jsxRuntime.Y)("text",{x:"-8",y:`${y(value)}%`,dy:"4","text-anchor":"end",children:value?format(value).replace(/\.0| 0[ms]$/,""):"0"})]})),(0,jsxRuntime.FD)("svg",{viewBox:"\
0 0 100 100",preserveAspectRatio:"none",children:[(0,jsxRuntime.Y)("polygon",{points:`${x(first.position)},100 ${line} ${x(last.position)},100`}),(0,jsxRuntime.Y)("polyline",{points:line})]}),samples.
map(({position,value,label})=>(0,jsxRuntime.Y)("circle",{cx:`${x(position)}%`,cy:`${y(value)}%`,r:samples.length>45?1:2.25,children:(0,jsxRuntime.Y)("title",{children:`${label}: ${format(value)}`})})),
[...new Set([first,last])].map(({position,label},index)=>(0,jsxRuntime.Y)("text",{x:`${x(position)}%`,y:"100%",dy:"20","text-anchor":first===last?"middle":index?"end":"start",children:label}))]})]})};
function renderInsightsPage(insights2){const title=insightsTitle(insights2);return(0,frame_document.y)({title:`${title} \xB7 Insights`,styles:insightsStyles+statusStyles(insights2.statuses),rows:caseRows(
insights2),body:(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.Y)(parts.Y9,{kind:"Insights",date:(0,parts.iA)(insights2.createdAt),title,lead:insightsLead(insights2),facts:[]}),insights2.runs.
length>0&&(0,jsxRuntime.Y)(Body,{insights:insights2}),(0,jsxRuntime.Y)("footer",{children:"A result is flaky if it passed on a retry, or if it flipped: it passed after a failure on the same branch, or\
 failed after a pass. Generated by Railgate from insights.json."})]})})}function Body({insights:insights2}){const{totals:totals2,statuses}=insights2;return(0,jsxRuntime.FD)("main",{class:"stack",children:[
(0,jsxRuntime.FD)(parts.iB,{figures:keyMetrics(insights2).map(([label,value])=>({label,value})),children:[(0,jsxRuntime.Y)(DistributionBar,{distribution:totals2,statuses}),(0,jsxRuntime.Y)(Legend,{distribution:totals2,
statuses})]}),(0,jsxRuntime.Y)(Trends,{trend:insights2.trend}),(0,jsxRuntime.Y)(DistributionTable,{noun:"Priority",groups:insights2.byPriority,statuses}),(0,jsxRuntime.Y)(DistributionTable,{noun:"Type",
groups:insights2.byType,statuses}),(0,jsxRuntime.Y)(Flakiest,{insights:insights2}),(0,jsxRuntime.Y)(Sections,{insights:insights2}),(0,jsxRuntime.Y)(Slowest,{insights:insights2}),(0,jsxRuntime.Y)(Runs,
{insights:insights2}),(0,jsxRuntime.Y)(CaseList,{insights:insights2})]})}var setting_kinds=__webpack_require__(78769);var errors=__webpack_require__(97268);var case_filter=__webpack_require__(64921);var testrail_names=__webpack_require__(
54272);var pages=__webpack_require__(3216);;const RECENT_RESULTS=20;class Aggregator{runs=[];cases=new Map;byPriority=new Map;byType=new Map;lastFailed=new Map;add({series,...run},tests){const stats={
run,statuses:new Map,passed:0,failed:0,durationMs:0,results:0,flakyResults:0};this.runs.push(stats);const lastFailed=mapAt(this.lastFailed,series);for(const test of tests){for(const counts of[stats.statuses,
mapAt(this.byPriority,test.priorityId),mapAt(this.byType,test.typeId)]){counts.set(test.statusId,(counts.get(test.statusId)??0)+1)}const latest=test.results.at(-1);if(!latest)continue;if(latest.outcome!==
"skipped")stats[latest.outcome==="failed"?"failed":"passed"]++;stats.durationMs+=latest.durationMs;this.addResults(test,stats,lastFailed)}}addResults({caseId,results,...test},run,lastFailed){const stats=this.
cases.get(caseId)??newCaseStats(test);this.cases.set(caseId,stats);for(const{outcome,durationMs,byRailgate}of results){stats.byRailgate||=byRailgate;if(outcome==="skipped")continue;const failed=outcome===
"failed";const flipped=lastFailed.get(caseId)===!failed;lastFailed.set(caseId,failed);for(const target of[stats,run]){target.results++;if(flipped||outcome==="flaky")target.flakyResults++}if(failed)stats.
failures++;if(flipped)stats.flips++;if(outcome==="flaky")stats.retries++;if(durationMs)stats.timed++;stats.totalMs+=durationMs;stats.longestMs=Math.max(stats.longestMs,durationMs);if(stats.recent.push(
{runId:run.run.id,outcome})>RECENT_RESULTS)stats.recent.shift()}}}function newCaseStats({title,priorityId,typeId}){const counts={results:0,failures:0,retries:0,flips:0,flakyResults:0,timed:0,totalMs:0,
longestMs:0};return{title,priorityId,typeId,...counts,byRailgate:false,recent:[]}}function mapAt(maps,key){const map=maps.get(key)??new Map;maps.set(key,map);return map}var collections=__webpack_require__(
34114);var totals=__webpack_require__(56754);;const MAX_RANKED=10;const MIN_DAYS=4;function metricsOf(stats,lookups){const{runs}=stats;const distribution=distributionOf(runs.map(run=>run.statuses));const cases=casesOf(
stats,lookups);const flaky=cases.filter(each=>each.flaky).sort(flakiestFirst);const known=new Map(lookups.statuses.map(status=>[status.id,status]));return{statuses:distribution.statuses.map(({id})=>known.
get(id)??{id,name:`Status ${id}`,color:"#737373"}),totals:{runs:runs.length,...sumOf(runs),...distribution,flakyCases:flaky.length,unreachedCases:cases.filter(each=>!each.reached).length},byPriority:groupsOf(
stats.byPriority,lookups.priorities),byType:groupsOf(stats.byType,lookups.types).sort((a,b)=>b.tests-a.tests),trend:trendOf(runs),runs:runs.map(each=>({...each.run,...sumOf([each]),...distributionOf([
each.statuses])})),flakiest:flaky.slice(0,MAX_RANKED).map(each=>({...each,recent:stats.cases.get(each.id)?.recent??[]})),sections:sectionsOf(cases),slowest:cases.filter(each=>each.meanMs).sort((a,b)=>(b.
meanMs??0)-(a.meanMs??0)).slice(0,MAX_RANKED),cases}}function sum(items,key){return items.reduce((total,item)=>total+item[key],0)}function percent(part,total){return Math.round(1e4*part/total)/100}function flakinessOf(items){
const[results,flakyResults]=[sum(items,"results"),sum(items,"flakyResults")];return{results,flakyResults,flakyRate:results?percent(flakyResults,results):null}}function sumOf(runs){const[passed,failed]=[
sum(runs,"passed"),sum(runs,"failed")];const timed=runs.filter(run=>run.durationMs);return{passed,failed,passRate:passed+failed?(0,totals.F)({total:passed+failed,passed,skipped:0}):null,durationMs:Math.
round(sum(timed,"durationMs")/(timed.length||1)),...flakinessOf(runs)}}function distributionOf(counts){const entries=counts.flatMap(each=>Array.from(each,([id,count])=>({id,count})));const tests=sum(entries,
"count");const statuses=[...(0,collections.$z)(entries,({id})=>id)].map(([id,group])=>{const count=sum(group,"count");return{id,count,percent:percent(count,tests)}});return{tests,statuses:statuses.sort(
(a,b)=>a.id-b.id)}}function nameIn(names,id){return names.find(each=>each.id===id)?.name??"None"}function groupsOf(counts,names){const byName=(0,collections.$z)(counts,([id])=>nameIn(names,id));return[
...new Set([...names.map(({name})=>name),...byName.keys()])].flatMap(name=>{const group=byName.get(name);return group?{name,...distributionOf(group.map(([,statuses])=>statuses))}:[]})}function trendOf(all){
const runs=all.filter(run=>run.results);const days=(0,collections.$z)(runs,({run})=>run.createdAt.slice(0,10));if(days.size>=MIN_DAYS){const points2=Array.from(days,([day,group])=>({at:day,label:day,runs:group.
length,...sumOf(group)}));return{step:"day",points:points2}}const points=runs.map(each=>({at:each.run.createdAt,label:`R${each.run.id}`,runs:1,...sumOf([each])}));return{step:"run",points}}function casesOf(stats,lookups){
const known=new Map(lookups.cases.map(each=>[each.id,each]));for(const[id,{title,priorityId,typeId}]of stats.cases){if(!known.has(id))known.set(id,{id,title,priorityId,typeId,section:"",hasAutomationId:false})}
return Array.from(known.values(),each=>caseOf(each,stats.cases.get(each.id),lookups)).sort((a,b)=>a.id-b.id)}function caseOf(known,stats,{priorities,types}){const{id,title,section}=known;const{failures=0,
retries=0,flips=0}=stats??{};return{id,title,section,priority:nameIn(priorities,known.priorityId),type:nameIn(types,known.typeId),...flakinessOf(stats?[stats]:[]),failures,retries,flips,flaky:retries>
0||flips>1,meanMs:stats?.timed?Math.round(stats.totalMs/stats.timed):null,longestMs:stats?.timed?stats.longestMs:null,reached:stats?stats.byRailgate||known.hasAutomationId:false}}function flakiestFirst(a,b){
return b.flakyResults-a.flakyResults||a.results-b.results}function sectionsOf(cases){return[...(0,collections.$z)(cases,each=>each.section)].flatMap(([name,group])=>{const[flakiest]=group.filter(each=>each.
flakyResults).sort(flakiestFirst);return flakiest?{name,...flakinessOf(group),flakiestCase:flakiest.id}:[]}).sort((a,b)=>(b.flakyRate??0)-(a.flakyRate??0))}var automation_id=__webpack_require__(34517);
var cases_sections=__webpack_require__(10264);;async function knownCases({client,project,suites},suiteIds){const reading=suites.filter(suite=>suiteIds.has(suite.id)).map(async suite=>{const[cases,sections]=await Promise.
all([client.list(`get_cases/${project.id}`,{suite_id:suite.id}),client.list(`get_sections/${project.id}`,{suite_id:suite.id})]);const prefix=suiteIds.size>1?[suite.name]:[];const paths=new Map(Array.from(
(0,cases_sections.QN)(sections),([id,path])=>[id,[...prefix,...path].join(" > ")]));return cases.filter(each=>!each.is_deleted).map(each=>({id:each.id,suiteId:suite.id,updatedOn:each.updated_on,title:each.
title,section:paths.get(each.section_id)??"",priorityId:each.priority_id,typeId:each.type_id,hasAutomationId:Boolean((0,automation_id.oy)(each))}))});return(await Promise.all(reading)).flat()}var decode=__webpack_require__(
52480);var legacy_stamps=__webpack_require__(78432);var runs_plan=__webpack_require__(18244);var run_key=__webpack_require__(48644);var rich_text=__webpack_require__(77408);;function listedRun(run,stampsOfPlan=[]){
const stamps=[...(0,legacy_stamps.e)(run.description),...stampsOfPlan.filter(stamp=>stamp.runs.includes(run.id))];const stamped=key=>[...new Set(stamps.map(stamp=>stamp[key]))].sort();const[first=lineOf(
run,"Branch"),...others]=stamped("branch");const branch=others.length?"":first;const series=seriesOf(run,[branch,stamped("series"),(0,run_key.Oz)(run.description),lineOf(run,"Environment")]);return{...run,
created_on:run.created_on??0,branch,series}}function withBuilds(run,builds){const distinct=read=>[...new Set(builds.map(read))].sort().join();const branch=builds[0]?.branch;if(run.branch||!branch||builds.
some(build=>build.branch!==branch))return run;const series=seriesOf(run,[branch,[],distinct(run_key.oI),distinct(build=>build.environment)]);return{...run,branch,series}}function seriesOf(run,parts2){
return JSON.stringify([...parts2,run.config_ids??[]])}function listedRunsOf(plan){const stamps=(0,legacy_stamps.e)(plan.description);return(0,runs_plan.ky)(plan).map(run=>listedRun({...run,created_on:run.
created_on??plan.created_on},stamps))}function lineOf({description},label){const line=(0,rich_text.oA)(description??"").split("\n").findLast(each=>each.startsWith(`${label}: `));return(0,decode.Gz)(line?.
slice(label.length+2).replace(/\\(.)/g,"$1")??"").trim()}var api=__webpack_require__(13856);var comment=__webpack_require__(88072);var fingerprint=__webpack_require__(72609);;async function pastTestsOf({
client},run){const size=(0,api.m)(run);const[tests,results]=await Promise.all([client.list(`get_tests/${run.id}`,{},{expected:size}),size>run.untested_count?client.list(`get_results_for_run/${run.id}`,
{},{inOrder:true}):[]]);const oldestFirst=results.filter(result=>result.status_id).sort((a,b)=>a.id-b.id);const byTest=(0,collections.$z)(oldestFirst,result=>result.test_id);return tests.map(test=>pastTest(
test,byTest.get(test.id)??[]))}function pastTest({case_id,title,status_id,priority_id,type_id},results){return{caseId:case_id,title,statusId:status_id,priorityId:priority_id,typeId:type_id,results:results.
map(pastResult)}}function pastResult(result){const{status,flaky,durationMs}=(0,comment.AI)(result);const outcome=flaky?"flaky":status==="error"?"failed":status;return{outcome,durationMs,byRailgate:Boolean(
(0,fingerprint.I5)(result.comment))}}var paging=__webpack_require__(30644);;const CHECKED_RUNS=60;const COUNT_NAMES=["passed","blocked","untested","retest","failed"];class RecordedTests{session;cases;bySuite;newest;hasSeenChanges=false;constructor(session,runs,cases){
this.session=session;this.cases=new Map(cases.map(each=>[each.id,each]));this.bySuite=(0,collections.$z)(cases,each=>each.suiteId);this.newest=new Set(runs.slice(-CHECKED_RUNS))}async of(run,records){
if((0,api.m)(run)<=api.md||!records.length||!records.every(each=>each.isUploaded))return void 0;const byId=new Map(records.flatMap(each=>each.results).map(result=>[result.id,result]));const results=[...byId.
values()].sort((a,b)=>a.id-b.id);const byCase=(0,collections.$z)(results,result=>result.caseId);const tests=[];for(const[caseId,ofCase]of byCase){const known=this.cases.get(caseId);if(!known||!isAsInRun(
known,run))return void 0;tests.push(testOf(known,ofCase))}if(!hasCounts(run,tests)||!await this.hasOnly(run,results,records)){this.hasSeenChanges=true;return void 0}const untested=await this.untested(
run,byCase);return untested.length===run.untested_count?tests.concat(untested):void 0}async hasOnly(run,results,records){const hasOneWriter=records.length===1&&records[0]?.wasEmpty;if(hasOneWriter&&!this.
newest.has(run)&&!this.hasSeenChanges)return true;const[newest]=await this.resultIds(run,0);if(newest!==results.at(-1)?.id)return false;return hasOneWriter||(await this.resultIds(run,results.length-1)).
join()===`${results[0]?.id}`}async resultIds(run,offset){const{client,tables}=this.session;const status_id=(await tables.statuses()).flatMap(({id})=>id===api.xO.untested?[]:id).join(",");const reply=await client.
get(`get_results_for_run/${run.id}`,{status_id,limit:2,offset});return(0,paging.Z)(reply).items.map(({id})=>id)}async untested(run,tested){if(!run.untested_count)return[];if(run.include_all&&!run.is_completed){
const others=this.bySuite.get(run.suite_id)?.filter(({id})=>!tested.has(id))??[];return others.map(known=>testOf(known,[]))}const[query,paging2]=[{status_id:api.xO.untested},{expected:run.untested_count}];
const tests=await this.session.client.list(`get_tests/${run.id}`,query,paging2);return tests.map(test=>pastTest(test,[]))}}function isAsInRun({updatedOn=Infinity},run){return!run.is_completed||updatedOn<
(run.completed_on??0)}function testOf({id,title,priorityId,typeId},results){return{caseId:id,title,statusId:results.at(-1)?.statusId??api.xO.untested,priorityId,typeId,results:results.map(({outcome,durationMs})=>({
outcome,durationMs,byRailgate:true}))}}function hasCounts(run,tests){const countOf=id=>run[`${COUNT_NAMES[id-1]??`custom_status${id-COUNT_NAMES.length}`}_count`];return tests.length===(0,api.m)(run)-run.
untested_count&&[...(0,collections.$z)(tests,test=>test.statusId)].every(([id,group])=>countOf(id)===group.length)}var list=__webpack_require__(92117);;function recordReader(session,runs){const holderKey=run=>JSON.
stringify((0,list.Kd)(run));const byHolder=(0,collections.$z)(runs.filter(mayNeedRecords),holderKey);const reading=new Map;return async run=>{const key=holderKey(run);const siblings=byHolder.get(key);
if(!siblings?.includes(run))return[];const ofHolder=reading.get(key)??readHolder(session,run,siblings);reading.set(key,ofHolder);const byRun=await ofHolder;const records=byRun.get(run.id)??[];byRun.delete(
run.id);return records}}function mayNeedRecords(run){return(0,api.m)(run)>run.untested_count&&((0,api.m)(run)>api.md||!run.branch)}async function readHolder(session,run,siblings){const ofJobs=await jobRecords(
session,run);const pages2=siblings.reduce((sum2,each)=>sum2+2*Math.ceil((0,api.m)(each)/api.md),0);if(ofJobs.length>pages2)return new Map;const wanted=new Set(siblings.map(({id})=>id));const records=[];
for(let stored;stored=ofJobs.shift();){const found=await load(stored);if(!found)return new Map;records.push(...found.filter(({id})=>wanted.has(id)))}return(0,collections.$z)(records,({id})=>id)}async function jobRecords(session,run){
return(await(0,list.Zg)(session,(0,list.Kd)(run))).filter(({kind})=>kind==="job"||kind==="shard")}async function load(stored){try{const{postedRuns=[],build,isUploaded}=await stored.load();return postedRuns.
map(run=>({...run,build,isUploaded}))}catch(error){if(error instanceof errors.yo)return void 0;throw error}}var template=__webpack_require__(54278);var stored_text=__webpack_require__(90604);;const DEFAULT_DAYS=30;
const DAY_SECONDS=86400;async function runsInScope(session,suiteIds){const{branch,maxRuns}=session.job.settings;const named=await namedScope(session);const days=session.job.settings.days??(named?0:DEFAULT_DAYS);
const since=days&&Math.max(0,Math.floor(Date.now()/1e3)-days*DAY_SECONDS);const matches=run=>run.created_on>since&&(!branch||run.branch===branch)&&(!suiteIds.length||suiteIds.includes(run.suite_id));const search={
session,since,matches};const found=(await(named?named.find(search):runsAndPlans(search,{}))).filter(matches);found.sort((a,b)=>a.created_on-b.created_on||a.id-b.id);const period=(0,words.U9)(days,"day");
const title=named?named.title+(days?`, last ${period}`:""):`Last ${period}`;return{title,runs:found.slice(-maxRuns),cut:found.length>maxRuns}}async function namedScope(session){const{givenRun,givenPlan,
job,client,project,tables}=session;const ids=[...new Set(job.settings.runs)];if(ids.length){const names=ids.map(id=>`R${id}`);const title=`${ids.length>1?"Runs":"Run"} ${(0,words.p_)(names,"and",4)}`;
return{title,find:()=>Promise.all(ids.map(id=>getRunById(session,id)))}}if(givenRun)return{title:`Run ${givenRun.name}`,find:()=>[listedRun(givenRun)]};if(givenPlan)return{title:`Plan ${givenPlan.name}`,
find:()=>listedRunsOf(givenPlan)};const planName=nameOf(session,"plan");if(planName){const plans=await client.list(`get_plans/${project.id}`);const sameName=plans.filter(plan2=>(0,words.Rc)(plan2.name)===
(0,words.Rc)(planName));const plan=sameName.at(-1)??(0,errors.C$)("plan",()=>(0,testrail_names.d)(plans,planName,"plan"));return{title:`Plan ${plan.name}`,find:search=>runsOfPlans(search,sameName.length?
sameName:[plan])}}const milestoneName=nameOf(session,"milestone");if(!milestoneName)return void 0;const all=await tables.milestones();const milestone=(0,errors.C$)("milestone",()=>(0,testrail_names.d)(
all,milestoneName,"milestone"));const milestone_id=[milestone,...milestone.milestones??[]].map(({id})=>id).join(",");return{title:`Milestone ${milestone.name}`,find:search=>runsAndPlans(search,{milestone_id})}}
function nameOf({job:{settings,fromRules,build,env}},key){const name=settings[key]??"";if((0,template.Fl)(name)&&fromRules?.includes(key))return"";return(0,errors.C$)(key,()=>(0,template.ou)(name,(0,template.
XF)(build,env,settings.exposeEnv)).trim())}async function getRunById({client,project},id){const run=await client.find(`get_run/${id}`);if(run?.project_id===project.id)return listedRun(run);throw new errors.
yo(`runs: Run ${id} does not exist in "${project.name}", or this user cannot access it. Check the id. For a plan, use plan-id.`)}async function runsAndPlans(search,filter){const{client,project,job}=search.
session;const query={...filter,created_after:search.since||void 0};const enough=soFar=>soFar.length>job.settings.maxRuns&&soFar.filter(run=>search.matches(listedRun(run))).length>job.settings.maxRuns;
const[runs,inPlans]=await Promise.all([client.list(`get_runs/${project.id}`,query,{stopWhen:enough}),client.list(`get_plans/${project.id}`,query).then(plans=>runsOfPlans(search,plans))]);return runs.flatMap(
run=>run.name.startsWith(stored_text.jk)?[]:listedRun(run)).concat(inPlans)}async function runsOfPlans({session,matches},plans){const{maxRuns,concurrency}=session.job.settings;let runs=[];for(let next=0;next<
plans.length&&runs.length<=maxRuns;next+=concurrency){const opened=await Promise.all(plans.slice(next,next+concurrency).map(({id})=>(0,runs_plan.U7)(session,id)));runs=runs.concat(opened.flatMap(listedRunsOf).
filter(matches))}return runs};const RUNS_PER_BATCH=8;async function readInsights(session){const{job,client,project,tables,suites,problems}=session;const{suite="",branch=null,maxRuns}=job.settings;const suiteIds=(0,
setting_kinds.Mn)("").parse(suite).map(name=>(0,errors.C$)("suite",()=>(0,testrail_names.d)(suites,name,"suite")).id);const filter=await(0,case_filter.$U)(session);const{title,runs,cut}=await runsInScope(
session,suiteIds);if(cut){problems.add({level:"notice",message:`Read only the newest ${(0,words.U9)(maxRuns,"run")}. To read more, increase max-runs.`})}const[cases,statuses,types]=await Promise.all([
knownCases(session,new Set(runs.map(run=>run.suite_id))),tables.statuses(),tables.caseTypes()]);const recordsOf=recordReader(session,runs);const recorded=new RecordedTests(session,runs,cases);const read=async run=>{
const records=await recordsOf(run);const builds=records.map(({build})=>build);return{run:withBuilds(run,builds),tests:await recorded.of(run,records)??await pastTestsOf(session,run)}};const aggregator=new Aggregator;
for(let next=0;next<runs.length;next+=RUNS_PER_BATCH){if(next)job.log.progress(`Read ${next} of ${(0,words.U9)(runs.length,"run")}.`);const reading=runs.slice(next,next+RUNS_PER_BATCH).map(read);for(const{
run,tests}of await Promise.all(reading))aggregator.add(pastRun(session,run),tests.filter(filter.fits))}const names=items=>items.map(({name})=>name);return{version:1,createdAt:new Date().toISOString(),
sample:false,project:project.name,testrailUrl:client.base,scope:{title,branch,priorities:names(filter.priorities),types:names(filter.types),cut},...metricsOf(aggregator,{statuses:statuses.map(statusInfo),
priorities:session.priorities.map(({id=0,name})=>({id,name})),types,cases:cases.filter(filter.fits)})}}function pastRun(session,run){const{branch,series}=run;return{...(0,pages.Z)(session,"runs",run),
createdAt:new Date(run.created_on*1e3).toISOString(),branch,series}}function statusInfo({id,label,color_dark=7566195}){return{id,name:label,color:`#${(color_dark&16777215).toString(16).padStart(6,"0")}`}}
var markdown_escape=__webpack_require__(20509);;const MAX_ROWS=30;const SQUARES={passed:"\u{1F7E9}",failed:"\u{1F7E5}",flaky:"\u{1F7E8}"};function renderInsightsSummary(insights2){const{"TS":rate2,"kB":time2}=words_namespaceObject;
const heading=[`## ${(0,markdown_escape.FV)(insightsTitle(insights2))}`,(0,markdown_escape.FV)(insightsLead(insights2))];const name=each=>`${(0,markdown_escape.nf)(`C${each.id}`,caseUrl(insights2,each.
id))} ${(0,markdown_escape.FV)(each.title)}`;const metrics=keyMetrics(insights2);const flakiest=insights2.flakiest.map(each=>[name(each),rate2(each.flakyRate),flakyText(each),each.recent.slice(-10).map(
({outcome})=>SQUARES[outcome]).join("")]);const trend=insights2.trend.points.map(point=>[point.label,rate2(point.passRate),rate2(point.flakyRate),time2(point.durationMs)]).reverse();const sections=insights2.
sections.map(each=>[(0,markdown_escape.FV)(each.name),rate2(each.flakyRate)]);const slowest=insights2.slowest.map(each=>[name(each),time2(each.meanMs),time2(each.longestMs)]);const unreached=insights2.
cases.filter(each=>!each.reached).map(each=>[name(each),(0,markdown_escape.FV)(each.priority)]);const folded=(title,markdown)=>markdown&&(0,markdown_escape.AU)(title,markdown);const body=[table(metrics.
map(([label])=>label),[metrics.map(([,value])=>value)]),distributionTable("Priority",insights2.byPriority,insights2),distributionTable("Type",insights2.byType,insights2),table(["Flakiest tests","Flaky\
 rate","Retries and flips","Recent results, newest last"],flakiest),folded("Over time",table([insights2.trend.step==="day"?"Day":"Run","Pass rate","Flaky rate","Time"],trend)),folded("Flakiness by sec\
tion",table(["Section","Flaky rate"],sections)),folded("Slowest tests",table(["Test","Mean","Longest"],slowest)),folded("Cases without automated results",table(["Case","Priority"],unreached))];return`${[
...heading,...insights2.runs.length?body:[]].filter(Boolean).join("\n\n")}
`}function distributionTable(title,groups,{statuses}){const rows=groups.map(group=>[(0,markdown_escape.FV)(group.name),(0,words.K9)(group.tests),...statuses.map(({id})=>{const share=shareOf(group,id);
return share?`${(0,words.K9)(share.count)} (${rate(share.percent)})`:"\u2013"})]);return table([title,"Tests",...statuses.map(({name})=>(0,markdown_escape.FV)(name))],rows)}function table(head,rows){if(!rows.
length)return"";const lines=[head,head.map(()=>"---"),...rows.slice(0,MAX_ROWS)].map(cells=>`| ${cells.join(" | ")} |`);if(rows.length>MAX_ROWS)lines.push("",`\u2026 and ${(0,words.K9)(rows.length-MAX_ROWS)}\
 more in insights.json.`);return lines.join("\n")}var columns=__webpack_require__(86026);;function renderInsightsText(insights2){const heading=`${insightsTitle(insights2)}
${insightsLead(insights2)}`;if(!insights2.runs.length)return heading;const flakiest=insights2.flakiest.map(each=>[`C${each.id}`,(0,words.TM)(each.title),flakyText(each)]);const blocks=[heading,terminal_columns(
keyMetrics(insights2)),flakiest.length&&`Flakiest tests
${terminal_columns(flakiest)}`];return blocks.filter(Boolean).join("\n\n")}function terminal_columns(rows){const cells=rows.map(row=>row.map(text=>({text})));return(0,columns.R)(cells,60).map(line=>` \
 ${line}`).join("\n")}var output_paths=__webpack_require__(51739);var secrets=__webpack_require__(16118);var testrail_off=__webpack_require__(75691);var write=__webpack_require__(27880);var connect=__webpack_require__(
85142);;async function insights(job,{sample=false}={}){const{settings}=job;(0,testrail_off.g)(settings,"Insights are read from TestRail",'"railgate demo" shows a sample.');const{value,problems}=await(0,
connect.fR)(job,readInsights);if(!value)return{text:"No insights were written.",data:null,problems};const data={...value,sample};(0,secrets.Ec)(data,job.secrets);const lines=[renderInsightsText(data)];
const warnNotPublished=what=>error=>{const message=`Could not publish ${what}: ${(0,errors.bD)(error)}.`;problems.push({level:"warning",kind:"delivery",message})};if(!settings.dryRun){await save(data,
job).then(page=>lines.push(`Full report: ${page}`),warnNotPublished('to the "output" folder'));if(settings.summary)await job.runner?.appendSummary(renderInsightsSummary(data)).catch(warnNotPublished("\
the summary"))}return{text:lines.join("\n\n"),data,problems}}async function save(data,job){const folder=(0,output_paths.qi)(job);await(0,write.f)(folder,[job.workspace,job.cwd]);await(0,write.y)((0,external_node_path_.
join)(folder,"insights.json"),`${JSON.stringify(data)}
`);const{path}=await(0,write.y)((0,external_node_path_.join)(folder,"insights.html"),renderInsightsPage(data));return(0,external_node_path_.relative)(job.cwd,path)}}),93696:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{analyze:function(){return analyze},casesCheck:function(){return casesCheck},casesExport:function(){return casesExport},
casesImport:function(){return casesImport},casesSync:function(){return casesSync},doctor:function(){return doctor},explain:function(){return explain},finish:function(){return finish},init:function(){return init},
insights:function(){return insights.m},select:function(){return select_select},start:function(){return start}});var testrail_off=__webpack_require__(75691);var collections=__webpack_require__(34114);var lib_errors=__webpack_require__(
97268);var words=__webpack_require__(77598);var known_failures=__webpack_require__(73613);var connect=__webpack_require__(85142);var stored_text=__webpack_require__(90604);var model_test=__webpack_require__(
44213);var results_comment=__webpack_require__(88072);var results_fingerprint=__webpack_require__(72609);var posted_results=__webpack_require__(4325);var results_poster=__webpack_require__(18502);var results_rows=__webpack_require__(
9936);var run_contents=__webpack_require__(15277);var fit_blocks=__webpack_require__(92720);var limits=__webpack_require__(87752);var rich_text=__webpack_require__(77408);var conditions=__webpack_require__(
9954);var automation_id=__webpack_require__(34517);;const RECORDED_ATTRIBUTES=["name","classname","status","message"];function recordedFailures(runTest,result){const comment=result.comment??"";const blocks=(0,
rich_text.v_)(comment);const ofCase=[{name:runTest.title,classname:""},...splitAutomationId((0,automation_id.oy)(runTest),runTest.title)];const own=(0,results_fingerprint.I5)(comment)?ownFailures(blocks):
[];const isShared=blocks.some(isListHeading);if(own.length)return own.map(test2=>({test:test2,names:isShared?[test2]:[test2,...ofCase]}));const details=blocks.map(({text})=>text).join("\n");const message=/^Message: (.*)/m.
exec(details)?.[1]??(0,words.TM)(details);const asWritten=comment.startsWith("<")||comment===details?"":`

${comment}`;const test=(0,model_test.j7)({name:runTest.title,status:(0,results_comment.AI)(result).status,message,details:details+asWritten});return[{test,names:ofCase}]}function recordedFailureMeets({
test,names:names2},condition){const known=condition.attribute==="classname"?names2.filter(({classname})=>classname):names2;const matches=known.map(({name,classname})=>(0,conditions.D)({...test,name,classname},
condition));return matches.includes(true)&&!(condition.negated&&matches.includes(false))}function isListHeading({kind,text}){return kind==="text"&&text.replace(/^[\d,]+ /,"#")===`#${stored_text.mo}`}function ownFailures(blocks){
const codeAfter=index=>blocks[index+1]?.kind==="code"?blocks[index+1]?.text??"":"";const detailed=blocks.flatMap(({kind,text},index)=>{const[,name,status]=kind==="text"&&/^(?!Attempt \d+:)(.*): (failed|error)$/.
exec(text)||[];return name?failure(name,status,codeAfter(index)):[]});const heading=blocks.findIndex(isListHeading);const listed2=heading<0?[]:[...codeAfter(heading).matchAll(/^(failed|error) +(.*)/gm)];
return[...detailed,...listed2.slice(detailed.length).map(([,status,name=""])=>failure(name,status,""))]}function failure(fullName,word,details){const[,classname="",name=fullName]=/^(.*?) › (.*)/.exec(
fullName)??[];const status=word==="error"?"error":"failed";return(0,model_test.j7)({name,classname,status,message:(0,words.TM)(details),details})}function splitAutomationId(id,title){if(!id)return[];const dot=id.
endsWith(`.${title}`)?id.length-title.length-1:id.replace(/[[(].*/,"").lastIndexOf(".");return[{classname:id.slice(0,Math.max(dot,0)),name:id.slice(dot+1)}]};async function analyzeRun(run,analysis){const{
session}=analysis;const{tests,results}=await(0,run_contents.cI)(session,run);const withStatus=results.filter(result=>result.status_id).sort((a,b)=>a.id-b.id);const latest=new Map(withStatus.map(result=>[
result.test_id,result]));const findings2=[];const marks=new Map;for(const runTest of tests){const result=latest.get(runTest.id);if(!result||!(0,model_test.N6)((0,results_comment.AI)(result)))continue;
const verdict=classify(runTest,result,analysis);const finding={runId:run.id,testId:runTest.id,caseId:runTest.case_id,title:runTest.title,...verdict};findings2.push(finding);if(finding.outcome!=="marke\
d")continue;const row=markOf(result,finding,analysis);const required=await(0,results_rows._k)(session,result);marks.set({...row,body:{...required,...row.body}},finding)}if(marks.size&&!session.job.settings.
dryRun)await post(marks,run,session);return findings2}function classify(runTest,result,{known}){const earlier=(0,results_comment.AI)(result).known;if(earlier)return{outcome:"already-marked",defects:earlier.
defects};const matches=recordedFailures(runTest,result).map(recorded=>known.match(recorded.test,condition=>recordedFailureMeets(recorded,condition)));const entries=matches.flatMap(match=>match?.entry??
[]);if(entries.length<matches.length)return{outcome:"unknown"};const expired=matches.find(match=>match?.expired);if(expired)return{outcome:"expired",entry:expired.entry.at,defects:expired.entry.defects};
const defects=[...new Set(entries.flatMap(entry=>entry.defects??[]))].join(", ")||void 0;return{outcome:"marked",entry:entries[0]?.at,status:entries[0]?.status?.name,defects}}function markOf(failure2,finding,{
session,statuses}){const{caseId,entry,defects}=finding;const{status,durationMs,quarantined}=(0,results_comment.AI)(failure2);const fingerprint=(0,results_fingerprint._e)(failure2);const recorded=(0,rich_text.
v_)(failure2.comment??"");const code=recorded.filter(({kind})=>kind==="code");const blocks=[{kind:"text",text:`Known failure${defects?` ${defects}`:""}, listed at ${entry}.`},{kind:"code",text:(code.length?
code:recorded).map(({text})=>text).join("\n").trim()}];const footer=(0,results_comment.V$)([`${Math.round(durationMs)} ${stored_text.sE.duration}`,status,quarantined&&stored_text.sE.quarantined,stored_text.
sE.known,fingerprint]);const comment=(0,fit_blocks.U)(session.text,{blocks,footer},session.job.settings.maxComment);const body={case_id:caseId,status_id:statuses.get(finding.status??"")?.id??failure2.
status_id,defects:(0,limits.em)(defects??failure2.defects??"",{field:"the defects"},session)||void 0,comment};return{caseId,tests:[],fingerprint,body,attachments:[]}}async function post(marks,run,session){
if(run.is_completed){throw new lib_errors.yo(`The run R${run.id} "${run.name}" is closed, so results cannot be added. Analyze a run before it is closed, or set dry-run.`)}const poster=new results_poster.
O(session,new posted_results.E(session.client,run.id),rows=>Promise.resolve(rows));await poster.post([...marks.keys()]);for(const[row,finding]of marks){const reason=poster.rejected.get(row);if(reason===
void 0)continue;finding.outcome="refused";session.problems.notSent(`C${row.caseId} was not marked as a known failure: ${reason}.`,"rejected results")}}var pages=__webpack_require__(3216);var results_statuses=__webpack_require__(
96015);var records_list=__webpack_require__(92117);var runs_plan=__webpack_require__(18244);var run_target=__webpack_require__(28398);;const MAX_CLOSED=3;async function listShared({session,naming:naming2},closed){
const{givenRun,givenPlan,job}=session;const ofPlan=plan=>({holder:{kind:"plan",id:plan.id},plan,runs:(0,runs_plan.ky)(plan)});const ofRun=run=>({holder:(0,records_list.Kd)(run),runs:[run]});if(givenRun)
return closed?[]:[ofRun(givenRun)];if(givenPlan)return closed?[]:[ofPlan(givenPlan)];const[plans,runs]=await Promise.all([(0,run_target.SB)(session,"plans",{name:naming2.plan,closed,newest:closed}),job.
settings.plan?[]:(0,run_target.SB)(session,"runs",{name:naming2.run,closed,newest:closed})]);const wanted=items=>closed?items.slice(-MAX_CLOSED).reverse():items;const opened=await Promise.all(wanted(plans).
map(({id})=>(0,runs_plan.U7)(session,id)));return[...wanted(runs).map(ofRun),...opened.map(ofPlan)]}async function findShared(target){const open=await listShared(target,false);const found=open.length?
open:(await listShared(target,true)).slice(0,1);if(!found.length)target.session.problems.add(noSuchRun(target));return found.flatMap(({runs})=>runs)}function noSuchRun({naming:naming2}){const message=`\
No run or plan is named "${naming2.plan}". Check that the shards ran, and give this step the same run, plan and environment.`;return{level:"error",kind:"missing",message}};const MAX_LISTED=50;const HEADINGS=[
["marked","Marked as known"],["already-marked","Already marked"],["refused","Rejected by TestRail"],["expired","Expired"],["unknown","Not known"]];async function analyze(job){const{settings,rules,build}=job;
(0,testrail_off.g)(settings,"analyze reads the results from TestRail");if(!rules.knownFailures.length){throw new lib_errors.yo(`analyze needs at least one known failure. Add knownFailures to ${rules.file??
"railgate.yml"}.`)}const known=new known_failures.n(rules.knownFailures.filter(isSupported),build);const remedy="Run the step again";const{value:{runs=[],tests=[]}={},problems}=await(0,connect.fR)(job,
async session=>{const statuses=await(0,results_statuses.L)(session);const runs2=await findShared(await(0,run_target.BI)(session));const findings2=await Promise.all(runs2.map(run=>analyzeRun(run,{session,
known,statuses})));return{runs:runs2.map(run=>(0,pages.Z)(session,"runs",run)),tests:findings2.flat()}},remedy);const{dryRun}=settings;const lines=runs.map(({id,name,url})=>`TestRail run R${id} "${name}\
": ${url}`);return{text:runs.length?[...lines,...findingLines(tests,dryRun)].join("\n"):"No run was analyzed.",data:{dryRun,runs,failed:tests.length,tests},problems:[...problems,...known.warnings,...rules.
knownFailures.filter(entry=>!isSupported(entry)).map(skippedEntryNotice)]}}function isSupported({test}){return!test||RECORDED_ATTRIBUTES.includes(test.attribute)}function skippedEntryNotice({at,test}){
const message=`${at}: this entry was skipped, because TestRail results do not include the test's ${test?.attribute}. Use name or classname.`;return{level:"notice",message}}function findingLines(findings2,dryRun){
const groups=(0,collections.$z)(findings2,({outcome})=>outcome);const lists=HEADINGS.flatMap(([outcome,heading])=>{const group2=groups.get(outcome)??[];if(!group2.length)return[];const rest=group2.length>
MAX_LISTED?[`  \u2026 and ${(0,words.K9)(group2.length-MAX_LISTED)} more`]:[];const title=dryRun&&outcome==="marked"?"Would be marked as known":heading;return["",`${title} (${(0,words.K9)(group2.length)}\
)`,...group2.slice(0,MAX_LISTED).map(findingLine),...rest]});return[`${(0,words.U9)(findings2.length,"failed test")}.`,...lists]}function findingLine({caseId,title,status,defects,entry}){return(0,words.
Bs)([`  C${caseId} ${(0,words.TM)(title)}`,status,defects,entry])}var model_rules=__webpack_require__(82622);var cases_linker=__webpack_require__(40659);;async function checkLinks(session,allTests){const{
rules}=session.job;const tests=allTests.filter(({mapping})=>!mapping.noMap);const configured=[...(0,model_rules.Ag)(rules).map(({key,caseIds=[]})=>({caseIds,source:`the rule "${key}"`,locate:()=>({at:rules.
file??"",namedBy:`the rule "${key}"`})})),...Array.from(rules.mappings.values(),({ids:ids2,title,at})=>({caseIds:ids2,source:"the mappings",locate:()=>({at:at(),namedBy:`the mapping "${title}"`})}))];
const sources=new Set(configured.map(({source})=>source));const fromTests=tests.filter(({mapping})=>!sources.has(mapping.caseSource)).map(({test,mapping:{caseIds,caseSource}})=>({caseIds,locate:()=>({
at:placeOf(test),namedBy:`"${(0,model_test.fq)(test)}", by ${caseSource}`})}));const links=[...fromTests,...configured];const ids=[...new Set(links.flatMap(({caseIds})=>caseIds))];const linker=new cases_linker.
o(session,tests);await linker.findCases();await linker.checkIds(ids);return{ids:ids.length,broken:links.flatMap(({caseIds,locate:locate2})=>caseIds.flatMap(id=>{const reason=linker.catalogue.unusable.
get(id);return reason?[{case:id,...locate2(),reason}]:[]})),unmapped:tests.filter(mapped=>!mapped.mapping.caseIds.length&&(linker.draftOf(mapped)??linker.linkOf(mapped)?.unmapped)).map(({test})=>({test:(0,
model_test.fq)(test),at:placeOf(test)}))}}function placeOf(test){return(0,model_test.vz)(test)||test.resultFile}var external_node_fs_=__webpack_require__(73024);var promises_=__webpack_require__(51455);
var external_node_path_=__webpack_require__(76760);var external_node_util_=__webpack_require__(57975);;function namedFiles({settings:{files=[]},fromRules}){return fromRules?.includes("files")?[]:files}
var secrets=__webpack_require__(16118);var safeguards=__webpack_require__(10576);var workspace_path=__webpack_require__(69388);var decode=__webpack_require__(44205);var default_names=__webpack_require__(
54326);var normalize=__webpack_require__(73891);var read_results=__webpack_require__(86781);var result_files=__webpack_require__(3517);var locate=__webpack_require__(71034);var section_sources=__webpack_require__(
88818);;const NODE_ID=/^[^\s"<{[#][^:"<]*\.\w+::\S/;const FILE_COUNT=/^\S+\.py: \d+$/m;const PYTEST_END=/^(?:=+ )?(?:no tests|\d+(?:\/\d+)? tests?) collected\b/m;const PYTEST_ERROR=/^(?:_+ ERROR collecting |ERROR[: ]|!+ Interrupted: ).*/m;
const pytestList={recognizes:({text})=>!/^\s*[<{[]/.test(text)&&(PYTEST_END.test(text)||[NODE_ID,FILE_COUNT].some(line=>line.test(text.trimStart().slice(0,1e3)))),read({path,text}){rejectIncomplete(path,
PYTEST_ERROR.exec(text)?.[0]);const lines=text.split("\n");const first=lines.findIndex(line=>NODE_ID.test(line));if(first<0){throw new lib_errors.yo(`${path} does not list any tests. Generate it with \
pytest --collect-only -q. If addopts contains -q or -v, add --verbosity=-1.`)}const end=lines.indexOf("",first);const ids=lines.slice(first,end<0?void 0:end).filter(line=>NODE_ID.test(line));return{tests:ids.
map(id=>listed(pytestNames(id.trimEnd()),path))}}};function pytestNames(id){const[address=""]=id.split("[",1);const[file="",...inner]=address.split("::");const names2=[file.replaceAll("/",".").replace(
/\.py$/,""),...inner];return{name:`${names2.pop()}${id.slice(address.length)}`,classname:names2.join("."),file}}const DOTTED_ID=/^([\p{L}_][\p{L}\p{N}_.]*)\.([\p{L}_][\p{L}\p{N}_-]*(?:\[.*\]|\(.*\)|\[.*\)|\(.*\])?)$/u;
const IMPORT_ERROR=/^(?:Failed to import test module|unittest2?\.loader\.(?:_FailedTest|ModuleImportFailure)).*/m;const dottedIds={recognizes({text}){const lines=text.split("\n",200).filter(line=>line.
trim());const ids=lines.filter(line=>DOTTED_ID.test(line.trim()));return ids.length>lines.length/2||!/^\s*[<{[]/.test(text)&&IMPORT_ERROR.test(text)},read({path,text}){rejectIncomplete(path,IMPORT_ERROR.
exec(text)?.[0]);const ids=text.split("\n").map(line=>DOTTED_ID.exec(line.trim())??[]);return{tests:ids.flatMap(([,classname,name])=>name?listed({classname,name},path):[])}}};function listed(names2,resultFile){
return{test:(0,model_test.j7)({...names2,status:"skipped",resultFile})}}function rejectIncomplete(path,errorLine){if(!errorLine)return;const error=errorLine.replace(/^[_! ]+|(?<![_! ])[_! ]+$/g,"");throw new lib_errors.
yo(`${path} is incomplete: it contains the error "${error}". Fix the error and list the tests again.`)};const DEFAULT_GLOB="**/*.feature";const MAX_BYTES=50*2**20;const gherkin={recognizes:({path,text})=>(0,
section_sources.Hq)(path)||beginsLikeFeature(text),read:async file=>(await Promise.all([__webpack_require__.e(744),__webpack_require__.e(62),__webpack_require__.e(116)]).then(__webpack_require__.bind(
__webpack_require__,25426))).readFeature(file)};const CASE_SOURCES=[gherkin,pytestList,dottedIds];async function readSources(job){const found=await findSources(job);const{listings,others,problems}=await readListings(
found.paths,job);problems.unshift(...found.problems);const results=await readResultFiles({...found,paths:others},job);const read2=new Set([...listings.keys(),...results.tests.map(({test})=>test.resultFile)]);
if(!read2.size&&!problems.length&&!results.problems.some(({level})=>level==="error")){problems.push(setupError("No tests were found. Pass feature files, result files, or the output of pytest --collect\
-only -q."))}const hasFeatures=[...read2].some(section_sources.Hq);const isDeleted=source=>hasFeatures&&(0,section_sources.Hq)(source)&&!(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(
job.workspace,source));const tests=[...listings.values(),results].flatMap(listing=>listing.tests);const coded=tests.flatMap(({test,written})=>written?[]:test);(0,secrets.Ec)(coded,job.secrets);const inSources=await(0,
locate.r)(coded,job.workspace);return{tests,sections:[...listings.values()].flatMap(({sections=[]})=>sections),covers:source=>read2.has(source)||isDeleted(source),problems:[...problems,...results.problems,
...inSources]}}async function readListings(paths,job){const problems=[];const listings=new Map;const others=[];for(const path of paths){const name=(0,workspace_path.iZ)(job.workspace,path);try{const listing=await readListing(
path,name,job);if(listing)listings.set(name,listing);else others.push(path)}catch(error){if(!(error instanceof lib_errors.yo))throw error;problems.push(setupError(error.message))}}return{listings,others,
problems}}async function findSources(job){const{cwd,settings}=job;const given=namedFiles(job);const files=given.some(glob=>!glob.startsWith("!"))?given:[DEFAULT_GLOB,...given];const found=await(0,result_files.
Y6)({cwd,settings:{...settings,files}});if(found.paths.length)return{...found,problems:found.problems.map(each=>asSetup((0,safeguards.X)(each,job.rules)))};const message=`No file matches "${files.join(
'", "')}" in ${cwd}. Pass the feature files or test lists as arguments.`;return{...found,problems:[setupError(message)]}}async function readListing(path,name,{rules}){if(rules.formats.some(format=>format.
matchesPath(path))||(await(0,promises_.stat)(path)).size>MAX_BYTES)return void 0;const bytes=await(0,promises_.readFile)(path).catch(()=>void 0);if(!bytes)return void 0;const file={path:name,text:(0,external_node_util_.
stripVTControlCharacters)((0,decode.g)(bytes))};const listing=await CASE_SOURCES.find(source=>source.recognizes(file))?.read(file);for(const{test}of listing?.tests??[])(0,normalize.Av)(test);return listing}
async function readResultFiles(found,job){const{tests,problems}=await(0,read_results.Y)(found,{...job,settings:{...job.settings,mergeRepeats:true}});const loadErrors=tests.filter(isLoadError).map(({resultFile,
name})=>setupError(`${resultFile} may be missing tests: "${name}" failed outside of any test. Fix the error and generate the file again.`));return{tests:tests.map(test=>({test,section:namedSuites(test)})),
problems:[...problems.map(asSetup),...loadErrors.slice(0,5)]}}function namedSuites(test){const nameOf=suite=>(0,default_names.D5)({...test,suite:[suite],classname:""})[0];const named2=test.suite.filter(
suite=>nameOf(suite)===suite);return named2.length?named2:void 0}function isLoadError({standsFor,status,classname}){return status==="error"&&(Boolean(standsFor)||!classname)}function asSetup(problem){
return problem.level==="error"?setupError(problem.message):problem}function setupError(message){return{level:"error",kind:"setup",message}}function beginsLikeFeature(text){const lines=text.split("\n",
50).map(line=>line.trim());const first=lines.find(line=>/^(?:[^#@]|#\s*language\s*:)/.test(line));return/^(?:Feature:|#)/.test(first??"")}var mapping_entries=__webpack_require__(32741);var config_marks=__webpack_require__(
37305);var list_files=__webpack_require__(92456);;const LEADING_FILE=/^(.+?\.(?:[cm]?[jt]sx?|py|rb|php|java|kt|cs|go|rs|swift|dart|exs|feature|robot))(?= > | › |::|#|$)/;const TEST_FILE=/^[^\s>›]*[/\\][^>›]*$|^\S*(?:test|spec|\.cy\.|\.e2e\.|\.feature$|\.robot$)\S*$/i;
async function unusedMappings(tests,job){const{mappings}=job.rules;const used=new Set(tests.map(test=>(0,mapping_entries.G)((0,config_marks.j)(test).plain,mappings)));const unused=[...mappings.values()].
filter(entry=>!used.has(entry));const missing2=await missingFiles(new Set(unused.flatMap(({title})=>fileIn(title)??[])),job);return unused.flatMap(({title,at})=>{const file=fileIn(title);if(file&&missing2.
has(file))return{title,at:at(),missingFile:file};return tests.length?{title,at:at()}:[]})}function fileIn(title){const file=LEADING_FILE.exec(title)?.[1];return file&&TEST_FILE.test(file)?file:void 0}
async function missingFiles(files,{cwd,workspace}){const listed2=files.size?await(0,list_files.C)(workspace):[];const exists=file=>{const path=external_node_path_.posix.normalize(file.replaceAll("\\",
"/"));const ending=`/${path.toLowerCase()}`;return(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd,path))||listed2.some(each=>`/${each.toLowerCase()}`.endsWith(ending)&&(0,external_node_fs_.
existsSync)((0,external_node_path_.resolve)(workspace,each)))};return new Set(listed2.length?[...files].filter(file=>!exists(file)):[])}var map_tests=__webpack_require__(87652);;const MAX_LINES=100;async function casesCheck(job){
(0,testrail_off.g)(job.settings,"cases check looks the cases up in TestRail");const read2=job.settings.files?.length?await readTests(job):{tests:[],problems:[]};(0,secrets.Ec)(read2,job.secrets);const inSources=await(0,
locate.r)(read2.tests,job.workspace);const mapped=(0,map_tests.o)(read2.tests,job);const checked=await(0,connect.fR)(job,session=>checkLinks(session,mapped.tests));const problems=[...read2.problems,...inSources,
...mapped.problems,...(0,connect._r)(checked.problems)];if(!checked.value)return{text:"No links were checked.",data:null,verdict:"failed",problems};const isComplete=!problems.some(({level})=>level==="\
error");const findings2={tests:mapped.tests.length,...checked.value,unusedMappings:await unusedMappings(read2.tests,job)};const failsOnUnmapped=job.settings.unmapped==="fail"&&findings2.unmapped.length>
0;if(failsOnUnmapped){const message=`${(0,words.U9)(findings2.unmapped.length,"test has","tests have")} no case, and "unmapped" is set to "fail". Link each test to a case, or tag it @no-map.`;problems.
push({level:"error",message})}return{text:describe(findings2,{isComplete}),data:findings2,outputs:{total:findings2.tests,unmapped:findings2.unmapped.length},verdict:findings2.broken.length||failsOnUnmapped||
read2.problems.some(({code,level})=>code&&level==="error")?"failed":"passed",problems}}async function readTests(job){const found=await(0,result_files.Y6)(job);const{listings,others,problems}=await readListings(
found.paths,job);const listed2=[...listings.values()].flatMap(({tests})=>tests).map(({test,written})=>({...test,tags:[...test.tags,...written?.exampleTags??[]]}));const results=await(0,read_results.Y)(
{...found,paths:others},job);return{tests:[...listed2,...results.tests],problems:[...found.problems,...problems,...results.problems].map(each=>(0,safeguards.X)(each,job.rules))}}function describe({tests,
ids,broken,unusedMappings:unusedMappings2,unmapped},{isComplete}){const scope=tests?`${(0,words.U9)(tests,"test")}, the rules and the mappings`:"the rules and the mappings";const checked=`Checked ${(0,
words.U9)(ids,"case id")} in ${scope}`;const verdict=broken.length?`${(0,words.U9)(broken.length,"broken link")}. Fix or remove each id`:"no broken links";return[...group("Broken links",broken.map(link=>`\
C${link.case}  ${link.at}: ${link.namedBy}: ${link.reason}`)),...group("Mappings that match no test",unusedMappings2.map(({title,at,missingFile})=>`${at}: "${title}"${missingFile?`: the file ${missingFile}\
 does not exist`:""}`)),...group("Unmapped tests",unmapped.map(({test,at})=>`${at}: "${test}"`)),...isComplete?[]:["Not all links could be checked, because of errors."],isComplete||broken.length?`${checked}\
: ${verdict}.`:`${checked}.`].join("\n")}function group(heading,lines){if(!lines.length)return[];const rest=lines.length>MAX_LINES?[`\u2026 and ${(0,words.K9)(lines.length-MAX_LINES)} more. Use --json\
 to list all of them.`]:[];const shown=[...lines.slice(0,MAX_LINES),...rest].map(line=>`  ${line.replace(/[\r\n]+/g," ")}`);return[`${heading} (${(0,words.K9)(lines.length)})`,...shown,""]}var json=__webpack_require__(
18453);var catalogue=__webpack_require__(27659);var cases_suites=__webpack_require__(50737);var errors=__webpack_require__(42515);var testrail_fields=__webpack_require__(38123);;function sectionKey(path){
return path.map(words.Rc).join("\n")}function nest({sections,cases}){const root={path:[],cases:[],children:[]};const known=new Map;const sectionAt=path=>{const key=sectionKey(path);const found=path.length?
known.get(key):root;if(found)return found;const created={path,cases:[],children:[]};sectionAt(path.slice(0,-1)).children.push(created);known.set(key,created);return created};for(const{path,description}of sections)
sectionAt(path).description??=description;for(const spec of cases)sectionAt(spec.section).cases.push(spec);return root.children}function inOrder(sections){return sections.flatMap(section=>[section,...inOrder(
section.children)])};const NUMBER=new RegExp(String.raw` \(${stored_text.eP} ([2-9]|[1-9]\d\d?)\)$`,"i");function withoutNumber(name){return name.replace(NUMBER,"")}function duplicateNumberer(){const counts=new Map;
return given=>{const name=withoutNumber(given);const number=(counts.get((0,words.Rc)(name))??0)+1;counts.set((0,words.Rc)(name),number);return numbered(name,number)}}function withEarlierDuplicates(sections){
const named2=new Set;return sections.flatMap(section=>{const missing2=earlierDuplicates(section.path).filter(path=>!named2.has(sectionKey(path)));for(const path of[...missing2,section.path])named2.add(
sectionKey(path));return[...missing2.map(path=>({path})),section]})}function earlierDuplicates(path){return path.flatMap((name,depth)=>Array.from({length:Number(NUMBER.exec(name)?.[1]??1)-1},(_,at)=>[
...path.slice(0,depth),numbered(withoutNumber(name),at+1)]))}function numbered(name,number){return number>1?`${name} (${stored_text.eP} ${number})`:name};function inTreeOrder(sections){const children=(0,
collections.$z)(sections.toSorted(byDisplayOrder),({parent_id})=>parent_id??0);const below=(parentId,parent)=>{const numbered2=duplicateNumberer();return(children.get(parentId)??[]).flatMap(section=>{
const path=[...parent,numbered2(section.name)];return[{section,path},...below(section.id,path)]})};return below(0,[])}function byDisplayOrder(a,b){return Number((0,json.OA)(a).display_order??0)-Number(
(0,json.OA)(b).display_order??0)};async function exportTree(session){const suites=new cases_suites.q(session,false);const suite=suites.fallback;if(!suite)throw suites.ambiguousSuiteError();const{cases,
sections}=await new catalogue.Q(session).read(suite.id,0);const[priorities,all]=await Promise.all([session.tables.priorities(),session.tables.caseFields()]);const steps=all.find(({type_id})=>type_id===
testrail_fields.wx.steps);const automationId=(0,automation_id.fP)(all);const custom=all.filter(field=>field!==steps&&field!==automationId);const readers=await fieldReaders(custom,cases,session);const customFields=new Map;
for(const field of custom){const isUsed=readers.some(({key})=>key===field.system_name);const choices=isUsed?await choicesOf(field,session):[];const optionIds=choices.length?new Map(choices.map(({id,name})=>[
name,id])):void 0;customFields.set(field.system_name,{label:field.label,optionIds})}const toSpec2=(item,section)=>{const stored=(0,json.OA)(item);const values=readers.map(({name,key,read:read2})=>[name,
stored[key]==null?"":read2(stored[key])]);return{title:item.title,section,caseId:item.id,automationId:(0,automation_id.oy)(item)||void 0,priority:(0,json.Qq)(nameIn(priorities)(item.priority_id)),fields:Object.
fromEntries(values.filter(([,value])=>String(value))),steps:(0,json.JD)(steps&&stored[steps.system_name]).map(step=>({content:(0,json.Qq)(step.content),expected:(0,json.Qq)(step.expected),info:(0,json.
Qq)(step.additional_info),refs:(0,json.Qq)(step.refs)})),origin:`C${item.id}`}};const placed=inTreeOrder(sections);warnOfUnexported(readers,cases,session);const members=(0,collections.$z)(cases.toSorted(
byDisplayOrder),({section_id})=>section_id);return{tree:{sections:placed.map(({path,section})=>({path,description:section.description||void 0})),cases:placed.flatMap(({section,path})=>(members.get(section.
id)??[]).map(item=>toSpec2(item,path))),isMarkup:true},ranks:new Map(priorities.map(({name,priority})=>[(0,words.Rc)(name),priority])),customFields,elementNames:{steps:steps?.system_name,automationId:automationId?.
system_name}}}async function fieldReaders(custom,cases,session){const{tables}=session;const stored=key=>cases.map(item=>(0,json.OA)(item)[key]).filter(value=>value!=null);const customReader=async field=>{
const label=nameIn(await choicesOf(field,session));switch(field.type_id){case testrail_fields.wx.dropdown:return label;case testrail_fields.wx.multiSelect:return ids=>[ids].flat().flatMap(id=>(0,json.
Qq)(label(id))||[]);case testrail_fields.wx.milestone:case testrail_fields.wx.user:return id=>label(id)||`#${(0,json.Qq)(id)}`;case testrail_fields.wx.checkbox:return value=>String(Boolean(value));case testrail_fields.
wx.date:return date=>session.dates.read((0,json.Qq)(date))??(0,json.Qq)(date);default:return json.Qq}};const readers=[{name:"template",key:"template_id",read:nameIn(await tables.templates())},{name:"t\
ype",key:"type_id",read:nameIn(await tables.caseTypes())},{name:"estimate",key:"estimate",read:json.Qq},{name:"milestone",key:"milestone_id",read:nameIn(await tables.milestones())},{name:"refs",key:"r\
efs",read:json.Qq},{name:"labels",key:"labels",read:labels=>(0,json.JD)(labels).map(({title})=>(0,json.Qq)(title))}];for(const field of custom.filter(({system_name})=>stored(system_name).length))readers.
push({name:field.system_name,key:field.system_name,read:await customReader(field)});return readers}function nameIn(items){const names2=new Map(items.map(({id,name})=>[id,name]));return id=>names2.get(
id)??""}async function choicesOf(field,{tables}){const unique=items=>[...(0,collections.$z)(items,({name})=>(0,words.Rc)(name)).values()].filter(same=>same.length===1).flat();if(field.type_id===testrail_fields.
wx.milestone)return unique(await tables.milestones());if(field.type_id!==testrail_fields.wx.user)return(0,testrail_fields.cz)(field);const users=await tables.users().catch(error=>{if(!(0,errors.TK)(error,
400,403))throw error;return[]});return unique(users.map(({id,email})=>({id,name:email})))}function warnOfUnexported(readers,cases,{problems}){const size=value=>[value].flat().filter(Boolean).length;for(const{
name,key,read:read2}of readers){const ids=cases.filter(item=>size(read2((0,json.OA)(item)[key]))<size((0,json.OA)(item)[key])).map(({id})=>`C${id}`);if(!ids.length)continue;const message=`The field ${name}\
 of ${(0,words.p_)(ids)} has a value that cannot be exported. Copy it manually.`;problems.add({level:"warning",message})}}var sync=__webpack_require__(96789);var table=__webpack_require__(70560);;const MAX_LABEL_LENGTH=20;
const MAX_LABELS=10;function joinLabels(labels){return labels.map(label=>label.replace(/[\\,;]/g,"\\$&")).join(", ")}function labelsIn(value,origin,{problems}){const split=cell=>(cell.match(/(?:\\[\\,;]|[^,;\n])+/g)??
[]).map(each=>each.replace(/\\([\\,;])/g,"$1"));const labels=new Set((Array.isArray(value)?value:split(String(value))).map(label=>String(label).trim()));const tooLong=[...labels].filter(label=>[...label].
length>MAX_LABEL_LENGTH);for(const label of tooLong){const message=`The label "${label}" was skipped, because TestRail labels can have at most ${MAX_LABEL_LENGTH} characters. Shorten it.`;problems.add(
{level:"warning",message},"labels that are too long")}const valid=[...labels].filter(label=>label&&!tooLong.includes(label));if(valid.length>MAX_LABELS){const skipped2=(0,words.p_)(valid.slice(MAX_LABELS).
map(label=>`"${label}"`));const message=`${origin}: a case can have at most ${MAX_LABELS} labels, so these were skipped: ${skipped2}.`;problems.add({level:"warning",message},"cases with too many label\
s")}return valid.slice(0,MAX_LABELS)}function dropUnknownLabels(wanted,stored,{problems}){const labelled=wanted.filter(({body})=>body.labels);if(!labelled.length||!stored.length||stored.some(item=>"la\
bels"in item))return;const labels=new Set(labelled.flatMap(({spec})=>spec.labels??[]));const message=`Skipped labels, because this TestRail version does not support them: ${(0,words.p_)([...labels].map(
label=>`"${label}"`))}. Under "columns" in the rules file, map their column to a field or to "ignore".`;problems.add({level:"warning",message});for(const{body}of labelled)delete body.labels};function guardFormula(text){
return text.replace(/^(?=['\s]*[=+\-@＝＋－＠])/,"'")}function unguardFormula(text){return text.replace(/^'(?=['\s]*[=+\-@＝＋－＠])/,"")}function joinPath(path){return path.map(name=>name.replace(
/[\\>]/g,"\\$&")).join(" > ")}function splitPath(text){const names2=text.match(/(?:\\[\\>]|[^>])+/g)??[];return names2.map(name=>name.replace(/\\([\\>])/g,"$1").trim()).filter(Boolean)};const USUAL_NAMES={
id:["ID","Case ID","TestRail ID","Test Case ID"],title:["Title","Case Title","Test Case Title","Test Title","Test Case Name","Test Name","Test Case","Name","Summary","Scenario"],sectionHierarchy:["Sec\
tion Hierarchy","Section Path"],section:["Section","Sections","Section Name","Folder","Module"],subsection:["Subsection"],sectionDescription:["Section Description"],priority:["Priority"],automationId:[
"Automation ID","Case Automation ID"],stepNumber:["Step Number","Step No","Step No.","Step #"],step:["Steps (Step)","Step Description","Step Action","Action","Test Step","Step"],stepExpected:["Steps (\
Expected Result)","Step Expected Result","Step Expected"],stepInfo:["Steps (Additional Info)"],stepRefs:["Steps (References)"],template:["Template"],type:["Type","Case Type","Test Type"],estimate:["Es\
timate","Estimated Time"],milestone:["Milestone"],refs:["References","Reference","Refs"],labels:["Labels"],preconds:["Preconditions","Precondition","Prerequisites"],steps:["Steps","Test Steps"],expected:[
"Expected Result","Expected Results","Expected"]};const ROLES=Object.keys(USUAL_NAMES);const FIELD_ROLES=["template","type","estimate","milestone","refs","labels","preconds","steps","expected"];const READ_ONLY=[
"Created By","Created On","Updated By","Updated On","Forecast","Section Depth","Suite","Suite ID","Steps (Separated)","Steps (Shared step ID)","is_converted"];function knownHeaders(mapping){return[...Object.
keys(mapping),...Object.values(USUAL_NAMES).flat()]}function headerOf(role){return USUAL_NAMES[role][0]}function roleOf(name){return ROLES.find(role=>rankIn(role,name)>=0)}function isReadOnly(name){return READ_ONLY.
some(known=>(0,table.qN)(known)===(0,table.qN)(name))}function columnsOf({cells},mapping){const mapped=new Map(Object.entries(mapping).map(([header,target])=>[(0,table.qN)(header),target]));const all=cells.
map((cell,index)=>{const target=mapped.get((0,table.qN)(cell));const header=cell.trim()||`no. ${index+1}`;const values=target?.values&&new Map(Object.entries(target.values).map(([word,value])=>[(0,words.
Rc)(word),String(value)]));return{index,header,values,name:target?.field??header,isMapped:target!==void 0}}).filter(({name,isMapped})=>isMapped?(0,table.qN)(name)!=="ignore":!isReadOnly(name));const roles={};
for(const role of ROLES){const rank=({name,isMapped})=>isMapped?-1:rankIn(role,name);roles[role]=all.filter(({name})=>roleOf(name)===role).sort((a,b)=>rank(a)-rank(b))[0]}roles.stepNumber??=all.find(column=>column!==
roles.step&&(0,table.qN)(column.name)==="step");if(!roles.title){const headers=(0,words.p_)(all.map(({header})=>`"${header}"`));throw new lib_errors.yo(`has no title column${headers&&` among ${headers}`}\
. Name a column "Title", or map one under "columns" in the rules file.`)}const fields2=all.flatMap(column=>{const role=ROLES.find(role2=>roles[role2]===column);if(role)return FIELD_ROLES.includes(role)?
[{...column,name:role}]:[];return roleOf(column.name)==="steps"?[{...column,name:"steps"}]:[column]});const duplicate=all.find(({name},at)=>all.findIndex(other=>(0,table.qN)(other.name)===(0,table.qN)(
name))<at&&roleOf(name)!=="steps");if(duplicate)throw new lib_errors.yo(`has two columns for "${duplicate.name}". Rename or remove one.`);return{roles,fields:fields2}}function convertValue(text,{values}){
if(!values)return text;const convertItem=item=>values.get((0,words.Rc)(item))??item;return values.get((0,words.Rc)(text))??text.replace(/[^,\s](?:[^,\n]*[^,\s])?/g,convertItem)}function rankIn(role,name){
return[...USUAL_NAMES[role],role].map(table.qN).indexOf((0,table.qN)(name))};const BEFORE=["id","section","sectionDescription","title","priority","automationId"];const STEP=["stepNumber","step","stepE\
xpected","stepInfo","stepRefs"];const CUSTOM=["preconds","steps","expected"];function writeCsv({tree,customFields}){const names2=[...new Set(tree.cases.flatMap(({fields:fields2})=>Object.keys(fields2)))];
const header=[...BEFORE.map(headerOf),...fieldHeaders(names2,customFields),...STEP.map(headerOf)];const padded=(cells,width)=>Array.from({length:width},(_,at)=>cells[at]??"");const rowsOf=(spec,description)=>{
const{caseId,section,title,priority="",automationId="",fields:fields2,steps=[]}=spec;const own=[caseId?`C${caseId}`:"",joinPath(section),description,title,priority,automationId];const values=names2.map(
name=>Object.hasOwn(fields2,name)?cellOf(name,fields2[name]):"");const[first=[],...more]=steps.map(stepCells);return[[...own,...values,...first],...more.map(cells=>[...padded([],own.length+names2.length),
...cells])]};const rows=inOrder(nest(tree)).flatMap(({path,description="",cases})=>cases.length?cases.flatMap((spec,at)=>rowsOf(spec,at?"":description)):[["",joinPath(path),description]]);return(0,sync.
A)([header,...rows].map(row=>padded(row,header.length).map(guardFormula)),{bom:true,quoted_string:true,record_delimiter:"windows"})}function cellOf(name,value=""){if(!Array.isArray(value))return String(
value);return name==="labels"?joinLabels(value.map(String)):value.join("\n")}function stepCells({content,expected="",info="",refs=""},index){return[String(index+1),content,expected,info,refs]}function fieldHeaders(names2,customFields){
const labels=Array.from(customFields?.values()??[],({label})=>(0,table.qN)(label));return names2.map(name=>{const label=customFields?.get(name)?.label;const role=roleOf(label??name);if(role&&name===(CUSTOM.
includes(role)&&label?`custom_${role}`:role))return headerOf(role);return!label||role||isReadOnly(label)||labels.filter(key=>key===(0,table.qN)(label)).length>1?name:label})}var esm_escape=__webpack_require__(
39994);var testrail_estimate=__webpack_require__(61200);var elapsed=__webpack_require__(24181);;const SYSTEM_FIELDS=["template","type","estimate","milestone","refs"];const FORBIDDEN=/(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/gu;
function writeXml(exported){const sectionNode=({path,description,cases,children})=>["section",[["name",withoutNumber(path.at(-1)??"")],["description",description],["cases",cases.map(spec=>caseNode(spec,
exported))],["sections",children.map(sectionNode)]]];const sections=serialize(["sections",nest(exported.tree).map(sectionNode)],"");return`<?xml version="1.0" encoding="UTF-8"?>
${sections||"<sections/>\n"}`}function caseNode(spec,{ranks,customFields,elementNames}){const{caseId,title,priority="",automationId,fields:fields2,steps=[]}=spec;const system=name=>fields2[name]?.toString();
const labels=Array.isArray(fields2.labels)?fields2.labels:void 0;const custom=Object.entries(fields2).filter(([name])=>!SYSTEM_FIELDS.includes(name)&&!(labels&&name==="labels")).map(([name,value])=>[elementName(
name),customContent(value,customFields?.get(name)?.optionIds)]);return["case",[["id",caseId?`C${caseId}`:""],["title",title],["template",system("template")??(steps.length?"Test Case (Steps)":"")],["ty\
pe",system("type")],["priority",String(ranks.get((0,words.Rc)(priority))??priority)],["estimate",(0,lib_errors.C$)(`${spec.origin}, column "${spec.columns?.estimate}"`,()=>inSeconds(system("estimate")??
""))],["milestone",system("milestone")],["references",system("refs")],["labels",labels?.map(label=>["label",String(label)])],["custom",[...custom,[elementName(elementNames?.automationId??"automation_i\
d"),automationId],[elementName(elementNames?.steps??"steps_separated"),steps.map(stepNode)]]]]]}function stepNode({content,expected,info,refs},index){return["step",Object.entries({index:String(index+1),
content,expected,additional_info:info,refs})]}function customContent(value,optionIds){const choice=label=>/^#\d+$/.test(label)&&!optionIds?.has(label)?[["id",label.slice(1)]]:Object.entries({id:optionIds?.
get(label)?.toString(),value:label});if(Array.isArray(value))return value.map(label=>["item",choice(String(label))]);return optionIds||/^#\d+$/.test(String(value))?choice(String(value)):String(value)}
function inSeconds(estimate){const span=(0,testrail_estimate.q)(estimate)??"";return!span||/[wd]/.test(span)?span:String((0,elapsed.d5)(span)/1e3)}function elementName(field){const words2=field.toLowerCase().
replace(/^custom_/,"").match(/[\p{L}\d_]+/gu)??[];return words2.join("_").replace(/^(?!\p{L})/u,"_")}function serialize([name,content=""],indent){if(typeof content==="string")return content&&`${indent}\
<${name}>${(0,esm_escape.Nc)(content.replace(FORBIDDEN,""))}</${name}>
`;const inner=content.map(node2=>serialize(node2,`${indent}  `)).join("");return inner&&`${indent}<${name}>
${inner}${indent}</${name}>
`};async function saveCases(exported,file,job){(0,secrets.Ec)(exported.tree,job.secrets);const text=/\.xml$/i.test(file)?writeXml(exported):writeCsv(exported);const{dryRun}=job.settings;const path=(0,
external_node_path_.resolve)(job.cwd,file);try{if(!dryRun)await(0,promises_.mkdir)((0,external_node_path_.dirname)(path),{recursive:true}).then(()=>(0,promises_.writeFile)(path,text))}catch(error){throw new lib_errors.
yo(`${file} cannot be written (${(0,lib_errors.bD)(error).split(",")[0]}). Close the file if it is open, or choose another path.`)}const data={file,cases:exported.tree.cases.length,sections:inOrder(nest(
exported.tree)).length};const what=`${(0,words.U9)(data.cases,"case")} in ${(0,words.U9)(data.sections,"section")} to ${file}.`;return{text:dryRun?`Dry run. Would write ${what}`:`Wrote ${what}`,data,verdict:"\
passed"}}var setting_kinds=__webpack_require__(78769);;async function casesExport(job){const file=targetOf(job);(0,testrail_off.g)(job.settings);const{value,problems}=await(0,connect.fR)(job,exportTree);
if(!value)return{text:"Nothing was written.",data:null,verdict:"failed",problems};return{...await saveCases(value,file,job),problems}}function targetOf(job){const[named2,...more]=namedFiles(job);const file=job.
settings.to??named2;if(!file||more.length)throw new lib_errors.yo("Specify one output file. For example: railgate cases export cases.xml");return setting_kinds.uQ.parse(file)}var csv=__webpack_require__(
37487);var problem_list=__webpack_require__(30936);;function caseIdIn(text){return/^C\d{1,15}$/i.test(text.trim())?Number(text.trim().slice(1)):void 0};function readSheet(sheet,mapping,found){new SheetReader(
sheet,columnsOf(sheet.table.header,mapping),found).read()}class SheetReader{sheet;columns;found;paths=new Map;parent=[];constructor(sheet,columns2,found){this.sheet=sheet;this.columns=columns2;this.found=
found}read(){const cases=this.groupRows();const{roles}=this.columns;const hasStepRows=cases.some(({rows})=>rows.length>1);if(hasStepRows||roles.stepNumber)roles.step??=roles.steps;if(roles.step)roles.
stepExpected??=roles.expected;this.columns.fields=this.columns.fields.filter(({index})=>index!==roles.step?.index&&index!==roles.stepExpected?.index);for(const each of cases)this.found.cases.push(this.
toCase(each,!hasStepRows&&!roles.stepNumber))}groupRows(){const cases=[];let current;let section;for(const row of this.sheet.table.rows){const path=this.pathIn(row);const isNewSection=path&&path.join(
"\n")!==section?.join("\n");section=path??section;const description=this.cell(row,"sectionDescription");if(path)this.found.sections.push({path,...description&&{description}});if(current&&!isNewSection&&
this.continues(current.rows[0],row))current.rows.push(row);else if(this.cell(row,"title"))cases.push(current={rows:[row],section});else if(path&&!this.hasStep(row)&&!this.values().some(column=>textIn(
row,column)))current=void 0;else this.found.errors.push(`${this.place(row)}, column "${this.columns.roles.title?.header}": the title is missing. Fill it in, or remove the row.`)}return cases}continues(first,row){
const repeats=column=>[textIn(first,column),""].includes(textIn(row,column));const{id,title}=this.columns.roles;if(!this.hasStep(row)||!repeats(id)||!repeats(title))return false;if(textIn(row,title)&&
this.cell(row,"stepNumber")==="1")return false;return!textIn(row,title)||Boolean(textIn(row,id))||this.values().every(repeats)}values(){const{roles,fields:fields2}=this.columns;return[roles.priority,roles.
automationId,...fields2.filter(({name})=>name!=="steps"&&name!=="expected")]}hasStep(row){return["stepNumber","step","stepExpected","steps","expected"].some(role=>this.cell(row,role))}pathIn(row){const[
hierarchy,own,below]=[this.cell(row,"sectionHierarchy"),this.cell(row,"section"),this.cell(row,"subsection")];let path=splitPath(hierarchy||own);if(own&&(hierarchy===own||hierarchy.endsWith(` > ${own}`))){
const parent=hierarchy.slice(0,-own.length).replace(/ > $/,"");path=[...this.paths.get(parent)??splitPath(parent),own];this.paths.set(hierarchy,path)}if(path.length)this.parent=path;return path.length||
below?[...this.parent,...splitPath(below)]:void 0}toCase({rows,section},mayBeNumbered){const[first]=rows;const steps=rows.flatMap(row=>this.stepIn(row)).flatMap(step=>mayBeNumbered?splitNumbered(step):
step);const filled=this.columns.fields.map(column=>({...column,text:this.joinedText(rows,column)})).filter(({name,text})=>text&&!(name==="steps"&&steps.length&&!this.columns.roles.stepNumber));const{priority,
automationId}=this.columns.roles;return{title:this.cell(first,"title").replace(/\s*\n\s*/g," ").trim(),section:section??[this.sheet.section],...!section&&{isUnplaced:true},caseId:caseIdIn(this.cell(first,
"id")),automationId:this.joinedText(rows,automationId)||void 0,priority:this.joinedText(rows,priority).trim()||void 0,fields:Object.fromEntries(filled.map(({name,text})=>[name,text])),steps,origin:this.
place(first),document:this.sheet.name,columns:{...Object.fromEntries(filled.map(({name,header})=>[name,header])),priority:priority?.header??""}}}joinedText(rows,column){return[...new Set(rows.map(row=>textIn(
row,column)))].filter(Boolean).join("\n")}stepIn(row){const step={content:this.cell(row,"step"),expected:this.cell(row,"stepExpected"),info:this.cell(row,"stepInfo"),refs:this.cell(row,"stepRefs")};return Object.
values(step).some(Boolean)||this.cell(row,"stepNumber")?[step]:[]}cell(row,role){return textIn(row,this.columns.roles[role])}place({line,number=line}){return`${this.sheet.name}, row ${number}`}}function textIn({
cells},column){const text=column?(0,words.TH)(unguardFormula(cells[column.index]??"")):"";return column&&text?convertValue(text,column):text}function splitNumbered(step){const contents=numberedItems(step.
content);const[expected,info,refs]=[step.expected,step.info,step.refs].map(text=>numberedItems(text??""));if(!contents?.length||!expected||!info||!refs)return[step];if([expected,info,refs].some(({length})=>length>
contents.length))return[step];return contents.map((content,at)=>({content,expected:expected[at],info:info[at],refs:refs[at]}))}function numberedItems(text){const items=[];for(const line of text?text.split(
"\n"):[]){const[mark="",number]=/^(\d+)\.(?: |$)/.exec(line)??[];if(Number(number)===items.length+1)items.push([line.slice(mark.length)]);else if(!items.at(-1)?.push(line))return void 0}return items.map(
lines=>lines.join("\n").trim())}var read_element=__webpack_require__(1960);var xml=__webpack_require__(28301);;const OWN_ELEMENTS=["id","title","priority","custom"];const AUTOMATION_ID=/^(case_)?automation_id$/;
function readXml(text,file,found){const roots=(0,xml.NO)(text).map(inLowerCase);const lists=roots.flatMap(root=>root.name==="suite"?(0,read_element.De)(root,"sections"):root);if(!roots.length||lists.some(
({name})=>name!=="sections"))throw new lib_errors.yo("is not a TestRail XML file, which starts with <suite> or <sections>. Export the suite again.");const readSiblings=(sections,parent)=>{const numbered2=duplicateNumberer();
for(const section of sections)readSection(section,[...parent,numbered2((0,read_element.$6)(section,"name").trim())])};const readSection=(section,path)=>{const place=`${file}, section "${path.join(" > ")}\
"`;if(!(0,read_element.$6)(section,"name").trim())found.errors.push(`${place}: the <name> is missing. Add a name to the section.`);found.sections.push({path,description:markupAt(section,"description")||
void 0});for(const[index,element]of(0,read_element.Z0)(section,"cases","case").entries()){const spec=toCase(element,path,`${place}, case ${index+1}`);if(spec.title)found.cases.push({...spec,document:file});else
found.errors.push(`${spec.origin}: the <title> is missing. Add a title to the case.`)}if((0,read_element.jf)(section,"case")??(0,read_element.jf)(section,"section"))found.errors.push(`${place}: put ea\
ch <case> within <cases>, and each <section> within <sections>.`);readSiblings((0,read_element.Z0)(section,"sections","section"),path)};for(const list of lists)readSiblings((0,read_element.De)(list,"s\
ection"),[])}function toCase(element,section,origin){const custom=(0,read_element.jf)(element,"custom")?.children??[];const steps=custom.find(field=>(0,read_element.jf)(field,"step"));const automationId=custom.
find(({name})=>AUTOMATION_ID.test(name));const fields2=[...element.children.filter(({name})=>!OWN_ELEMENTS.includes(name)).map(field=>({field,key:field.name==="references"?"refs":field.name})),...custom.
filter(field=>field!==steps&&field!==automationId).map(field=>({field,key:`custom_${field.name}`}))].map(({field,key})=>({key,name:field.name,value:read_xml_valueOf(field)})).filter(({value})=>value!==
"");return{title:(0,read_element.$6)(element,"title").trim(),section,caseId:caseIdIn((0,read_element.$6)(element,"id")),automationId:automationId?.text.trim()||void 0,priority:(0,read_element.$6)(element,
"priority").trim()||void 0,fields:Object.fromEntries(fields2.map(({key,value})=>[key,value])),steps:steps&&stepsIn(steps),origin,columns:{...Object.fromEntries(fields2.map(({key,name})=>[key,`<${name}\
>`])),priority:"<priority>"}}}function read_xml_valueOf(field){const items=(0,read_element.De)(field,"item","label");return items.length?items.map(choiceIn):choiceIn(field)}function choiceIn(field){const id=(0,
read_element.$6)(field,"id").trim();return((0,read_element.$6)(field,"value")||(0,read_element.$6)(field,"title")).trim()||(id?`#${id}`:(0,words.TH)(field.text))}function stepsIn(field){return(0,read_element.
De)(field,"step").map((step,at)=>({step,index:Number((0,read_element.$6)(step,"index"))||at+1})).sort((a,b)=>a.index-b.index).map(({step})=>({content:markupAt(step,"content"),expected:markupAt(step,"e\
xpected"),info:markupAt(step,"additional_info"),refs:markupAt(step,"refs")}))}function markupAt(parent,name){const inner=(0,read_element.jf)(parent,name)?.children[0];if(inner)throw new lib_errors.yo(
`has <${inner.name}> within <${name}>. Escape the "<" as &lt;, or put the text in CDATA.`);return(0,words.TH)((0,read_element.$6)(parent,name))}function inLowerCase(element){return{...element,name:element.
name.toLowerCase(),children:element.children.map(inLowerCase)}};const DEFAULT_SECTION="Test Cases";const ZIP_START="504b0304";const OLD_EXCEL_START="d0cf11e0";async function readImport(files,job){const found={
cases:[],sections:[],errors:[],warnings:[]};for(const file of files){try{const bytes=await(0,promises_.readFile)((0,external_node_path_.resolve)(job.cwd,file)).catch(error=>{throw new lib_errors.yo(`c\
annot be read (${(0,lib_errors.bD)(error).split(",")[0]}). Check the path.`)});const before=found.cases.length+found.sections.length+found.errors.length;await readInto(found,{file,bytes,mapping:job.rules.
columns});if(found.cases.length+found.sections.length+found.errors.length===before)throw new lib_errors.yo("contains no cases. Check that it is the right file and that it was saved completely.")}catch(error){
if(!(error instanceof lib_errors.yo))throw error;found.errors.push(`${file} ${error.message}`)}}const problems=new problem_list.K;for(const message of found.errors)problems.add({level:"error",kind:"se\
tup",message},"errors");for(const message of found.warnings)problems.add({level:"warning",message});const sections=withEarlierDuplicates(found.sections);return{tree:{cases:found.cases,sections,isMarkup:true,
isImport:true},problems:problems.all}}async function readInto(found,source){const{file,bytes,mapping}=source;const start2=bytes.toString("hex",0,4);if(start2===OLD_EXCEL_START)throw new lib_errors.yo(
"is an old or password-protected Excel file. Save it as .xlsx or .csv, without a password.");if(start2===ZIP_START)return readWorkbook(found,source);const text=(0,decode.g)(bytes);if(/\.xml$/i.test(file)||
/^\s*<[?!a-z]/i.test(text))return readXml(text,file,found);const table2=(0,csv.N)(text,[],knownHeaders(mapping));readSheet({name:file,table:table2,section:DEFAULT_SECTION},mapping,found)}async function readWorkbook(found,{
file,bytes,mapping}){const all=await(await Promise.all([__webpack_require__.e(744),__webpack_require__.e(62),__webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__,76153))).readXlsx(
bytes);const known=knownHeaders(mapping);const titles=known.filter(header=>roleOf(mapping[header]?.field??header)==="title");const nonEmpty=all.filter(({rows})=>rows.length);const withCases=nonEmpty.filter(
({rows})=>(0,table.Jj)(rows,titles).named&&(0,table.Jj)(rows,known).named>1);const bestFirst=nonEmpty.toSorted((a,b)=>(0,table.Jj)(b.rows,known).named-(0,table.Jj)(a.rows,known).named);const sheets=withCases.
length?withCases:bestFirst.slice(0,1);for(const{name,rows}of sheets){const[place,section]=sheets.length>1?[`${file}, sheet "${name}"`,name]:[file,DEFAULT_SECTION];readSheet({name:place,table:(0,table.
MR)(rows,[],known),section},mapping,found)}for(const{name}of nonEmpty.filter(sheet=>!sheets.includes(sheet)))found.warnings.push(`${file}: the sheet "${name}" was skipped. To import it, add the column\
s Title and Section.`)}var dates=__webpack_require__(28190);var names=__webpack_require__(54272);var case_fields=__webpack_require__(60388);var case_template=__webpack_require__(27027);var compare_fields=__webpack_require__(
53119);var cases_sections=__webpack_require__(10264);;const stepsKey=item=>(0,compare_fields.B)(item).join("\n");const STRATEGIES=[{ofWanted:({spec})=>String(spec.caseId??""),ofStored:({item})=>String(
item.id)},{ofWanted:({spec})=>spec.automationId?`${(0,cases_sections.Pn)(spec.section)}
${(0,automation_id.Mw)(spec.automationId)}`:"",ofStored:({item,section})=>`${section}
${(0,automation_id.oy)(item)}`},{ofWanted:({spec})=>(0,automation_id.Mw)(spec.automationId??""),ofStored:({item,isFromUnreadFeature})=>isFromUnreadFeature?"":(0,automation_id.oy)(item)},{ofWanted:({spec})=>(0,
cases_sections.Pn)([...spec.section,spec.title]),ofStored:({item,section})=>`${section}
${(0,cases_sections.kz)(item.title)}`},{ofWanted:({spec,body})=>stepsKey(body)&&`${(0,cases_sections.kz)(spec.title)}
${stepsKey(body)}`,ofStored:({item})=>`${(0,cases_sections.kz)(item.title)}
${stepsKey(item)}`,isGuess:true},{ofWanted:({spec,body})=>stepsKey(body)&&`${(0,cases_sections.Pn)(spec.section)}
${stepsKey(body)}`,ofStored:({item,section})=>`${section}
${stepsKey(item)}`,isGuess:true},{ofWanted:({body})=>stepsKey(body),ofStored:({item})=>stepsKey(item),isGuess:true},{ofWanted:({spec})=>(0,cases_sections.kz)(spec.title),ofStored:({item})=>(0,cases_sections.
kz)(item.title),isGuess:true}];function pairCases(wanted,stored){const pairs=new Map;const free=new Set(stored.toSorted((a,b)=>a.item.id-b.item.id));const remaining=()=>wanted.filter(each=>!pairs.has(
each));const pair=(one,other)=>free.delete(other)&&pairs.set(one,other);for(const{ofWanted,ofStored,isGuess}of STRATEGIES){const unpaired=(0,collections.$z)(remaining(),ofWanted);unpaired.delete("");if(!unpaired.
size)continue;const available=(0,collections.$z)([...free].filter(each=>!isGuess||each.isManaged),ofStored);for(const[key,group2]of unpaired){const candidates=available.get(key)??[];if(isGuess&&(group2.
length>1||candidates.length>1))continue;group2.forEach((one,index)=>candidates[index]&&pair(one,candidates[index]))}}const orphaned=(0,collections.$z)([...free].filter(({isManaged})=>isManaged),({section})=>section);
for(const[section,unpaired]of(0,collections.$z)(remaining(),({spec})=>(0,cases_sections.Pn)(spec.section))){for(const one of unpaired){const[other,...more]=(orphaned.get(section)??[]).filter(each=>free.
has(each)&&isAlike(one,each));if(other&&!more.length&&unpaired.filter(each=>isAlike(each,other)).length===1)pair(one,other)}}return pairs}function isAlike({spec,body},{item}){const wantedSteps=(0,compare_fields.
B)(body);const background=new Set(wantedSteps.splice(0,spec.steps?.filter(step=>step.isBackground).length??0));const storedSteps=new Set((0,compare_fields.B)(item).filter(step=>!background.has(step)));
const shared=wantedSteps.filter(step=>storedSteps.has(step)).length;return shared>=3&&shared>=.75*Math.max(wantedSteps.length,storedSteps.size)};class DuplicateSectionCatalogue extends catalogue.Q{duplicates;constructor(session,sections){
super(session);const paths=sections.flatMap(({path})=>path.map((_,depth)=>path.slice(0,depth+1)));this.duplicates=new Map(paths.filter(path=>isNumbered(path.at(-1)??"")).map(path=>[(0,cases_sections.Pn)(
path),path]))}async read(suiteId,expected){const contents=await super.read(suiteId,expected);if(!this.duplicates.size)return contents;const sections=inTreeOrder(contents.sections).map(({section,path})=>this.
duplicates.has((0,cases_sections.Pn)(path))?{...section,name:path.at(-1)??""}:section);return{...contents,sections}}async stillNumbered(suiteId,ids){const stored=new Map((await super.read(suiteId,0)).
sections.map(({id,name})=>[id,(0,cases_sections.kz)(name)]));return[...this.duplicates].flatMap(([key,path])=>{const[id,name]=[ids.get(key),withoutNumber(path.at(-1)??"")];return id&&stored.get(id)!==
(0,cases_sections.kz)(name)?[{id,name}]:[]})}}function pairWithMerged(pairs,wanted,stored){const filled=new Set(stored.map(({section})=>section));const paired=new Set(pairs.values());const unpaired=new Map(
wanted.filter(one=>!pairs.has(one)&&one.spec.section.some(isNumbered)&&!filled.has((0,cases_sections.Pn)(one.spec.section))).map(one=>[{...one,spec:{...one.spec,section:one.spec.section.map(withoutNumber)}},
one]));const free=stored.filter(each=>!paired.has(each));for(const[unnumbered,found]of pairCases([...unpaired.keys()],free))pairs.set(unpaired.get(unnumbered)??unnumbered,found)}function isNumbered(name){
return withoutNumber(name)!==name};function withOwnIds(wanted,stored,{problems}){const byId=new Map(stored.map(each=>[each.item.id,each]));const storedAt=(0,collections.$z)(stored,({section,item})=>`${section}\

${(0,cases_sections.kz)(item.title)}`);const foreign=new Set;const taken=new Set;const places=Array.from((0,collections.$z)(wanted,({spec})=>(0,cases_sections.Pn)([...spec.section,spec.title])),([place,
duplicates])=>{const present=storedAt.get(place)??[];const mismatched=duplicates.filter(({spec})=>spec.caseId&&!present.some(({item})=>item.id===spec.caseId));return{duplicates,present,mismatched}});for(const{
duplicates,present,mismatched}of places){if(!mismatched.length||duplicates.length-mismatched.length>=present.length)continue;for(const one of duplicates)foreign.add(one);for(const other of present)taken.
add(other)}for(const{duplicates,present,mismatched}of places){const isWritten=({spec,body})=>{const named2=byId.get(spec.caseId??0);return(!named2||taken.has(named2))&&present.some(({item})=>!Object.keys(
(0,compare_fields.E)(body,item)).length)};if(mismatched.some(isWritten))for(const one of duplicates)foreign.add(one)}const conflicting=wanted.filter(one=>{const{caseId=0,title,section,isUnplaced}=one.
spec;const named2=byId.get(caseId);if(!named2||foreign.has(one))return false;const isAlike2=isUnplaced||named2.section===(0,cases_sections.Pn)(section)||(0,cases_sections.kz)(named2.item.title)===(0,cases_sections.
kz)(title);return taken.has(named2)||!isAlike2});if(conflicting.length){const ids=(0,words.p_)(conflicting.map(({spec})=>`C${spec.caseId}`));const message=`${(0,words.U9)(conflicting.length,"id is","i\
ds are")} ignored, because of a conflict with different cases in TestRail: ${ids}. To both rename and move a case, import twice.`;problems.add({level:"warning",message})}for(const one of conflicting)foreign.
add(one);return wanted.map(one=>foreign.has(one)?{...one,spec:{...one.spec,caseId:void 0}}:one)};function findRenames(tree,contents,{stored,pairs}){const ids=(0,cases_sections.uT)(contents.sections);const missing2=tree.
sections.filter(({path})=>!ids.has((0,cases_sections.Pn)(path)));if(!missing2.length)return[];const paths=(0,cases_sections.i)(contents.sections);const children=(0,collections.$z)(contents.sections,({
parent_id})=>parent_id||0);const casesIn=(0,collections.$z)(contents.cases,({section_id})=>section_id);const wantedOf=new Map(Array.from(pairs,([{spec},{item}])=>[item.id,spec]));const managed=new Set(
stored.flatMap(({item,isManaged})=>isManaged?item.id:[]));const needed=[...tree.sections.map(({path})=>path),...tree.wanted.map(({spec})=>spec.section),tree.archive??[]];const inUse2=new Set(needed.flatMap(
path=>path.map((_,depth)=>(0,cases_sections.Pn)(path.slice(0,depth+1)))));const withDescendants=section=>[section,...(children.get(section.id)??[]).flatMap(withDescendants)];const isSynced=({id,description})=>{
const sources=(0,section_sources.sE)(description);return sources.length?sources.every(source=>(0,section_sources.Hq)(source)&&tree.covers?.(source)):children.has(id)};const isScenario=item=>managed.has(
item.id)&&(wantedOf.has(item.id)||Boolean((0,automation_id.oy)(item)));const renames=new Map;for(const section of contents.sections){if(inUse2.has(paths.get(section.id)??""))continue;const all=withDescendants(
section);const cases=all.flatMap(({id})=>casesIn.get(id)??[]);if(!all.every(isSynced)||!cases.every(isScenario))continue;const sources=new Set(all.flatMap(({description})=>(0,section_sources.sE)(description)));
const specs=cases.flatMap(({id})=>wantedOf.get(id)??[]);const parent=paths.get(section.parent_id??0)??"";const successors=missing2.filter(({path})=>{if((0,cases_sections.Pn)(path.slice(0,-1))!==parent)
return false;const moved=specs.filter(spec=>(0,cases_sections.Pn)(spec.section.slice(0,path.length))===(0,cases_sections.Pn)(path));return moved.some(({source=""})=>moved.length===specs.length||sources.
has(source))});const[next]=successors;if(!next||successors.some(({path})=>(0,cases_sections.Pn)(path)!==(0,cases_sections.Pn)(next.path)))continue;if((0,section_sources.cm)(section.description)&&next.
description===void 0)continue;if(!renames.has((0,cases_sections.Pn)(next.path)))renames.set((0,cases_sections.Pn)(next.path),{id:section.id,from:section.name,path:next.path})}return[...renames.values()]}
function withRenames(contents,renames){const names2=new Map(renames.map(({id,path})=>[id,path.at(-1)]));return{...contents,sections:contents.sections.map(each=>({...each,name:names2.get(each.id)??each.
name}))}};async function differenceOf(tree,contents,session){const{suite,sections}=tree;const archive=session.job.settings.archive?.split(">").map(name=>name.trim());const stored=storedCases(tree,contents,
Boolean((0,automation_id.fP)(await session.tables.caseFields())));const wanted=tree.isImport?withOwnIds(tree.wanted,stored,session):tree.wanted;const pairs=pairCases(wanted,stored);if(tree.isImport)pairWithMerged(
pairs,wanted,stored);const renames=tree.isImport?[]:findRenames({...tree,archive},contents,{stored,pairs});if(renames.length){const rest=await differenceOf(tree,withRenames(contents,renames),session);
return{...rest,renames:[...renames,...rest.renames]}}warnOfUnusedIds(wanted,pairs,session);const paired=new Set(pairs.values());const left=stored.filter(each=>each.isManaged&&!paired.has(each)).map(({
item})=>item);const updates=[...pairs].map(([one,{item}])=>({item,wanted:one,fields:(0,compare_fields.E)(one.body,item)})).filter(({fields:fields2})=>Object.keys(fields2).length);const set=await(0,case_fields.
J)(session);for(const update of updates)update.fields=await(0,case_template.Rj)(update,set,session);const moves=[...pairs].filter(([{spec},{section}])=>!spec.isUnplaced&&(0,cases_sections.Pn)(spec.section)!==
section).map(([{spec},{item}])=>({item,to:spec.section}));const touched=new Set([...updates,...moves].map(({item})=>item));if(archive)for(const item of left)moves.push({item,to:archive});const newCases=wanted.
filter(one=>!pairs.has(one));(0,cases_sections.d_)(session,contents.sections,[...newCases.map(({spec})=>spec.section),...moves.map(({to})=>to)]);const needed=[...sections.map(({path})=>path),...wanted.
filter(one=>!one.spec.isUnplaced||!pairs.has(one)).map(({spec})=>spec.section),...moves.map(({to})=>to)];return{suite,renames,newSections:missingInOrder(needed,(0,cases_sections.uT)(contents.sections)),
descriptions:changedDescriptions(tree,{...contents,unpaired:stored.filter(each=>!paired.has(each))},session),newCases,updates,moves,left,unchanged:pairs.size-touched.size}}function missingInOrder(paths,existing){
const all=inOrder(nest({sections:paths.map(path=>({path})),cases:[]}));return all.map(({path})=>path).filter(path=>!existing.has((0,cases_sections.Pn)(path)))}function storedCases({wanted,covers,linked},contents,hasField){
const paths=(0,cases_sections.i)(contents.sections);const sectionsOf=matches=>{const all=sources=>sources.length&&sources.every(matches);return new Set(contents.sections.filter(({description})=>all((0,
section_sources.sE)(description))).map(({id})=>id))};const managed=sectionsOf(source=>covers?.(source));const hasFeatures=wanted.some(({spec})=>(0,section_sources.Hq)(spec.source??""));const others=sectionsOf(
source=>hasFeatures&&(0,section_sources.Hq)(source)&&!covers?.(source));const described=new Set(wanted.map(({spec})=>spec.caseId));const onlyLinked=new Set(linked?.filter(id=>!described.has(id)));return contents.
cases.filter(({id})=>!onlyLinked.has(id)).map(item=>({item,section:paths.get(item.section_id)??"",isManaged:managed.has(item.section_id)&&(!hasField||Boolean((0,automation_id.oy)(item))),isFromUnreadFeature:others.
has(item.section_id)}))}function warnOfUnusedIds(wanted,pairs,{problems}){for(const one of wanted){const{source,caseId,origin}=one.spec;if(!source||!caseId||pairs.get(one)?.item.id===caseId)continue;const message=`${origin}\
: C${caseId} is not in the suite, or another scenario uses the same id. Fix or remove the id.`;problems.add({level:"warning",message},"unusable case ids")}}function changedDescriptions({wanted,sections,
covers},contents,{text}){const withOthers=new Set(contents.unpaired.map(({section})=>section));const ids=(0,cases_sections.uT)(contents.sections);const stored=new Map(contents.sections.map(({id,description})=>[
id,description??""]));const own=(0,collections.$z)(sections,({path})=>(0,cases_sections.Pn)(path));const members=(0,collections.$z)(wanted,({spec})=>(0,cases_sections.Pn)(spec.section));const changed=new Map;
for(const key of new Set([...own.keys(),...members.keys()])){const specs=(members.get(key)??[]).map(({spec})=>spec);const before=stored.get(ids.get(key)??0)??"";const present=specs.flatMap(({source})=>source??
[]);const others=(0,section_sources.sE)(before).filter(source=>!present.length||!covers?.(source)&&withOthers.has(key));const sources=[...new Set([...others,...present])].sort();const given=own.get(key)?.
findLast(section=>section.description!==void 0);const description=(0,section_sources.HQ)(before,{own:given?.description,sources},text);const path=own.get(key)?.[0]?.path??specs[0]?.section??[];const plain=written=>(0,
rich_text.oA)(written).replace(/\s+/g," ");if(plain(description)!==plain(before))changed.set(key,{path,description})}return changed}var cut=__webpack_require__(10691);var api=__webpack_require__(13856);
var required_fields=__webpack_require__(62217);var map_priority=__webpack_require__(21860);;async function specBody(spec,session){const set=await(0,case_fields.J)(session);const body={title:(0,testrail_fields.
os)(spec.title),...(0,automation_id.wU)(spec.automationId,set.custom,session.text)};const errors2=[];const add=async(name,convert)=>{try{Object.assign(body,await convert())}catch(error){if(!(error instanceof
lib_errors.yo))throw error;errors2.push(`${spec_body_placeOf(spec,name)}: ${error.message}`)}};const{priority,steps}=spec;if(priority)await add("priority",async()=>({priority_id:await priorityId(priority,
session)}));for(const field of Object.entries(spec.fields)){if(field[1]!=="")await add(field[0],()=>(0,testrail_fields.UJ)(field,set,session))}if(spec.labels?.length)body.labels=spec.labels;Object.assign(
body,await taggedFields(spec.tags??[],body,session));if(spec.description&&set.custom.some(({system_name})=>system_name==="custom_preconds")){body.custom_preconds??=session.text.paragraph(spec.description)}
if(steps?.length)await add("steps",()=>Promise.resolve(stepFields(steps,set,session)));return{body,errors:errors2}}function spec_body_placeOf({origin,columns:columns2},field){const column=columns2?.[field];
if(!column)return origin;return/^<.*>$/.test(column)?`${origin}, ${column}`:`${origin}, column "${column}"`}async function taggedFields(tags,body,{priorities,tables}){if(!tags.length)return{};const tagged=tags.
map(tag=>(0,map_priority.CT)(tag,priorities));const priority=priorities.find(each=>tagged.includes(each));const types=body.type_id?[]:await tables.caseTypes();const isNamed=({name},tag)=>name.split("&").
map(words.Rc).includes((0,words.Rc)(tag));const type=tags.flatMap(tag=>types.find(each=>isNamed(each,tag))??[]).at(-1);return{...priority&&{priority_id:priority.id},...type&&{type_id:type.id}}}async function priorityId(wanted,{
priorities,tables}){const found=(0,map_priority.CT)(wanted,priorities)??(await tables.priorities()).find(({priority})=>String(priority)===wanted);if(found)return found.id;throw new lib_errors.yo((0,names.
U0)("priority",wanted,priorities.map(({name})=>name)))}function stepFields(steps,{custom},{text}){const content=({content:content2,code=""})=>text.join([text.paragraph(content2),text.write([{kind:"cod\
e",text:code}])]);const separate=custom.find(({type_id})=>type_id===testrail_fields.wx.steps);if(separate){return{[separate.system_name]:steps.map(step=>({content:content(step),expected:text.paragraph(
step.expected??""),...step.info&&{additional_info:text.paragraph(step.info)},...step.refs&&{refs:step.refs}}))}}if(!custom.some(({system_name})=>system_name==="custom_steps")){throw new lib_errors.yo(
"the project has no field for steps. An administrator can add one under Customizations.")}const expected=text.join(steps.map(step=>text.paragraph(step.expected??"")));return{custom_steps:text.join(steps.
map(content)),...expected&&{custom_expected:expected}}};async function fitColumns({cases},session){const set=await(0,case_fields.J)(session);const columns2=new Map;for(const spec of cases)for(const name of Object.
keys(spec.fields))(0,collections.DN)(columns2,name,spec);const lacksIds=!(0,automation_id.fP)(set.custom)&&cases.some(({automationId})=>automationId);const unknown=lacksIds?['"Automation ID"']:[];let errors2=[];
for(const[name,specs]of columns2){if((0,testrail_fields.kr)(name,set))continue;const field=(0,testrail_fields.UI)(set.custom,name);if(/^(custom_)?labels$/.test(name)&&(!field||name!==field.system_name&&
columns2.has(field.system_name))){for(const spec of specs)spec.labels=labelsIn(spec.fields[name]??"",spec.origin,session)}else if(field){for(const own of(0,collections.$z)(specs,({document})=>document).
values())errors2=errors2.concat(COLUMN_CHECKS[field.type_id]?.(name,own)??[]);continue}else unknown.push(`"${specs[0]?.columns?.[name]??name}"`);for(const{fields:fields2}of specs)delete fields2[name]}
if(unknown.length){const message=`Skipped columns that have no matching field in the project: ${(0,words.p_)(unknown,"and",50)}. Under "columns" in the rules file, map each one to a field or to "ignor\
e".`;session.problems.add({level:"warning",message})}return errors2}const COLUMN_CHECKS={[testrail_fields.wx.date]:normalizeDates,[testrail_fields.wx.integer]:(name,specs)=>specs.filter(({fields:fields2})=>/^[+-]?\d*\.(?!00?$)\d+$/.
test(String(fields2[name]))).map(spec=>`${spec_body_placeOf(spec,name)}: "${String(spec.fields[name])}" is not an integer. Use only digits.`)};function normalizeDates(name,specs){const dateOf=({fields:fields2})=>String(
fields2[name]);const orders=(0,dates.W8)(specs.map(dateOf));const[order]=orders;if(order&&orders.length===1){for(const spec of specs)spec.fields[name]=(0,dates.h2)(dateOf(spec),order)??dateOf(spec);return[]}
const ambiguous=specs.find(spec=>(0,dates.X2)(dateOf(spec)));if(!ambiguous)return[];const cause=order?"the column has dates in both orders":"no other date in the column shows the order";const error=`${spec_body_placeOf(
ambiguous,name)}: "${dateOf(ambiguous)}" may have the day or the month first, and ${cause}. Write the dates as year-month-day.`;for(const spec of specs)if((0,dates.X2)(dateOf(spec)))delete spec.fields[name];
return[error]}function warnOfLongTexts({cases,sections},{problems}){const check=(text,what,place)=>{if((0,testrail_fields.os)(text)===text)return;const message=`${place}: TestRail allows at most ${api.
J_} characters in the ${what}, so the text is truncated.`;problems.add({level:"warning",message},"truncated texts")};for(const{origin,title}of cases)check(title,"title",origin);for(const name of new Set(
[...cases.flatMap(({section})=>section),...sections.flatMap(({path})=>path)]))check(name,"name",`The section "${(0,cut.S)(name,60)}"`)}async function missingRequired(newCases,isImport,session){const set=await(0,
case_fields.J)(session);const errors2=new Set;for(const{spec,body,initial=body}of newCases){const{missing:missing2}=await(0,case_template.MV)(initial,set,session);if(missing2.length&&!isImport)errors2.
add(`New cases cannot be created. ${(0,required_fields.Xj)(missing2,set)}`);else for(const{label}of missing2)errors2.add(`${spec.origin}: TestRail requires "${label}" for a new case. Add a value.`)}return[
...errors2]};async function planFor(tree,opened){const session={...opened,text:tree.isMarkup?opened.text.forMarkup():opened.text};const suites=new cases_suites.q(session,true);const suiteOf=({suite})=>{
const found=suite&&suites.ofRule(tree.isImport?(0,names.uP)(suite):suite)||suites.fallback;if(!found)throw suites.ambiguousSuiteError();return found};const catalogue2=new DuplicateSectionCatalogue(session,
tree.isImport?tree.sections:[]);for(const[{id},specs]of(0,collections.$z)(tree.cases,suiteOf))if(id!==cases_suites.e)await catalogue2.read(id,specs.length);const formats=()=>`${session.text.format} ${(0,
dates.W8)([session.dates.write("2000-01-31")]).join()}`;const assumed=formats();const replan=async()=>formats()===assumed?void 0:planFor(tree,{...opened,problems:new problem_list.K});const{wanted,errors:errors2}=await validateCases(
tree,session,suiteOf);if(errors2.length)return addErrors(errors2,session);const sections=(0,collections.$z)(tree.sections,suiteOf);const differences=[];const inUse2=wanted.size||sections.size?[...wanted.
keys(),...sections.keys()]:[suiteOf({})];for(const suite of new Set(inUse2)){const own={...tree,suite,wanted:wanted.get(suite)??[],sections:sections.get(suite)??[]};const contents=suite.id===cases_suites.
e?{cases:[],sections:[]}:await catalogue2.read(suite.id,own.wanted.length);dropUnknownLabels(own.wanted,contents.cases,session);differences.push(await differenceOf(own,contents,session))}const newCases=differences.
flatMap(difference=>difference.newCases);const missing2=await missingRequired(newCases,Boolean(tree.isImport),session);return missing2.length?addErrors(missing2,session):{session,suites,catalogue:catalogue2,
differences,replan}}async function validateCases(tree,session,suiteOf){const wanted=new Map;const errors2=tree.isImport?await fitColumns(tree,session):[];warnOfLongTexts(tree,session);for(const spec of tree.
cases){const own=await specBody(spec,session);const initial=spec.initial&&await specBody({...spec,...spec.initial},session);(0,collections.DN)(wanted,suiteOf(spec),{spec,body:own.body,initial:initial?.
body});errors2.push(...(initial??own).errors)}return{wanted,errors:errors2}}function addErrors(errors2,{problems}){for(const message of errors2)problems.add({level:"error",kind:"setup",message},"inval\
id values")}var create_cases=__webpack_require__(36384);;async function apply(difference,context){const{session,catalogue:catalogue2}=context;const{suite,newSections,descriptions,newCases,updates,moves}=difference;
const{client:client2,problems}=session;const write=(what,[path,body],verify)=>client2.writeOnce(()=>client2.post(path,body),verify).catch(error=>{if(!(0,errors.TK)(error,400))throw error;problems.add(
{level:"error",kind:"setup",message:`${what}: ${(0,lib_errors.bD)(error)}. Fix the problem and run the command again.`},"rejected changes")});const describe2=path=>descriptions.get((0,cases_sections.Pn)(
path))?.description;for(const{id,path}of difference.renames)await write(path.join(" > "),[`update_section/${id}`,{name:(0,testrail_fields.os)(path.at(-1)??"")}]);if(difference.renames.length)catalogue2.
clearSuiteCache();const paths=[...difference.renames.map(({path})=>path),...newSections];const sectionIds=await(0,cases_sections.Fh)(context,suite.id,{paths,describe:describe2,inOrder:true});await Promise.
all((await catalogue2.stillNumbered(suite.id,sectionIds)).map(({id,name})=>write(name,[`update_section/${id}`,{name:(0,testrail_fields.os)(name)}])));const isNew=new Set(newSections.map(cases_sections.
Pn));await Promise.all([...descriptions].filter(([key])=>!isNew.has(key)).map(([key,{path,description}])=>write(path.join(" > "),[`update_section/${sectionIds.get(key)}`,{description}])));await Promise.
all(updates.map(({item,wanted,fields:fields2})=>write(wanted.spec.origin,[`update_case/${item.id}`,fields2])));await Promise.all([...(0,collections.$z)(moves,({to})=>(0,cases_sections.Pn)(to))].map(([
key,moved])=>{const[section_id,case_ids]=[sectionIds.get(key),moved.map(({item})=>item.id)];const wasMoved=async()=>(await client2.get(`get_case/${case_ids.at(-1)}`)).section_id===section_id||void 0;const body={
suite_id:suite.id,case_ids};return write(key.replaceAll("\n"," > "),[`move_cases_to_section/${section_id}`,body],wasMoved)}));const set=await(0,case_fields.J)(session);const drafts=[];for(const wanted of newCases){
const{spec,initial:body=wanted.body}=wanted;const identity2={title:spec.title,section:spec.section,automationId:spec.automationId??""};drafts.push({suite,identity:identity2,body:(await(0,case_template.
MV)(body,set,session)).body})}await new create_cases.n(session,catalogue2).createInOrder(suite,drafts,sectionIds);const labelled=drafts.find(({caseId,body})=>caseId&&body.labels);if(labelled)dropUnknownLabels(
newCases,[await client2.get(`get_case/${labelled.caseId}`)],session);return drafts};async function reconcile(plan){const{session,suites,catalogue:catalogue2,differences}=plan;const{dryRun}=session.job.
settings;const changes=[];for(const difference of differences){if(difference.suite.id===cases_suites.e&&!dryRun)await suites.create(difference.suite);const drafts=dryRun?void 0:await apply(difference,
{session,catalogue:catalogue2});const createdIds=drafts?.map(draft=>draft.caseId);changes.push(changesIn(difference,createdIds))}await correctFormats(plan);return{sections:differences.flatMap(({suite,
newSections})=>newSections.map(path=>({suite:suite.name,path}))),renamedSections:differences.flatMap(({suite,renames})=>renames.map(({path,from})=>({suite:suite.name,path,from}))),cases:changes.flat(),
unchanged:differences.reduce((sum,{unchanged})=>sum+unchanged,0)}}async function correctFormats(plan){const next=await plan.replan();if(!next)return;for(const difference of next.differences){const corrections={
...difference,renames:[],newSections:[],newCases:[],moves:[]};await apply(corrections,{session:plan.session,catalogue:next.catalogue})}}function changesIn({suite,newCases,updates,moves,left},createdIds){
const newTitles=new Map(updates.flatMap(({item,wanted,fields:fields2})=>"title"in fields2?[[item.id,wanted.spec.title]]:[]));const of=(kind,{id,title})=>({kind,suite:suite.name,id,title:newTitles.get(
id)??title});const[removed,moved]=[new Set(left),new Set(moves.map(({item})=>item))];return[...newCases.flatMap(({spec:{title,section}},index)=>createdIds&&!createdIds[index]?[]:[{kind:"create",suite:suite.
name,id:createdIds?.[index]??null,title,section}]),...updates.map(({item,wanted,fields:fields2})=>({...of("update",item),section:wanted.spec.section,fields:Object.keys(fields2)})),...moves.map(({item,
to})=>({...of(removed.has(item)?"archive":"move",item),section:to})),...left.filter(item=>!moved.has(item)).map(item=>of("left",item))]}var printable=__webpack_require__(90994);;const render_changes_MAX_LISTED=200;
const KINDS={create:{done:"created",planned:"to create",line:change=>`+ ${named(change)}`},update:{done:"updated",planned:"to update",line:change=>`~ ${named(change)} (${change.fields?.map(fieldName).
join(", ")})`},move:{done:"moved",planned:"to move",line:change=>`> ${named(change)} (moved here)`},archive:{done:"archived",planned:"to archive",line:change=>`> ${named(change)} (no longer in the rep\
ository)`},left:{done:"no longer in the repository",planned:"no longer in the repository",line:change=>`? ${named(change)}`}};function renderCaseChanges({sections,renamedSections,cases,unchanged},dryRun){
const placed=(0,collections.$z)(cases.slice(0,render_changes_MAX_LISTED),({suite,section})=>JSON.stringify([suite,...section??[]]));const keyOf=({suite,path})=>JSON.stringify([suite,...path]);const notes=new Map(
[...renamedSections.map(each=>[keyOf(each),` (renamed from "${(0,printable.g)(each.from)}")`]),...sections.map(each=>[keyOf(each)," (new section)"])]);const withAncestors=[...[...notes.keys()].slice(0,
render_changes_MAX_LISTED),...placed.keys()].flatMap(key=>{const path=JSON.parse(key);return path.map((_,depth)=>path.slice(0,depth+1))});const children=(0,collections.$z)(new Map(withAncestors.map(path=>[
JSON.stringify(path),path])).values(),path=>JSON.stringify(path.slice(0,-1)));const linesOf=path=>{const key=JSON.stringify(path);const inside=[...(placed.get(key)??[]).map(change=>KINDS[change.kind].
line(change)),...(children.get(key)??[]).flatMap(linesOf)];return[`${(0,printable.g)(path.at(-1)??"")}${notes.get(key)??""}`,...inside.map(line=>`  ${line}`)]};const byKind=(0,collections.$z)(cases,({
kind})=>kind);const counts=[...byKind].map(([kind,{length}])=>`${(0,words.K9)(length)} ${KINDS[kind][dryRun?"planned":"done"]}`);return[...(children.get("[]")??[]).flatMap(linesOf),...cases.length>render_changes_MAX_LISTED?
[`\u2026 and ${(0,words.U9)(cases.length-render_changes_MAX_LISTED,"more change")}. Use --json to list all of them.`]:[],`${dryRun?"Dry run. ":""}Cases: ${(0,words.p_)([...counts,`${(0,words.K9)(unchanged)}\
 unchanged`])}.`,...byKind.has("left")?['Nothing is deleted. To archive the cases marked with ?, set "archive" to a section name.']:[]].join("\n")}function named({id,title}){return(0,printable.g)(id?`\
C${id} ${title}`:title)}function fieldName(key){return key.replace(/^custom_(case_)?|(?<!automation)_id$|_separated$/g,"").replaceAll("_"," ")};const NOTHING_WRITTEN="Nothing was written.";async function reconcileTree({
tree,problems},job){if(problems.some(({level})=>level==="error"))return{text:NOTHING_WRITTEN,data:null,verdict:"failed",problems};(0,testrail_off.g)(job.settings);(0,secrets.Ec)(tree,job.secrets);let ifStopped=NOTHING_WRITTEN;
const remedy="Run the step again";const{value,problems:testRailProblems}=await(0,connect.fR)(job,async session=>{const plan=await planFor(tree,session);if(plan)ifStopped="Stopped before all changes we\
re written. The next run writes what is missing.";return plan&&reconcile(plan)},remedy);const isComplete=value&&!testRailProblems.some(({kind})=>kind);return{text:value?renderCaseChanges(value,job.settings.
dryRun):ifStopped,data:value??null,verdict:isComplete?"passed":"failed",problems:[...problems,...testRailProblems]}};async function casesImport(job){const files=namedFiles(job);const{to}=job.settings;
if(!files.length)throw new lib_errors.yo("Specify the file to import. For example: railgate cases import cases.csv");if(to&&files.some(file=>(0,external_node_path_.resolve)(job.cwd,file)===(0,external_node_path_.
resolve)(job.cwd,to)))throw new lib_errors.yo(`to: ${to} is also the input file. Choose another name.`);const{tree,problems}=await readImport(files,job);if(!to||problems.some(({level})=>level==="error"))
return reconcileTree({tree,problems},job);const ranks=new Map(job.rules.priorities.toReversed().map((name,index)=>[(0,words.Rc)(name),index+1]));return{...await saveCases({tree,ranks},to,job),problems}}
var fields=__webpack_require__(84129);;const TYPE=/^type[:=](.+)$/i;const REFERENCE=/^(?:refs?|references?|issue|jira|story)[:=(]([^()]+)\)?$/i;const TICKET=/^(?!(?:TC|TESTCASE|ID|CONFIG|PRIORITY)-)([A-Z][A-Z\d]+-\d+)$/;
function toTree(sources,job){const tests=sources.tests.map(({test})=>test);const{tests:mapped,problems}=(0,map_tests.o)(tests,job);const withoutDefaults=job.rules.defaults?(0,map_tests.o)(tests,{...job,
rules:{...job.rules,defaults:void 0}}).tests:mapped;const[mappings,explicit]=[mapped,withoutDefaults].map(all=>new Map(all.map(({test,mapping})=>[test,mapping])));const cases=[];const linked=new Set(casesOfExamples(
sources.tests,job));const seen=new Set;for(const listed2 of sources.tests){const mapping=mappings?.get(listed2.test);if(!mapping||mapping.noMap)continue;for(const id of mapping.caseIds)linked.add(id);
const key=`${mapping.suite}
${mapping.automationId}`;if(!listed2.written&&(mapping.caseIds.length||mapping.caseNames||seen.has(key)))continue;seen.add(key);cases.push(toSpec(listed2,mapping,explicit?.get(listed2.test)??mapping))}
const tree={cases,sections:inUse(sources.sections,cases),covers:sources.covers,linked:[...linked]};return{tree,problems:[...sources.problems,...problems]}}function toSpec({test,section,written},mapping,explicit){
const isSetByRule=mapping.section.join("\n")!==(0,default_names.D5)(test).join("\n");const tagged=fieldsFromTags(test.tags);return{title:mapping.title,section:isSetByRule||!section?mapping.section:section,
suite:mapping.suite,caseId:mapping.caseIds[0],automationId:mapping.automationId,priority:explicit.priority,tags:(0,map_priority.q6)(test),fields:(0,fields.mD)(explicit.caseFields,tagged)??{},initial:mapping===
explicit?void 0:{priority:mapping.priority,fields:(0,fields.mD)(mapping.caseFields,tagged)??{}},steps:written?.steps,description:written?.description,origin:written?`${test.resultFile}:${test.line}`:`${test.
resultFile}, "${test.name}"`,source:test.resultFile}}function casesOfExamples(listed2,job){const rows=listed2.flatMap(({test,written})=>written?.exampleTags.length?{...test,tags:written.exampleTags}:[]);
return(0,map_tests.o)(rows,job).tests.flatMap(({mapping})=>mapping.caseIds)}function inUse(sections,cases){const places=cases.flatMap(({suite,section})=>section.map((_,depth)=>({suite,key:section.slice(
0,depth+1).join("\n")})));const byKey=(0,collections.$z)(places,({key})=>key);return sections.flatMap(section=>Array.from(new Set(byKey.get(section.path.join("\n"))?.map(({suite})=>suite)),suite=>({...section,
suite})))}function fieldsFromTags(tags){const values=pattern=>tags.flatMap(tag=>pattern.exec(tag)?.[1]??[]);const type=values(TYPE).at(-1);const refs=[...new Set([...values(REFERENCE).flatMap(value=>value.
split(",")),...values(TICKET)])];return{...type&&{type:type.replaceAll("_"," ")},...refs.length&&{refs:refs.join(", ")}}};async function casesSync(job){return reconcileTree(toTree(await readSources(job),
job),job)}var columns=__webpack_require__(86026);;function commandLine(words2,{workspace,env,program}){if((0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace,"node_modules/railgate")))
return`npx railgate ${words2}`;const path=(env.PATH??"").split(external_node_path_.delimiter).filter(folder=>!folder.includes("node_modules"));if(!program||path.some(folder=>(0,external_node_fs_.existsSync)(
(0,external_node_path_.join)(folder,"railgate"))))return`railgate ${words2}`;return`node ${/^[\w/.:@-]+$/.test(program)?program:`"${program}"`} ${words2}`}var job_client=__webpack_require__(28713);var testrail_session=__webpack_require__(
81789);;const ok=message=>({status:"ok",message});const warning=message=>({status:"warning",message});const failed=message=>({status:"failed",message});const skipped=message=>({status:"skipped",message});
async function runChecks(checks,subject){const checked=[];for(const check of checks){try{checked.push({name:check.name,...await check.run(subject)})}catch(error){if(!(error instanceof lib_errors.yo))throw error;
checked.push({name:check.name,...failed(error.message)})}}return checked}var template=__webpack_require__(54278);var testrail_templates=__webpack_require__(51703);;const PROJECT_CHECKS=[{name:"suite",
run({session}){const suites=new cases_suites.q(session);const suite=suites.fallback;if(suite)return suite.id===cases_suites.e?warning(`There is no suite "${suite.name}", so it will be created. If you \
did not intend this, fix the "suite" setting.`):ok(suite.name);if(session.job.rules.namesSuites)return ok("set by the rules");const{message}=suites.ambiguousSuiteError();return createsCases(session)||
!session.suites.length?failed(message):warning(message)}},{name:"automation id",async run({session}){const field=(0,automation_id.fP)(await session.tables.caseFields());if(field)return ok(`the case fi\
eld ${field.system_name}`);return warning("The project has no automation id field, so tests without a case id are matched by title. An administrator can add a case field of type String with the system\
 name automation_id, under Administration > Customizations.")}},{name:"case fields",async run(project){const finding=await checkFields("caseFields",await(0,case_fields.J)(project.session),project);if(finding.
status!=="failed"||createsCases(project.session))return finding;return warning(`${finding.message} This only matters if Railgate creates cases.`)}},{name:"result fields",run:async project=>checkFields(
"resultFields",await(0,results_rows._w)(project.session),project)},{name:"priorities",run({session:{job,priorities}}){(0,map_priority.dB)(job.rules,priorities);return ok((0,words.p_)(priorities.map(({
name})=>name)))}},{name:"statuses",async run({session}){const named2=[...(await(0,results_statuses.L)(session)).values()].map(({name})=>name);return ok(named2.length?(0,words.p_)([...new Set(named2)]):
"the rules set no statuses, so Passed, Failed and Retest are used")}}];function createsCases({job}){return job.settings.unmapped==="create"||job.settings.unmapped==="bucket"}async function checkFields(kind,set,project){
for(const rule of(0,model_rules.Ag)(project.session.job.rules))await checkValues(rule,kind,set,project.session);const everywhere=set.custom.filter(field=>field.options.is_required&&(0,testrail_templates.
YM)(field,void 0));const used=everywhere.every(testrail_templates.DY)?[]:await templatesInUse(project);const required=everywhere.filter(field=>(0,testrail_templates.DY)(field)||used.some(id=>(0,testrail_templates.
QP)(field,id)));const others=everywhere.filter(field=>!required.includes(field)&&!hasValue(field,kind,project));const note=others.length?`; only other templates require ${(0,words.p_)(others.map(({label})=>label))}`:
"";const unset=required.filter(field=>!hasValue(field,kind,project));if(!unset.length){return ok((required.length?`${(0,words.p_)(required.map(({label})=>label))}: required and set`:"no required field\
s")+note)}return failed((0,required_fields.Xj)(unset,set))}async function templatesInUse({session}){const named2=(0,model_rules.Ag)(session.job.rules).flatMap(rule=>Object.entries(rule.caseFields??{})).
filter(([name])=>/^template/i.test(name)).map(([,value])=>String(value));const templates=await(0,testrail_templates.eG)(session);return templates.filter((each,index)=>!index||named2.some(name=>(0,names.
n4)([each],name,"template"))).map(({id})=>id)}async function checkValues(rule,kind,set,session){for(const field of Object.entries(rule[kind]??{})){const value=String(field[1]);const isKnownLater=(0,template.
Fl)(value)&&((0,testrail_fields.UI)(set.custom,field[0])??set.system.has(field[0].toLowerCase()));if(!value||isKnownLater)continue;await(0,lib_errors.C$)(`The rule "${rule.key}"`,()=>(0,testrail_fields.
UJ)(field,set,session))}}function hasValue(field,kind,{session,tests}){const{defaults,always}=session.job.rules;const sets=(fields2={})=>Object.keys(fields2).some(name=>(0,testrail_fields.UI)([field],
name));if(field.options.default_value||field.type_id===testrail_fields.wx.checkbox||kind==="caseFields"&&(0,automation_id.fP)([field]))return true;return sets(defaults?.[kind])||sets(always?.[kind])||
tests.length>0&&tests.every(({mapping})=>sets(mapping[kind]))}var external_node_crypto_=__webpack_require__(55217);var open_runs=__webpack_require__(58846);;const IDENTITY="railgate doctor";const MANUAL_CLEAN_UP=`\
Look for a run whose name starts with "${stored_text.jk}", and delete it.`;function scratchJob(job){const id=(0,external_node_crypto_.randomUUID)().slice(0,13);const build={commit:"",branch:IDENTITY,pullRequest:null,
baseBranch:"",id,attempt:1,url:"",environment:"",workflow:IDENTITY,job:IDENTITY,matrix:"",repositoryUrl:"",startedAt:job.build.startedAt};const settings={...job.settings,run:`${stored_text.jk} ${id}`,
description:"This run only checked the setup. No test ran, and you can delete it.",runId:void 0,planId:void 0,plan:void 0,milestone:void 0,configurations:void 0,runRefs:void 0};return{...job,build,settings}}
async function removeScratchRun(session,ownId){const{client:client2,job}=session;if(ownId){try{await client2.writeOnce(()=>client2.post(`delete_run/${ownId}`));return ok("the run was deleted")}catch(error){
if(!(0,errors.TK)(error,400,403))throw error}}const named2=async closed=>(0,run_target.SB)(session,"runs",{name:job.settings.run??"",closed,newest:true});const open=await named2(false);if(!open.length&&
!(await named2(true)).length)return ok(ownId?"the run was deleted":"no run was left");for(const run of open)await(0,open_runs.yV)(session,run).catch(ignoreRejection);if((await named2(false)).length)return failed(
`The run was neither deleted nor closed. ${MANUAL_CLEAN_UP}`);return ownId?ok("the run was closed, because this user cannot delete runs; jobs do not need to"):warning(`The reply to add_run was lost, s\
o the run was closed instead of deleted. ${MANUAL_CLEAN_UP}`)}function ignoreRejection(error){if(!(0,errors.TK)(error,400,403))throw error}var new_record=__webpack_require__(47581);var store=__webpack_require__(
77508);var attachments=__webpack_require__(64847);var run_uploader=__webpack_require__(24805);var plain_run=__webpack_require__(23531);;const SAMPLE='expected <div id="total"> & *a_b* to be [1]';const PIXEL="\
iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";const RETEST={id:api.xO.retest,name:"Retest"};const REMEDIES={case:'Check the "suite" setting, and tha\
t the user may view the cases of the project.',run:"Give the user's role permission to add and edit runs in this project.",result:"Give the user's role permission to add results, and set each required\
 result field under resultFields in the rules file.",text:"Check that the user may view results, and that nothing changes comments on their way to TestRail.",screenshot:"Give the user's role permissio\
n to add attachments, and allow results to be edited under Administration > Site Settings.",record:"Give the user's role permission to add and view attachments of runs."};class WriteProbe{session;tests;found;run;posted;hasRequestedRun=false;catalogue;constructor(session,tests){
this.session=session;this.tests=tests;this.catalogue=new catalogue.Q(session)}async findCase(){const{fallback}=new cases_suites.q(this.session,false);const active=this.session.suites.filter(suite=>!("\
is_completed"in suite&&suite.is_completed));for(const suite of fallback?[fallback]:active){const cases=await this.catalogue.listCases({suite_id:suite.id},{stopWhen:()=>true});if(!cases[0])continue;this.
found={suite,cases,caseId:cases[0].id};return ok("an existing case was found")}return failed('There is no case to put into a run. Add one in TestRail, or set "suite" to a suite that has one.')}async addRun({
suite,caseId}){const selection={suite,caseIds:[caseId],configIds:[]};const target=await(0,run_target.BI)(this.session,false);this.hasRequestedRun=true;this.run={...await(0,plain_run.u)(target,selection),
selection};return ok("added")}async addResult(run){this.posted=await this.post(run,this.session);if(!this.posted)return failed(`TestRail did not accept the result. ${REMEDIES.result}`);return this.posted.
result.status_id===RETEST.id?ok("added"):failed("TestRail stored a different status than was sent. Ask an administrator what changes results.")}async readText(run,posted){const comment=(await this.readBack(
run,posted.result))?.comment??"";const setting=this.session.job.settings.textFormat;const used=`text-format is ${setting}`;const isHtml=await this.storesHtml(run,posted.format==="markdown"?comment:void 0);
if(isHtml&&posted.format==="markdown")return failed(`TestRail stores HTML, but Markdown was written (${used}). Set "text-format" to html.`);if((0,results_fingerprint.I5)(comment)!==posted.fingerprint||
!(0,rich_text.v_)(comment).some(({text})=>text.includes(SAMPLE)))return failed(`The comment did not come back as it was sent (${used}). ${REMEDIES.text}`);if(isHtml){const advice=setting==="auto"?"; s\
et it to html, so that no job depends on detection":"";return ok(`HTML came back whole, and TestRail stores HTML (${used}${advice})`)}return posted.format==="markdown"?ok(`Markdown came back whole (${used}\
); no HTML was seen, but set it to html if TestRail is 9.8 or later`):warning(`Nothing shows that TestRail stores HTML (${used}). Before TestRail 9.8, set "text-format" to markdown.`)}async attachScreenshot(run,result){
await(0,attachments.p)(this.session,result,[{name:"railgate-doctor.png",base64:PIXEL}]);return(await this.readBack(run,result))?.attachment_ids?.length?ok("attached to the result"):failed(`The result \
has no attachment. ${REMEDIES.screenshot}`)}async storeAndDownloadRecord({item}){const{session}=this;const holder=(0,records_list.Kd)(item);const record2=(0,new_record.M)("report",session.job,{runIds:[
item.id]});if(!await(0,store.v)(session,record2,{holder,runs:[item],isNew:true}))return failed(`It was not stored, so finish and baselines cannot work. ${REMEDIES.record}`);const[attached]=await(0,records_list.
Zg)(session,holder);const stored=attached??(await(0,records_list.lR)(session,holder,1))[0];if((await stored?.load())?.createdAt!==record2.createdAt)return failed(`It was stored, but not found again, s\
o finish and baselines cannot work. ${REMEDIES.record}`);return attached?ok("attached to the run, and downloaded again"):warning(`It could not be attached, but was stored in comments and read again. ${REMEDIES.
record}`)}async post(run,session,name="Setup check"){const tests=this.scratchTests(name);const rows=await(0,results_rows.FA)(new Map(run.selection.caseIds.map(id=>[id,tests])),()=>RETEST,session);const{
format}=session.text;const uploader=new run_uploader.U({session,catalogue:this.catalogue},run,rows);await uploader.postAndAttach(rows);await uploader.finish();const[row]=rows;const result=row&&uploader.
posted.resultOf(row);return result&&{result,fingerprint:row.fingerprint,format}}scratchTests(name){const{job}=this.session;const test=(0,model_test.j7)({name,status:"skipped",message:`No test ran. Thi\
s is sample text:
${SAMPLE}`});const[ruled]=(0,map_tests.o)([test],job).tests;const fields2=Object.entries({...ruled?.mapping.resultFields,...this.tests[0]?.mapping.resultFields});const resultFields=Object.fromEntries(
fields2.filter(([key])=>!/^assigne(e|d.?to.?id)$/.test((0,words.Rc)(key))));return(0,map_tests.o)([test],{...job,rules:model_rules.Wd}).tests.map(mapped=>({...mapped,mapping:{...mapped.mapping,resultFields}}))}async storesHtml(run,storedMarkdown){
const{session}=this;const detector=new rich_text.sD("auto");const seesHtml=texts=>{for(const text of texts)if(typeof text==="string")detector.observe(text);return detector.format==="html"};const ofCases=this.
found?.cases.flatMap(item=>Object.values(item))??[];const ofProject=[session.project.announcement,...session.suites.map(suite=>suite.description)];if(seesHtml([storedMarkdown,...ofProject,...ofCases]))
return true;if(storedMarkdown!==void 0)return false;const second=await this.post(run,{...session,text:new rich_text.sD("markdown")},"Text format check");return Boolean(second&&seesHtml([(await this.readBack(
run,second.result))?.comment]))}async readBack({item},{id}){const results=await this.session.client.list(`get_results_for_run/${item.id}`);return results.find(result=>result.id===id)}};const STEPS=[{name:"\
case",remedy:REMEDIES.case,run:probe=>probe.findCase()},{name:"run",remedy:REMEDIES.run,run:probe=>probe.found&&probe.addRun(probe.found)},{name:"result",remedy:REMEDIES.result,run:probe=>probe.run&&probe.
addResult(probe.run)},{name:"formatted text",remedy:REMEDIES.text,run:probe=>probe.run&&probe.posted&&probe.readText(probe.run,probe.posted)},{name:"screenshot",remedy:REMEDIES.screenshot,run:probe=>probe.
run&&probe.posted&&probe.attachScreenshot(probe.run,probe.posted.result)},{name:"build record",remedy:REMEDIES.record,run:probe=>probe.run&&probe.storeAndDownloadRecord(probe.run)}];const CLEAN_UP="cl\
ean-up";const OUTAGE="TestRail stopped responding.";function skippedWriteChecks(reason){return[...STEPS.map(({name})=>name),CLEAN_UP].map(name=>({name,...skipped(reason)}))}async function checkWrites(opened,tests){
const job=scratchJob(opened.job);const session={...opened,job,givenRun:void 0,givenPlan:void 0,problems:new problem_list.K};const probe=new WriteProbe(session,tests);const interruption=new AbortController;
const stopListening=job.onInterrupt?.(()=>{job.log.info("Stopping. The scratch run is removed first.");interruption.abort();if(probe.run)void session.client.close()});const checks=[];try{await runSteps(
{probe,session,signal:interruption.signal},checks)}finally{checks.push(await cleanUp(probe,session).finally(stopListening))}return checks}async function runSteps({probe,session,signal},checks){const isInterrupted=()=>signal.
aborted;let stopped;for(const step of STEPS){const{name,remedy}=step;if(stopped){checks.push({name,...skipped(stopped)});continue}session.job.log.progress(`Checking: ${name}`);session.problems=new problem_list.
K;const details=[];let finding;try{if(!isInterrupted())finding=await step.run(probe)}catch(error){details.push(detailOf(error));if(isOutage(error))stopped="needs a response from TestRail";finding=failed(
stopped?`${OUTAGE} Check its status and your network, and try again.`:`It failed. ${remedy}`)}if(isInterrupted()&&finding?.status!=="ok"){stopped="interrupted";checks.push({name,...failed("Interrupted\
. Run the command again.")})}else{const problems=session.problems.all.map(({message})=>message);checks.push(withDetails({name,...finding??skipped("needs the checks above")},[...details,...problems]))}}}
async function cleanUp({run,hasRequestedRun},session){if(!hasRequestedRun)return{name:CLEAN_UP,...skipped("nothing was written")};const client2=(0,job_client.connect)(session.job);try{return{name:CLEAN_UP,
...await removeScratchRun({...session,client:client2},run?.fresh?run.item.id:void 0)}}catch(error){const message=`${isOutage(error)?`${OUTAGE} `:""}The run may still be open. ${MANUAL_CLEAN_UP}`;return withDetails(
{name:CLEAN_UP,...failed(message)},[detailOf(error)])}finally{await client2.close()}}function withDetails(check,details){if(!details.length)return check;const status=check.status==="ok"?void 0:/\bHTTP \d{3}\b/.
exec(details.join())?.[0];return{...check,message:status?`${check.message} (${status})`:check.message,details}}function isOutage(error){return error instanceof errors.hG||error instanceof errors.dw}function detailOf(error){
if(isOutage(error)||error instanceof errors.zs||error instanceof lib_errors.yo)return(0,lib_errors.bD)(error);throw error}function rejectDryRun({settings}){if(!settings.write||!settings.dryRun)return;
throw new lib_errors.yo("write: this cannot be combined with dry-run, which writes nothing to TestRail. Remove one of the two.")};const STAGES=["TestRail URL","API","credentials","project"];const FAILURES={
"missing-credentials":{stage:"credentials",proves:[]},"invalid-credentials":{stage:"credentials",proves:["TestRail URL"]},"api-disabled":{stage:"API",proves:["TestRail URL"]},"not-found":{stage:"proje\
ct",proves:["TestRail URL","API","credentials"]}};const URL_FAILURE={stage:"TestRail URL",proves:[]};async function checkTestRail(job,tests){let client2;try{requireConnection(job);client2=(0,job_client.
connect)(job);const session=await(0,testrail_session.f)(job,client2,new problem_list.K);const reached=STAGES.map(name=>({name,...passed(name,job,session.project.name)}));const checks=[...reached,...await runChecks(
PROJECT_CHECKS,{session,tests})];return{checks,writeChecks:job.settings.write?await checkWrites(session,tests):void 0}}catch(error){const writeChecks=job.settings.write?skippedWriteChecks("needs a con\
nection to the project"):void 0;return{checks:stoppedBy(causeOf(error),job),writeChecks}}finally{await client2?.close()}}function requireConnection(job){const{settings}=job;if(!settings.testrailUrl){throw new lib_errors.
yo(`testrail-url: this setting is missing. Set TESTRAIL_URL to the URL of any TestRail page, or try "${commandLine("sandbox",job)}".`)}if(!settings.testrailApiKey){throw new lib_errors.yo("testrail-ap\
i-key: this setting is missing. Set TESTRAIL_API_KEY to a key from My Settings > API Keys.","missing-credentials")}}function causeOf(error){if(error instanceof lib_errors.yo)return error;if((0,errors.
TK)(error,403)){return new lib_errors.yo(`project: ${error.message}. Give the user's role access to the project.`,"not-found")}if(![errors.hG,errors.dw,errors.zs].some(kind=>error instanceof kind))throw error;
return new lib_errors.yo(`TestRail is not responding: ${(0,lib_errors.bD)(error)}. Check the URL, and that this machine can reach it.`)}function stoppedBy({code,message},job){const{stage,proves}=(code&&
FAILURES[code])??URL_FAILURE;const waiting=skipped(`needs the ${stage}`);return[...STAGES.map(name=>({name,...name===stage?failed(message):proves.includes(name)?passed(name,job):waiting})),...PROJECT_CHECKS.
map(({name})=>({name,...waiting}))]}function passed(stage,{settings},project=""){const found={"TestRail URL":(0,job_client.p)(settings.testrailUrl??""),API:"enabled",credentials:"accepted",project};return ok(
found[stage])}var client=__webpack_require__(12080);var missing_permission=__webpack_require__(54463);var dist=__webpack_require__(38815);var find_files=__webpack_require__(51738);;const OWNERLESS_ACTION="\
OWNER/railgate@v1";function ownerRemedy({file,uses}){return uses.startsWith("OWNER/")?`In ${file}, replace OWNER with the GitHub account that hosts Railgate.`:void 0}async function railgateSteps(workspace){
const found=[];for(const path of await(0,find_files.lY)([".github/workflows/*.{yml,yaml}"],workspace)){const workflow=await readWorkflow(path);for(const[job,body]of Object.entries(workflow?.jobs??{})){
for(const step of Array.isArray(body?.steps)?body.steps:[]){const uses=String(step?.uses);if(!/\/railgate@/i.test(uses))continue;const permissions=body?.permissions??workflow?.permissions;found.push({
file:(0,workspace_path.iZ)(workspace,path),job,uses,inputs:step?.with??{},permissions})}}}return found}async function readWorkflow(path){try{return(0,dist.parse)((0,decode.g)(await(0,promises_.readFile)(
path)),{logLevel:"error"})}catch{return null}};const GITHUB_CHECKS=[{name:"workflow",async run(job){const steps=await railgateSteps(job.checkout??job.workspace);if(!steps.length)return skipped(`no wor\
kflow uses the action; run "${commandLine("init",job)}" to create one`);for(const step of steps){const missing2=missingPermissions(step,job).map(name=>`"${name}: write"`);if(missing2.length)return failed(
`${step.file}: the job "${step.job}" is missing ${(0,words.p_)(missing2)}. Update the job's "permissions".`)}const owner=steps.map(ownerRemedy).find(Boolean);if(owner)return warning(owner);return ok(`${(0,
words.p_)([...new Set(steps.map(({file})=>file))])}, with the required permissions`)}},{name:"GitHub token",async run(job){const{env,settings,build}=job;if(!env.GITHUB_REPOSITORY)return skipped("not r\
unning in a workflow; workflows provide their own token");if(!settings.githubToken)return failed('No token is set. Set "github-token" or GITHUB_TOKEN to ${{ github.token }}.');try{const github=await client.
g.connect({job},"checks: write");await github.send(()=>github.api.rest.checks.listForRef({...github.repo,ref:build.commit||"HEAD",per_page:1}));return ok(`can read the checks of ${env.GITHUB_REPOSITORY}\
; write permission was not checked`)}catch(error){const remedy=error instanceof missing_permission.A?`. Add that to the job's "permissions"`:"";return failed(`${(0,lib_errors.bD)(error)}${remedy}.`)}}}];
function missingPermissions({inputs,permissions},{rules}){const publishes=["report","finish"].includes((0,json.Qq)(inputs.command)||"report")&&!inputs.shard;const ownToken=inputs["github-token"]&&!/github[._]token/i.
test((0,json.Qq)(inputs["github-token"]));if(!publishes||ownToken||permissions==="write-all")return[];const needed=(inputs.comment??rules.settings.comment)==="off"?["checks"]:["checks","pull-requests"];
return needed.filter(name=>typeof permissions!=="object"||permissions?.[name]!=="write")};const WORKSPACE_CHECKS=[{name:"rules",run({job}){const{rules}=job;return rules.file?ok(`${rules.file}, with ${(0,
words.U9)((0,model_rules.Ag)(rules).length,"rule")} and ${(0,words.U9)(rules.gates.length,"gate")}`):ok(`no rules file, so any failure fails the build; run "${commandLine("init",job)}" to create one`)}},
{name:"result files",run({job,tests,problems}){const globs2=(0,words.p_)(job.settings.files??[]);const[error,...more]=problems.filter(({level})=>level==="error");if(error)return failed(error.message+(more.
length?` (${(0,words.U9)(more.length,"more error")} not shown)`:""));if(!tests.length)return failed(`No tests were found in ${globs2}. Set "files" to the test runner's result files.`);const firstWarning=problems.
find(({level})=>level==="warning");const files=new Set(tests.map(({test})=>test.resultFile));return firstWarning?warning(firstWarning.message):ok(`${(0,words.U9)(tests.length,"test")} in ${(0,words.U9)(
files.size,"file")}: ${globs2}`)}},{name:"attachments",async run({job:{settings,cwd}}){if(!settings.attachments?.length)return skipped("not set, so only attachments listed in the result files are uplo\
aded");const globs2=(0,words.p_)(settings.attachments);const{length}=await(0,find_files.lY)(settings.attachments,cwd);return length?ok(`${(0,words.U9)(length,"file")}: ${globs2}`):warning(`No file mat\
ches ${globs2}. If a failed test saved screenshots, fix the "attachments" setting.`)}}];;const MAX_SECONDS=20;const MARKS={ok:"\u2713",warning:"!",failed:"\u2717",skipped:"-"};async function doctor(given){
rejectDryRun(given);if(given.rulesError){const rest={name:"other checks",...skipped("need the rules")};return toOutput(given,[{name:"rules",...failed(given.rulesError)},rest])}const job={...given,settings:{
...given.settings,timeout:Math.min(given.settings.timeout,MAX_SECONDS)}};const read2=await(0,read_results.x)(job);const{tests}=(0,map_tests.o)(read2.tests,job);const[workspace,testRail,gitHub]=await Promise.
all([runChecks(WORKSPACE_CHECKS,{job,tests,problems:read2.problems.map(each=>(0,safeguards.X)(each,job.rules))}),checkTestRail(job,tests),runChecks(GITHUB_CHECKS,job)]);return toOutput(job,[...workspace,
...testRail.checks,...gitHub],testRail.writeChecks)}function doctor_table(checks){const rows=checks.map(({status,name,message})=>[`${MARKS[status]} ${name}`,message.replace(/\s+/g," ")]);return(0,columns.
R)(rows.map(row=>row.map(text=>({text}))),20)}function writeSection(checks,{versions="Railgate"}){const details=checks.flatMap(({name,details:details2=[]})=>details2.map(each=>`  ${name}: ${each.replace(
/\s+/g," ")}`));return[...details.length?["Details of the write checks, which may contain private data:",...details,""]:[],"The following table has no private data. You can paste it into a bug report.",
"","```text",`${versions}, doctor --write`,...doctor_table(checks),"```"]}function toOutput(job,checks,writeChecks){(0,secrets.Ec)([checks,writeChecks??[]],job.secrets);const lines=doctor_table(checks);
if(writeChecks)lines.push("",...writeSection(writeChecks,job));else if(!job.settings.write)lines.push("","doctor does not check write permissions unless you pass --write.");const failures=[...checks,...writeChecks??
[]].filter(({status})=>status==="failed").map(({name})=>name);const verdict=failures.length?"failed":"passed";const message=`${(0,words.U9)(failures.length,"check")} failed: ${(0,words.p_)(failures)}.`;
return{text:[...lines,...failures.length?[]:["",`Ready for "${commandLine("report",job)}".`]].join("\n"),data:{verdict,checks,writeChecks},outputs:{verdict},verdict,problems:failures.length?[{level:"e\
rror",kind:"setup",message}]:[]}}var judge=__webpack_require__(89474);var map=__webpack_require__(3822);var read=__webpack_require__(90615);var record=__webpack_require__(62983);var judge_gate=__webpack_require__(
79378);var model_mapping=__webpack_require__(43367);;function explainer(stages,job){const matchRules=(0,map_tests.P)(job.rules);const scale=(0,judge._K)(stages.recording,job.rules);return test=>{const index=stages.
mapped.findIndex(mapped2=>mapped2.test===test);const[mapped,reported]=[stages.mapped[index],stages.report.tests[index]];const{matched}=matchRules(test);return{name:(0,model_test.fq)(test),status:test.
status,resultFile:test.resultFile,source:(0,model_test.vz)(test)||void 0,rules:matched.map(({key,at})=>({key,at})),fate:mapped&&reported&&detailsOf({...mapped,reported,matched,scale,stages},job)}}}function detailsOf(trace,job){
const{test,mapping,reported}=trace;const{automationId,title}=mapping;const section=reported.section??mapping.section;return{case:{ids:reported.cases,why:whyThisCase(trace,job),automationId,section,title},
priority:{name:reported.priority,why:whyThisPriority(trace)},posts:{status:reported.postedAs??null,why:whyThisStatus(trace,job)},attachments:test.attachments.map(({path,name})=>path??name),gates:gatesFor(
trace,job),blocking:Boolean(reported.blocking)}}function whyThisCase({mapping,reported,stages},{settings}){if(mapping.noMap)return"it is tagged @no-map";if(mapping.caseNames)return`named by ${mapping.
caseSource}, as the title of its case (resolve-cases-by-name)`;if(mapping.caseIds.length&&!reported.foundBy){const unusable=mapping.caseIds.filter(id=>!reported.cases.includes(id)).map(id=>`C${id}`);return`\
named by ${mapping.caseSource}${unusable.length?`, but ${unusable.join(", ")} cannot be used`:""}`}const unusedReason=whyTestRailIsUnused(stages);if(unusedReason)return`the test has no case id, and ${unusedReason}`;
if(reported.foundBy){return reported.cases.length?`found by its ${reported.foundBy}`:`several cases have its ${reported.foundBy}`}if(reported.needsNoCase)return"it is an error outside any test, which \
needs no case";const mode=`(unmapped: ${settings.unmapped??"skip"})`;if(reported.newCase)return`no case matches, so a new one would be created ${mode}`;return`no case matches, so it ${settings.unmapped===
"bucket"?"goes to the catch-all case":"is unmapped"} ${mode}`}function whyTestRailIsUnused({recording:{testrail}}){if(testrail.status==="dry-run")return void 0;return testrail.status==="off"?`TestRail\
 is off (${testrail.reason})`:"the dry run in TestRail failed"}function whyThisPriority(trace){const{test,mapping,reported}=trace;if(!reported.caseUnknown)return sourceOfPriority(trace);const cause="i\
ts case could not be read from TestRail";if(reported.priority!==null)return`${sourceOfPriority(trace)}, because ${cause}`;const effect=(0,model_test.N6)(test)?", so its failure counts in the gates of \
every priority":"";const unused=mapping.isDefaultPriority?` ("${mapping.priority}" from "defaults" or "always" does not apply)`:"";return cause+effect+unused}function sourceOfPriority({test,mapping,reported,
matched,scale}){const{priority,priorityFrom,newCase,cases}=reported;if(priority===null){const cause=mapping.priority?`"${mapping.priority}" is not a known priority`:"no case, tag or rule sets a priori\
ty";return(0,model_test.N6)(test)?`${cause}, so its failure counts as the highest priority`:cause}if(priorityFrom==="case"&&!newCase)return`from ${cases.length>1?"the highest of its cases":"its case"}`;
const names2=(text="")=>(0,map_priority.CT)(text,scale)?.name===priority;const tag=(0,map_priority.q6)(test).find(names2);if(tag)return`from its tag "${tag}"`;if(!names2(mapping.priority))return"TestR\
ail's default for a new case";const rule=matched.findLast(each=>each.priority);const isOverridden=rule?.key==="defaults"&&!names2(rule.priority?.name);return rule&&!isOverridden?`from the rule "${rule.
key}" (${rule.priority?.at})`:"from the result file"}function whyThisStatus({test,mapping,reported,stages},{rules}){const rule=rules.statuses.find(({when,status})=>status.name===mapping.postAs&&(0,conditions.
D)(test,when));const other=(0,model_mapping.q)(mapping)?"knownFailures":"the saved report";const chosen=mapping.postAs&&`set by ${rule?`the status rule "${rule.when.text}" (${rule.status.at})`:other}`;
if(reported.postedAs)return chosen??`the default for the outcome "${test.status}"`;if(chosen&&mapping.postAs==="none")return chosen;const unusedReason=whyTestRailIsUnused(stages);if(!unusedReason||mapping.
noMap)return"it has no case of its own";return chosen?`${unusedReason}; otherwise it would be ${mapping.postAs}, ${chosen}`:unusedReason}function gatesFor({reported,scale,stages},job){return(0,judge.og)(
job).flatMap(gate=>gate.limits.map(({limit,value})=>{const[name,{level}]=[(0,judge_gate.h2)(gate,limit,scale),gate];const rows=stages.report.gates.filter(row=>row.name===name&&row.limit===value);const{
verdict="skipped"}=rows.find(row=>row.level===level)??rows[0]??{};return{name,level,verdict,leftOut:(0,judge_gate.Gc)(reported,{gate,limit},{scale,build:job.build})}}))}var mod=__webpack_require__(21916);
;const MAX_SUGGESTIONS=3;const MAX_COMPARED_LENGTH=200;function testsNamed(text,tests,reported){const key=(0,words.Rc)(text);const id=Number(/^c(\d+)$/.exec(key)?.[1]);const ofCase=new Set(reported.filter(
({cases})=>cases.includes(id)).map(model_test.fq));if(ofCase.size)return tests.filter(test=>ofCase.has((0,model_test.fq)(test)));const isExact=test=>Number(namesOf(test).includes(key));const found=tests.
filter(test=>namesOf(test).some(name=>name.includes(key)));return found.filter(isExact).concat(found.filter(test=>!isExact(test)))}function namesOf(test){return[test.name,(0,model_test.fq)(test),`${test.
classname}.${test.name}`].map(words.Rc)}function nearestNames(text,tests){const key=(0,words.Rc)(text);const scored=Array.from(new Set(tests.map(({name})=>(0,cut.S)(name,MAX_COMPARED_LENGTH))),name=>{
const extra=Math.max(0,name.length-key.length);return{name,edits:(0,mod.Io)(key,name.toLowerCase())-.9*extra}});return scored.sort((one,other)=>one.edits-other.edits).slice(0,MAX_SUGGESTIONS).map(({name})=>name)}
var report_words=__webpack_require__(36008);;const MAX_ATTACHMENTS=10;function renderExplanation({name,status,resultFile,source,rules,fate}){const topics=[["Result",[`${status}, in ${resultFile}${source?
` (${source})`:""}`]],["Rules",rules.length?rules.map(({key,at})=>`${at}  ${key}`):["no rule matches"]],...fate?detailTopics(fate):[["Ignored",["by a rule, so it is neither recorded nor judged"]]]];const rows=topics.
flatMap(([label,lines])=>lines.map((line,index)=>[{text:index?"":`  ${label}`},{text:oneLine(line)}]));return[oneLine(name),...(0,columns.R)(rows,20)].join("\n")}function detailTopics(fate){const{priority,
posts,attachments:attachments2}=fate;const more=attachments2.length-MAX_ATTACHMENTS;const files=[...attachments2.slice(0,MAX_ATTACHMENTS),...more>0?[`\u2026 and ${more} more`]:[]];return[["Case",caseLines(
fate.case)],["Priority",[`${priority.name??"unknown"}: ${priority.why}`]],["Posts",[`${posts.status??"nothing"}: ${posts.why}`]],["Screenshots",files.length?files:["none"]],["Gates",gateLines(fate)]]}
function caseLines({ids,why,automationId,section,title}){const verdict=`${(0,words.p_)(ids.map(id=>`C${id}`))||"none"}: ${why}`;if(ids.length)return[verdict];return[verdict,`automation id: ${automationId}`,
`section and title: ${[...section,title].join(" > ")}`]}function gateLines({gates,blocking}){const counting=gates.filter(({leftOut})=>!leftOut);return[...counting.map(gate=>`counted by "${gate.name}" \
(level ${gate.level}): ${(0,report_words.SH)(gate)}`),...counting.length?[]:["No gate counts it."],...gates.flatMap(({name,leftOut})=>leftOut?`not counted by "${name}": ${leftOut}`:[]),...blocking?["I\
ts failure blocks the build."]:[]]}function oneLine(text){return text.replace(/[\r\n]+/g," ")};const MAX_EXPLAINED=20;async function explain(job){const wanted=job.settings.test;if(!wanted){throw new lib_errors.
yo("test: specify the test to explain by part of its name or by its case id. For example: --test 'pays in yen' or --test C41.")}const stage=await(0,read.i)({...job,settings:{...job.settings,dryRun:true}});
try{return await explainIn(stage.results,stage.job,wanted)}finally{await stage.cleanUp?.()}}async function explainIn(read2,job,wanted){const mapped=await(0,map.d)(read2,job);const recording=await(0,record.
U)(mapped,job);const report=(0,judge.S4)({...mapped,recording},job);const{tests,testrail,problems}=report;const found=testsNamed(wanted,mapped.unfiltered,tests);const explanations=found.slice(0,MAX_EXPLAINED).
map(explainer({mapped:mapped.tests,recording,report},job));const data={matches:found.length,tests:explanations};if(!found.length){const nearest=nearestNames(wanted,mapped.unfiltered).map(name=>`"${name}\
"`);const message=`test: no test matches "${wanted}".${nearest.length?` Closest matches: ${(0,words.p_)(nearest)}.`:""}`;const causes=problems.filter(({level})=>level==="error");if(read2.tests.length||
!causes.length)causes.push({level:"error",kind:"setup",message});return{text:"Nothing to explain.",data,problems:causes}}const rest=found.length-explanations.length;const more=rest?[`\u2026 and ${(0,words.
U9)(rest,"more test")}. Use a more specific name.`]:[];const text=[...explanations.map(renderExplanation),...more].join("\n\n");const concernsOthers=({kind,subject})=>kind==="delivery"&&testrail.status===
"dry-run"&&!explanations.some(({name})=>name===subject);return{text,data,problems:problems.filter(problem=>!concernsOthers(problem))}}var identity=__webpack_require__(63261);var suggest=__webpack_require__(
72289);var model_build=__webpack_require__(59217);;function missingJobs(jobs,expected){const builds=jobs.map(({build})=>build);const unread=jobs.flatMap(({build,problems})=>problems.map(problem=>{const message=`${build.
shard?`Shard ${(0,model_build.$_)(build)}`:(0,identity.OP)(build)}: ${problem.message}`;return problem.kind?missing(message,(0,identity.OP)(build)):{...problem,message,subject:(0,identity.OP)(build)}}));
return[...missingShards(jobs),...missingExpected(builds,expected),...unread]}function missing(message,subject){return{level:"error",kind:"missing",message,subject}}function missingExpected(builds,expected){
const names2=new Set(builds.flatMap(namesOfJob).map(words.Rc));const labels=[...new Set(builds.map(identity.OP))];const reported=labels.length?`Only ${(0,words.p_)(labels.map(label=>`"${label}"`))} re\
ported.`:"No job reported.";return expected.filter(name=>!names2.has((0,words.Rc)(name))).map(name=>({level:"error",code:"missing-jobs",message:`expect: "${name}" did not report in this build. ${reported}\
 Run it again, or correct the name.${(0,suggest.a)(name,labels)}`,subject:name}))}function namesOfJob(build){const{checkName="",job,matrix,environment}=build;const legs=[matrix,(0,identity.Yk)(build)];
const withLeg=[checkName||"Railgate",job].flatMap(name=>legs.map(leg=>`${name} (${leg})`));const parts=[...(0,identity.Yk)(build).split(", "),environment,(0,identity.zG)(build)];return[(0,identity.OP)(
build),checkName,(0,identity.z5)(build),job,...legs,...withLeg,...parts]}function missingShards(jobs){const shards=jobs.filter(({build})=>build.shard);const byJob=(0,collections.$z)(shards,({build})=>build.
job);const jobOf=({job,shard})=>shard&&/shard/i.test(job)&&byJob.get(job)?.every(({build})=>build.shard?.index===shard.index)&&hasShardNumber(job,shard)?(0,identity.iW)(job,shard):job;const groups=(0,
collections.$z)(shards,({build})=>JSON.stringify([jobOf(build),build.environment,(0,identity.zG)(build),build.shard?.count]));return[...groups.values()].flatMap(group2=>{const builds=group2.map(({build})=>build);
const isWholeMatrix=new Set(builds.map(({matrix})=>matrix)).size===builds[0]?.matrixSize;const hasCheckNames=!group2.some(({isLegacy})=>isLegacy);const legs=(0,collections.$z)(builds,build=>isWholeMatrix?
"":`${(0,identity.Yk)(build)}
${hasCheckNames?(0,identity.z5)(build):""}`);return[...legs.values()].flatMap(missingOfLeg)})}function hasShardNumber(name,{index}){return name.match(/\d+/g)?.some(number=>[index,index-1].includes(Number(
number)))??false}function ambiguousReruns(jobs){return[...(0,collections.$z)(jobs,({build})=>(0,identity.kQ)(build)).values()].flatMap(instances=>{const isOutdated=({build,tests})=>tests.some(({test})=>(0,
model_test.N6)(test))&&instances.some(other=>(0,identity.cY)(other.build,build)>0);const earlier=instances.find(isOutdated);if(!earlier)return[];const message=`Several jobs report as "${(0,identity.OP)(
earlier.build)}", so finish cannot be sure which one was run again, and keeps the failures of an earlier attempt. Run all jobs again, or give each job its own check-name.`;return{level:"warning",message}})}
function missingOfLeg(builds){const[first]=builds;const count=Math.min(first?.shard?.count??0,model_build.hH);const times=Array.from({length:count},(_,at)=>builds.filter(({shard})=>shard?.index===at+1).
length);const most=Math.max(...times);const labels=times.flatMap((each,at)=>each<most?`${at+1}/${count}`:[]);if(!first||!labels.length)return[];const details=[(0,identity.z5)(first),(0,identity.Yk)(first),
(0,identity.zG)(first)].filter(Boolean).join(", ");const owner=`${details&&` (${details})`}${first.job&&` of the job "${first.job}"`}`;const[noun,verb,pronoun]=labels.length>1?["Shards","are","them"]:
["Shard","is","it"];return[missing(`${noun} ${(0,words.p_)(labels)}${owner} ${verb} missing from the run. Run ${pronoun} again, and then finish.`,(0,identity.OP)(first))]}var model_history=__webpack_require__(
38585);var safeguard=__webpack_require__(6415);var baseline_file=__webpack_require__(99408);var test_outcome=__webpack_require__(13439);var case_facts=__webpack_require__(32510);var records_name=__webpack_require__(
41598);var close_if_passed=__webpack_require__(26708);var parcels=__webpack_require__(79196);var comments=__webpack_require__(16695);var naming=__webpack_require__(97239);var run_tests=__webpack_require__(
98366);;function testsToPrune({job},{run,tests,results},ran){const isUnchosen=run.include_all&&run.description?.includes(stored_text.J2)&&!(0,naming.My)(run);const mode=job.settings.prune??(isUnchosen?
"untested":"off");if(mode==="off"||run.is_completed)return[];const byTest=(0,collections.$z)(results,result=>result.test_id);const unneeded=tests.filter(({id,case_id,assignedto_id})=>{const own=byTest.
get(id)??[];if(own.length&&ran.has(case_id)||assignedto_id&&assignedto_id!==run.assignedto_id)return false;return own.every(result=>isStartRecord(result)||mode==="skipped"&&isOwnSkip(result))});return unneeded.
length<tests.length?unneeded:[]}function describePruning({id},tests){return`${(0,words.U9)(tests.length,"case")} that did not run from R${id}: ${(0,words.p_)(tests.map(test=>`C${test.case_id}`))}.`}async function prune(session,contents,ran){
const{client:client2,job,problems}=session;const{run,tests,results}=contents;let removed=testsToPrune(session,contents,ran);if(!removed.length)return;const newestId=results.reduce((most,{id})=>Math.max(
most,id),0);const reachedKnown=soFar=>soFar.some(({id})=>id===newestId);const remove=async()=>{const[now,latest]=await Promise.all([(0,run_tests.Mh)(session,run),client2.list(`get_results_for_run/${run.
id}`,{},{inOrder:true,stopWhen:reachedKnown})]);const added=latest.filter(({id})=>id>newestId);if(added.some(result=>result.status_id)){const message=`The run R${run.id} was not pruned: a job is still\
 adding to it. Run finish after all shards and stages.`;problems.add({level:"warning",message});return false}const isSelectedNow=run.include_all&&!now.include_all;const present=now.include_all&&(0,api.
m)(now)===tests.length?tests:await(0,run_tests.kq)(session,now);const commented=new Set(added.map(result=>result.test_id));removed=removed.filter(({id})=>!commented.has(id));const ids=new Set(removed.
map(({id})=>id));const kept2=present.filter(({id})=>!ids.has(id)).map(test=>test.case_id);if(kept2.length===present.length)return removed.length>0;if(isSelectedNow&&!job.settings.prune)return false;await(0,
run_tests.Lt)(session,now,kept2);return true};if(await problems.unlessRefused(`The run R${run.id} was not pruned`,()=>client2.writeOnce(remove)))job.log.info(`TestRail: removed ${describePruning(run,removed)}`)}
function isStartRecord(result){return(0,comments.g)([result])[0]?.kind==="start"}function isOwnSkip(result){return Boolean(result.status_id&&(0,results_fingerprint.I5)(result.comment))&&(0,results_comment.
AI)(result).status==="skipped"&&!(0,parcels.i)(result)};const MAX_SILENCE_SECONDS=6*3600;async function conclude(session,gathered,{record:record2,recording},place){const{job,problems}=session;const isComplete=!record2.
problems.some(safeguard.UI)&&record2.tests.length>0;const isBusy=isUsedByAnotherBuild(gathered.stored,job.build);const mayChange=isComplete&&record2.isUploaded&&!isBusy;const ran=new Set(record2.tests.
flatMap(({test,link})=>test.status==="skipped"?[]:link?.cases??[]));if(job.settings.dryRun)return mayChange?plannedChanges(session,gathered,recording,ran):[];if(mayChange)await Promise.all(gathered.contents.
map(each=>prune(session,each,ran)));await(0,store.v)(session,record2,place);if(!job.settings.close||!isComplete||!(0,close_if_passed.D)(session,recording))return;if(mayChange){for(const{plan,runs}of gathered.
shared)await(0,open_runs.yV)(session,plan??runs[0])}else if(isBusy){const message="close: the run stays open, because another build is still adding to it. The finish of that build closes it.";problems.
add({level:"notice",message})}else{problems.notSent("close: the run stays open, so that the missing results can still be sent.")}}function plannedChanges(session,{contents,shared},recording,ran){const pruning=contents.
flatMap(each=>{const tests=testsToPrune(session,each,ran);return tests.length?`Remove ${describePruning(each.run,tests)}`:[]});const closes=session.job.settings.close&&(0,close_if_passed.D)(session,recording);
const closing=closes?shared.map(({holder})=>`Close the ${holder.kind}.`):[];return[...pruning,...new Set(closing)]}function isUsedByAnotherBuild(stored,build){const own=(0,records_name.b6)(build);const isOwn=name=>(0,
records_name.dI)(name)===(0,records_name.dI)(own);const hasOwnStart=stored.some(name=>isOwn(name)&&name.kind==="start");const others=(0,collections.$z)(stored.filter(name=>build.id&&name.commit===own.
commit&&!isOwn(name)),records_name.dI);return[...others.values()].some(names2=>names2.some(({kind})=>kind==="shard"||kind==="start"&&hasOwnStart)&&!names2.some(({kind})=>kind==="finish")&&names2.some(
({createdOn})=>createdOn>Date.now()/1e3-MAX_SILENCE_SECONDS))};async function gather(session,local){const{build}=session.job;const target=await(0,run_target.BI)(session);const shared=await withRecordsOfBuild(
target);const runs=shared.flatMap(each=>each.runs);const contents=await Promise.all(runs.map(run=>(0,run_contents.cI)(session,run)));const results=contents.flatMap(each=>each.results);const stored=[...shared.
flatMap(each=>each.attached),...(0,comments.g)(results)];const legacy=(0,parcels.K)(contents);const reports=stored.filter(({kind})=>kind==="job"||kind==="shard");const isOfBuild=buildFilter(build,[...reports,
...legacy.records.map(record2=>(0,records_name.b6)(record2.build))]);const problems=[];const loaded=await Promise.all(reports.filter(isOfBuild).map(name=>loadRecord(name,problems)));const targets=[target.
naming.plan,...[...runs,...shared.flatMap(each=>each.plan??[])].flatMap(({id,name})=>[String(id),name])];const isInRuns=({runIds})=>runIds.some(id=>runs.some(run=>run.id===id));const current=[...loaded.
flatMap(record2=>record2&&(!session.givenRun?.plan_id||isInRuns(record2))?record2:[]),...local.filter(record2=>isInRuns(record2)||targets.includes(record2.target))];const released=legacy.records.filter(
record2=>isOfBuild((0,records_name.b6)(record2.build))&&!isRepeated(record2,current));const records=withMarks([...released,...current],results);const builds=new Set([...stored,(0,records_name.b6)(build)].
map(({origin})=>(0,identity.So)(origin)));const isOfJob=result=>builds.has((0,identity.So)((0,results_fingerprint.Cy)(result)))||(0,parcels.i)(result);const isMadeForJobs=shared.some(each=>[each.plan,
...each.runs].some(naming.Lv));return{target,shared,contents,records,stored,byStatus:(0,run_contents.pu)(contents,isOfJob,build),expectsJobs:isMadeForJobs||legacy.records.length>0||stored.some(({kind})=>kind!==
"finish"),unfinished:problems.length?0:legacy.unfinished+resultsWithoutRecord(results,current,build),problems}}async function withRecordsOfBuild(target){const{session}=target;const list=async closed2=>Promise.
all((await listShared(target,closed2)).map(async each=>({...each,attached:await(0,records_list.Zg)(session,each.holder)})));const[open,closed]=await Promise.all([list(false),list(true)]);const inClosed=await Promise.
all(closed.map(async({attached,holder})=>attached.length?attached:(0,records_list.lR)(session,holder,Infinity)));const isOfBuild=buildFilter(session.job.build,[...open.flatMap(each=>each.attached),...inClosed.
flat()]);const found=[...open,...closed.filter((_,index)=>inClosed[index]?.some(isOfBuild))];return found.length?found:closed.slice(0,1)}function buildFilter(build,candidates){const idOf=id=>(0,records_name.
b6)({...build,id}).buildId;const{commit}=(0,records_name.b6)(build);const withoutCommit=(0,records_name.b6)({...build,commit:""}).commit;const ofCommit=name=>!build.commit||name.commit===commit||name.
commit===withoutCommit;const own=[build.id,...build.triggeredBy&&build.order?[String(build.order)]:[]].map(idOf);const newest=candidates.filter(ofCommit).sort((a,b)=>b.order-a.order)[0];if(!build.id)return name=>ofCommit(
name)&&name.buildId===newest?.buildId&&(Boolean(build.commit)||name.commit===newest.commit);const hasOwn=candidates.some(name=>ofCommit(name)&&own.includes(name.buildId));return name=>ofCommit(name)&&
(hasOwn?own.includes(name.buildId):name.buildId===idOf("")&&name.commit===commit)}async function loadRecord(name,problems){try{return await name.load()}catch(error){if(!(error instanceof lib_errors.yo))
throw error;const message=`The build record ${(0,records_name.nD)(name)} ${error.message}. Run finish again, or delete the file in TestRail and run its job again.`;problems.push({level:"error",kind:"m\
issing",message});return void 0}}function isRepeated({build},current){const keyOf=each=>JSON.stringify([each.job,each.matrix,each.environment,(0,identity.zG)(each),each.shard]);return current.some(other=>keyOf(
other.build)===keyOf(build)&&other.build.attempt>build.attempt)}function resultsWithoutRecord(results,records,build){const covered=new Map;for(const record2 of records){const origin=(0,identity.y3)(record2.
build);covered.set(origin,Math.max(covered.get(origin)??0,record2.isUploaded?record2.lastResultId:Infinity))}const builds=new Set([(0,identity.y3)(build),...covered.keys()].map(identity.So));return results.
filter(result=>{const origin=(0,results_fingerprint.Cy)(result);const isLater=builds.has((0,identity.So)(origin))&&result.id>(covered.get(origin)??0);return result.status_id&&isLater&&!(0,results_fingerprint.
Le)(result)}).length}function withMarks(records,results){const byFingerprint=new Map(results.map(result=>[(0,results_fingerprint.I5)(result.comment),result]));const marked=results.flatMap(result=>{const mark=result.
status_id!==api.xO.passed&&byFingerprint.get((0,results_fingerprint._e)(result));return mark?{result,known:(0,results_comment.AI)(mark).known}:[]});if(!marked.length)return records;const byTest=(0,collections.
$z)(marked,({result})=>result.test_id);const oldestFirst=records.toSorted((a,b)=>a.lastResultId-b.lastResultId);const recordOf=result=>oldestFirst.filter(each=>result.id<=each.lastResultId&&(each.isLegacy?
(0,parcels.i)(result):(0,results_fingerprint.Cy)(result)===(0,identity.y3)(each.build)))[0];return records.map(record2=>({...record2,tests:record2.tests.map(recorded=>{const{test,link}=recorded;const{
known}=byTest.get(link?.testId??0)?.find(({result})=>recordOf(result)?.lastResultId===record2.lastResultId)??{};if(!known||!(0,model_test.N6)(test)||!test.earlier)return recorded;return{...recorded,test:{
...test,earlier:{...test.earlier,ruled:{...test.earlier.ruled,known}}}}})}))};function removedResults(jobs,contents){const recorded=jobs.flatMap(({results=[]})=>results.filter(({isSkip})=>!isSkip));return contents.
flatMap(({run,tests})=>{const tested=new Set(tests.filter(test=>test.status_id!==api.xO.untested).map(test=>test.case_id));const removed=recorded.filter(({runId,caseId})=>runId===run.id&&!tested.has(caseId));
if(!removed.length)return[];const message=`The results of ${(0,words.p_)([...new Set(removed.map(({caseId})=>`C${caseId}`))])} are no longer in R${run.id}, because the run's cases were changed. Their \
tests were judged from the build records. Run their jobs again to add them.`;return{level:"warning",kind:"delivery",message}})}var read_history=__webpack_require__(22292);var records_local=__webpack_require__(
3150);var merge=__webpack_require__(36689);var exit_code=__webpack_require__(75468);var publish=__webpack_require__(66247);;async function finish(job){(0,testrail_off.g)(job.settings,"finish reads the\
 results from TestRail","Or merge the result files with from-artifacts.");await job.plugins?.start();const fromFile=await(0,baseline_file.o)(job);const local=await(0,records_local.o)(job);const reports=local.
records.filter(({command})=>command==="report");let combined;const{problems}=await(0,connect.fR)(job,async session=>{(0,map_priority.dB)(job.rules,session.priorities);const hasPassed=soFar=>Boolean(combined&&
(0,exit_code.gf)((0,judge.S4)({...combined,recording:{...soFar,history:soFar.history??fromFile}},job)));const gathered=await gather({...session,baselineFile:fromFile?.baseline,hasPassed},reports);combined=
fromTestRail(gathered,local.problems);await compareAndConclude(gathered,combined)},"Run the step again");const{recording,...results}=combined??fromDisk(reports,local.problems,job);const history=recording.
history??fromFile;return(0,publish.S)((0,judge.S4)({...results,recording:{...recording,history,problems}},job),job)}function fromTestRail(gathered,unreadable){const{target,shared,contents,byStatus}=gathered;
const{session}=target;const{job}=session;const jobs=(0,merge.x6)(gathered.records);const manual=byStatus.map(each=>({...each,job:jobs.length?model_history.i:void 0}));const{tests,links,labels}=mapRecorded(
jobs,job,recorded=>(0,run_contents._m)([...recorded,...manual],contents,session));const missing2=[...unreadable,...gathered.problems,...missingJobs(jobs,job.settings.expect??[]),...missingBuild(gathered,
jobs),...ofOwnCommand(tests,job)];const unsent=[...jobs.filter(({isUploaded})=>!isUploaded).map(notRecorded),...removedResults(jobs,contents)];const runs=contents.map(({run})=>(0,pages.Z)(session,"run\
s",run));const plan=shared.find(each=>each.plan)?.plan;const runTests=contents.flatMap(each=>each.tests);const isPartial=missing2.some(safeguard.UI)||unsent.length>0;const recording={testrail:{status:job.
settings.dryRun?"dry-run":!shared.length?"failed":isPartial?"partial":"uploaded",...!shared.length&&{reason:"there is no such run or plan"},url:session.client.base,runs,plan:plan?(0,pages.Z)(session,"\
plans",plan):null},priorities:session.priorities,links,jobs:labels,coverage:(0,case_facts._5)(runTests,session.priorities),problems:[]};return{tests,recording,problems:[...missing2,...unsent,...ambiguousReruns(
jobs)]}}function missingBuild({target,shared,expectsJobs,unfinished,problems},jobs){const{build}=target.session.job;const error=message=>[{level:"error",kind:"missing",message}];if(!shared.length&&!jobs.
length)return[noSuchRun(target)];if(unfinished){return error(`${(0,words.U9)(unfinished,"result comes","results come")} from a shard or stage that did not finish its upload. Run it again, and then fin\
ish.`)}if(jobs.length||problems.length||!expectsJobs)return[];const name=[build.id&&`build ${build.id}`,build.commit&&`commit ${(0,model_build.Fu)(build)}`].filter(Boolean).join(", ");return error(`No\
 shard or stage of this build${name&&` (${name})`} reported to the run. Results of other builds and of people do not replace them. Run them again, or set build-id and commit to judge another build.`)}
function ofOwnCommand(tests,{settings}){return(0,test_outcome.k)(settings.testOutcome,tests.map(({test,job=""})=>({...test,resultFile:job})))}function notRecorded({build}){const name=build.shard?`${(0,
identity.OP)(build)}, shard ${(0,model_build.$_)(build)}`:(0,identity.OP)(build);const message=`Not all results of "${name}" are in TestRail. Its tests were judged from its build record. Run that step\
 again to add them.`;return{level:"warning",kind:"delivery",message}}function fromDisk(records,unreadable,job){const{expect=[]}=job.settings;const jobs=(0,merge.x6)(records);const{tests,links,labels}=mapRecorded(
jobs,job);const message="finish could not read the run, so it cannot tell whether a shard or stage is missing. Run it again later. If all stages run in this job, list them in expect, and finish judges\
 them without TestRail.";const unknown=expect.length?missingJobs(jobs,expect):[{level:"error",kind:"missing",message}];const testrail={...(0,connect.kx)(job),reason:"the run could not be read"};const priorities=jobs.
findLast(record2=>record2.priorities?.length)?.priorities;return{tests,recording:{testrail,priorities,links,jobs:labels,problems:[]},problems:[...unreadable,...unknown,...ofOwnCommand(tests,job)]}}function mapRecorded(jobs,job,complete=tests=>tests){
const labelOf=(0,identity.OD)(jobs.map(({build})=>build));const recorded=complete(jobs.flatMap(({build,tests:tests2})=>{const label=labelOf(build);return tests2.map(each=>({...each,job:label}))}));const mapped=(0,
map_tests.o)(recorded.map(({test})=>test),{...job,rules:model_rules.Wd}).tests;const links=new Map;const tests=mapped.map((each,index)=>{const{link,job:label}=recorded[index]??{};const labeled={...each,
job:label};if(link)links.set(labeled,link);return labeled});const labels=[...jobs.map(({build})=>labelOf(build)),...recorded.flatMap(each=>each.job??[])];return{tests,links,labels:[...new Set(labels)]}}
async function compareAndConclude(gathered,{tests,recording,problems}){const{session,configIds}=gathered.target;const{job}=session;const[first]=gathered.shared;if(!first)return;const runs=gathered.contents.
map(({run})=>run);const suiteIds=[...new Set(runs.map(run=>run.suite_id))];const isClosed=(first.plan??first.runs[0])?.is_completed;const place={holder:first.holder,runs:first.runs,isClosed,attached:()=>Promise.
resolve(first.attached)};const{history,earlierBuilds}=await(0,read_history.L)(session,{command:"finish",tests,configIds,suiteIds,place});const baseline=history?.baseline??session.baselineFile;recording.
cases=await(0,case_facts.RZ)({session,catalogue:new catalogue.Q(session)},baseline,tests);recording.history=history;const record2=(0,new_record.M)("finish",job,{tests:(0,new_record.a)({tests,links:recording.
links},job.build),runIds:runs.map(({id})=>id),suiteIds,isUploaded:job.settings.dryRun?!problems.some(({kind})=>kind==="delivery"):recording.testrail.status==="uploaded",problems:problems.filter(safeguard.
UI),earlierBuilds});const changes=await conclude(session,gathered,{record:record2,recording},place);if(changes)recording.testrail.changes=changes};const DEFAULT_NAMES=model_rules.Wd.priorities;const MAX_WAIT_SECONDS=10;
async function readPriorities(job){const{settings}=job;if((0,testrail_off.i)(settings))return{names:DEFAULT_NAMES,problems:[]};let client2;try{client2=(0,job_client.connect)({...job,settings:{...settings,
timeout:Math.min(settings.timeout,MAX_WAIT_SECONDS)}});const priorities=await client2.list("get_priorities");const names2=priorities.toSorted((a,b)=>b.priority-a.priority).map(({name})=>name);return{names:names2,
problems:[]}}catch(error){const message=`The gates use the priorities Critical and High, because TestRail's priorities could not be read: ${(0,lib_errors.bD)(error).replace(/\.$/,"")}. Run doctor to c\
heck them.`;const problems=[{level:"warning",message}];(0,secrets.Ec)(problems,job.secrets);return{names:DEFAULT_NAMES,problems}}finally{await client2?.close()}};const JOB="test";const starter_files_STEP="\
tests";function rulesText({files,attachments:attachments2,schema,tests},{project,suite},priorities){const names2=priorities.map(name=>/^\p{L}+$/u.test(name)?scalar(name):JSON.stringify(name));const[highest,
second]=names2;const isStandard=priorities.join()===model_rules.Wd.priorities.join();return starter_files_text([...schema?[`# yaml-language-server: $schema=${schema}`,""]:[],"# The TestRail project an\
d suite, by name or id. Optional if there is only one.",project?`project: ${scalar(project)}`:"# project: Webshop",suite?`suite: ${scalar(suite)}`:"# suite: Master","","# The result files that the tes\
ts write.",...globs("files",files),"","# Screenshots to attach to failed tests, in addition to those listed in the result files.",...attachments2.length?globs("attachments",attachments2):["# attachmen\
ts: screenshots/**"],"","# A test is matched to its case by an id in its name (C123), by automation id or by title.","# What to do if no case matches: create, skip, bucket (one catch-all case) or fail\
.","unmapped: create","",...isStandard?[]:["# TestRail's priorities, highest first. They are used when TestRail cannot be read.",`priorities: [${names2.join(", ")}]`,""],"# Quality gates decide whethe\
r the build passes. A test has the priority of its case.",...newCaseLines(tests,priorities),"gates:",`  - { priority: ${highest}, maxFailures: 0, maxMissing: 0 } # none may fail, be skipped or disappe\
ar`,...second?[`  - { priority: ${second}, maxFailures: 2 }`]:[],"  - { minPassRate: 90 }","  - { maxFailures: 0, level: warn } # any other failure only warns","","# rules:",`#   'name ~ payment': { p\
riority: ${highest}, testSuiteSection: Checkout > Payment }`])}function newCaseLines(tests,priorities){const scale=priorities.map(name=>({name}));const tag=scale[0]&&(0,map_priority.gY)(scale[0],scale);
const docstring=`# pytest does not report markers. Write [Priority('${priorities[0]}')] in the test's docstring instead.`;return[`# A new case gets its priority from ${tag?`a tag such as ${tag}, or fr\
om `:""}a rule.`,...tests.some(({runner})=>runner==="pytest")?[docstring]:[]]}function workflowText({tests,defaultBranch:defaultBranch2,action}){const setUp=new Set(tests.flatMap(test=>test.setUp.map(
step=>setupLines(step).join("\n"))));const ids=tests.length>1?tests.map((_,index)=>`${starter_files_STEP}-${index+1}`):[starter_files_STEP];const steps=["- uses: actions/checkout@v5",...setUp,...tests.
length?tests.flatMap((test,index)=>testLines(test,ids[index])):UNKNOWN_RUNNER,...tests.length>1?tests.flatMap(guardLines):[],`- uses: ${action} # reads railgate.yml`,"  if: ${{ !cancelled() }}","  wit\
h:",...outcomeLines(ids),"    testrail-url: ${{ vars.TESTRAIL_URL }}","    testrail-user: ${{ secrets.TESTRAIL_USER }}","    testrail-api-key: ${{ secrets.TESTRAIL_API_KEY }}"];return starter_files_text(
["name: Tests","","on:","  push:","    branches:",`      - ${scalar(defaultBranch2)}`,"  pull_request:","","permissions:","  contents: read","  checks: write # the check and its annotations","  pull-r\
equests: write # the comment","","jobs:",`  ${JOB}:`,"    runs-on: ubuntu-latest","    steps:",steps.join("\n").replace(/^/gm,"      ")])}const GATES_DECIDE="  continue-on-error: true # the gates deci\
de; test-outcome reports a crash";const UNKNOWN_RUNNER=["- name: Tests",`  id: ${starter_files_STEP}`,'  run: echo "Put the command that runs the tests here" && exit 1',GATES_DECIDE];function setupLines(step){
if("run"in step)return[`- run: ${scalar(step.run)}`,...workingDirectory(step.folder)];const inputs=Object.entries(step.with??{}).map(([name,value])=>`    ${name}: ${scalar(value)}`);return[`- uses: ${step.
uses}`,...inputs.length?["  with:",...inputs]:[]]}function outcomeLines(ids){const outcomes=ids.map(id=>`\${{ steps.${id}.outcome }}`);return outcomes.length>1?["    test-outcome: |",...outcomes.map(outcome=>`\
      ${outcome}`)]:[`    test-outcome: ${outcomes.join("")}`]}function testLines({runner,command,folder,survivesFailures},id=starter_files_STEP){return[`- name: ${runner}`,`  id: ${id}`,`  run: ${scalar(
command)}`,...workingDirectory(folder),...survivesFailures?[]:[GATES_DECIDE]]}function guardLines({runner,results,survivesFailures}){if(survivesFailures||!results.includes("*"))return[];const condition=`\
hashFiles('${results.replaceAll("'","''")}') == ''`;return[`- name: ${runner} wrote no results`,`  if: ${scalar(condition)}`,"  run: exit 1"]}function workingDirectory(folder){return folder==="."?[]:[
`  working-directory: ${scalar(folder)}`]}function globs(key,[first="",...more]){return more.length?[`${key}:`,...[first,...more].map(glob=>`  - ${scalar(glob)}`)]:[`${key}: ${scalar(first)}`]}function scalar(value){
return(0,dist.stringify)(value,{lineWidth:0,singleQuote:true,blockQuote:false}).trimEnd()}function starter_files_text(lines){return`${lines.join("\n")}
`}var external_node_child_process_=__webpack_require__(31421);var read_file=__webpack_require__(69206);;const IGNORED_FOLDERS=["node_modules","vendor","venv","fixtures","__fixtures__","testdata","exam\
ples"];const MAX_DEPTH=2;class Folder{workspace;path;parent;files=new Set;constructor(workspace,path,parent){this.workspace=workspace;this.path=path;this.parent=parent}get depth(){return this.parent?this.
parent.depth+1:0}has(...names2){return names2.some(name=>this.files.has(name))}matching(pattern){return[...this.files].filter(file=>pattern.test(file))}text(name){try{return this.has(name)?(0,decode.g)(
(0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.workspace,this.path,name))):""}catch{return""}}nearestWith(...names2){return this.has(...names2)?this:this.parent?.nearestWith(...names2)}fromRoot(path){
return external_node_path_.posix.join(this.path,path)}}async function projectFolders(workspace){const root=new Folder(workspace,".");const below=new Map;for(const file of await(0,list_files.C)(workspace)){
const parts=file.split("/");if(parts.some(part=>IGNORED_FOLDERS.includes(part))||/^\..*\//.test(file))continue;root.files.add(file);let parent=root;for(let depth=1;depth<=MAX_DEPTH&&depth<parts.length;depth++){
const path=parts.slice(0,depth).join("/");const folder=below.get(path)??new Folder(workspace,path,parent);below.set(path,folder);folder.files.add(parts.slice(depth).join("/"));parent=folder}}return[root,
...below.values()]};const LIKELY=/result|report|junit|test|output/i;const MAX_FILES=2e3;const existing_results_MAX_BYTES=50*2**20;async function existingResults(workspace){const globs2=["**/*.{xml,trx\
,json,ndjson,tap}",...IGNORED_FOLDERS.map(name=>`!**/${name}/**`)];const files=(await(0,find_files.lY)(globs2,workspace)).map(path=>({path,name:(0,workspace_path.iZ)(workspace,path)}));const likelyFirst=files.
toSorted((a,b)=>Number(LIKELY.test(b.name))-Number(LIKELY.test(a.name)));const found=[];for(const{path,name}of likelyFirst.slice(0,MAX_FILES)){if(await isResultFile(path,workspace))found.push(name)}return found}
async function isResultFile(path,workspace){if("refused"in await(0,workspace_path.DE)(path,workspace)||(await(0,promises_.stat)(path)).size>existing_results_MAX_BYTES)return false;try{const file=await(0,
read_file.kk)(path,[]);return Boolean(file?.tests.length&&!file.saved)}catch(error){if(error instanceof lib_errors.yo)return false;throw error}}function globsFor(files){const globOf=file=>{const start2=external_node_path_.
posix.basename(file).startsWith("TEST-")?"TEST-":"";return external_node_path_.posix.join(external_node_path_.posix.dirname(file),`${start2}*${external_node_path_.posix.extname(file)}`)};return[...(0,
collections.$z)(files,globOf)].flatMap(([glob,group2])=>group2.length>1&&glob.includes("/")?glob:group2)};const NPM={lock:"package-lock.json",install:"npm ci",exec:"npx",test:"npm test --"};const PACKAGE_MANAGERS=[
NPM,{lock:"pnpm-lock.yaml",install:"corepack enable && pnpm install",exec:"pnpm exec",test:"pnpm test"},{lock:"yarn.lock",install:"corepack enable && yarn install",exec:"yarn",test:"yarn test"}];function manifestOf(folder){
try{return JSON.parse(folder.text("package.json"))??{}}catch{return{}}}function packageManager(folder){const home=folder.nearestWith(...PACKAGE_MANAGERS.map(({lock})=>lock));const manager=PACKAGE_MANAGERS.
find(({lock})=>home?.has(lock))??{...NPM,install:"npm install"};return{...manager,home:home??folder}}function dependency(folder,name){const{dependencies,devDependencies}=manifestOf(folder);return{...dependencies,
...devDependencies}[name]}function dependsOn(folder,name){return dependency(folder,name)!==void 0}function npx(folder,command){return`${packageManager(folder).exec} ${command}`}function nodeTool(folder,tool){
const script=String(manifestOf(folder).scripts?.test);const callsTool=` ${script} `.includes(` ${tool} `)&&!/[&|;]|--(reporter|watch)| -R /.test(script);return callsTool?packageManager(folder).test:npx(
folder,tool)}function node(folder){const{install,home}=packageManager(folder);const version=versionFile(folder,"node",".nvmrc")??{"node-version":"22"};return[{uses:"actions/setup-node@v5",with:version},
{run:install,folder:home.path}]}function python(folder,tool){const version=versionFile(folder,"python",".python-version")??{"python-version":"3.x"};return[{uses:"actions/setup-python@v6",with:version},
{run:pythonInstall(folder,tool),folder:folder.path}]}function pythonInstall(folder,tool){if(folder.has("uv.lock"))return"pip install uv && uv sync";if(folder.has("poetry.lock"))return"pip install poet\
ry && poetry install";const requirements=folder.matching(/^requirements([-_](dev|tests?))?\.txt$/).map(file=>`-r ${file}`);const isPackage=folder.has("setup.py")||/^\[project\]/m.test(folder.text("pyp\
roject.toml"));return["pip install",tool,...requirements,...isPackage?["-e ."]:[]].join(" ")}function pythonTool(folder,module){const manager=folder.has("uv.lock")?"uv run ":folder.has("poetry.lock")?
"poetry run ":"";return`${manager}python3 -m ${module}`}const JAVA={uses:"actions/setup-java@v5",with:{distribution:"temurin","java-version":"21"}};function ruby(folder){const version=folder.nearestWith(
".ruby-version")?{}:{"ruby-version":"3.4"};const place=folder.parent?{"working-directory":folder.path}:{};return[{uses:"ruby/setup-ruby@v1",with:{...version,...place,"bundler-cache":true}}]}function versionFile(folder,tool,name){
const home=folder.nearestWith(name);return home&&{[`${tool}-version-file`]:home.fromRoot(name)}};const PLAYWRIGHT_CONFIG=/^playwright\.config\.[cm]?[jt]s$/;const withFolderFor=(file,command)=>file.includes(
"/")?`mkdir -p ${external_node_path_.posix.dirname(file)} && ${command}`:command;const gradle=folder=>folder.has("gradlew")?"./gradlew":"gradle";const mentions=(folder,files,word)=>folder.matching(files).
some(file=>folder.text(file).toLowerCase().includes(word));const RUNNERS=[{name:"Playwright",isIn:folder=>dependsOn(folder,"@playwright/test")||folder.matching(PLAYWRIGHT_CONFIG).length>0,setUp:folder=>[
...node(folder),{run:npx(folder,"playwright install --with-deps"),folder:folder.path}],results:"reports/playwright.json",canWrite:/\.(json|xml)$/,command(folder,file){const reporter=file.endsWith(".xm\
l")?"junit":"json";const variable=`PLAYWRIGHT_${reporter.toUpperCase()}_OUTPUT_NAME=${file}`;return`${variable} ${nodeTool(folder,"playwright test")} --reporter=list,${reporter}`},attachments:"test-re\
sults/**/*.png",hint:folder=>mentions(folder,PLAYWRIGHT_CONFIG,"screenshot")?void 0:"For screenshots, set use: { screenshot: 'only-on-failure' } in Playwright's configuration."},{name:"Cypress",isIn:folder=>dependsOn(
folder,"cypress")||folder.matching(/^cypress\.config\.[cm]?[jt]s$/).length>0,setUp:node,results:"reports/cypress-*.xml",command:folder=>`${nodeTool(folder,"cypress run")} --reporter junit --reporter-o\
ptions 'mochaFile=reports/cypress-[hash].xml'`,attachments:"cypress/screenshots/**"},{name:"Jest",isIn:folder=>dependsOn(folder,"jest")||folder.matching(/^jest\.config\.\w+$/).length>0,setUp:node,results:"\
reports/jest.json",canWrite:/\.json$/,command:(folder,file)=>withFolderFor(file,`${nodeTool(folder,"jest")} --json --outputFile=${file} --testLocationInResults`)},{name:"Vitest",isIn:folder=>dependsOn(
folder,"vitest")||folder.matching(/^vitest\.config\.\w+$/).length>0,setUp:node,results:"reports/vitest.xml",canWrite:/\.xml$/,command:(folder,file)=>`${nodeTool(folder,"vitest")} --run --reporter=defa\
ult --reporter=junit --outputFile.junit=${file}`},{name:"Mocha",isIn:folder=>dependsOn(folder,"mocha")&&!dependsOn(folder,"cypress"),setUp:node,results:"reports/mocha.json",canWrite:/\.json$/,command:(folder,file)=>`${nodeTool(
folder,"mocha")} --reporter json --reporter-option output=${file}`},{name:"Cucumber",isIn:folder=>dependsOn(folder,"@cucumber/cucumber"),setUp:node,results:"reports/cucumber.ndjson",command:(folder,file)=>withFolderFor(
file,`${nodeTool(folder,"cucumber-js")} --format message:${file}`)},{name:"pytest",isIn:folder=>folder.has("pytest.ini","conftest.py")||mentions(folder,/^(pyproject\.toml|setup\.cfg|tox\.ini|requirements[\w-]*\.txt)$/,
"pytest")||folder.matching(/^(tests?\/(.*\/)?)?(test_[^/]*|[^/]*_test)\.py$/).length>0,setUp:folder=>python(folder,"pytest"),results:"reports/pytest.xml",canWrite:/\.xml$/,command:(folder,file)=>`${pythonTool(
folder,"pytest")} --junitxml=${file}`},{name:"Robot Framework",isIn:folder=>folder.matching(/\.robot$/).length>0,setUp:folder=>python(folder,"robotframework"),results:"reports/robot/output.xml",canWrite:/(^|\/)output\.xml$/,
command:(folder,file)=>`${pythonTool(folder,"robot")} --nostatusrc --outputdir ${external_node_path_.posix.dirname(file)} ${folder.matching(/^tests\/.*\.robot$/).length?"tests":"."}`,survivesFailures:true},
{name:"Maven",isIn:folder=>folder.has("pom.xml"),setUp:()=>[JAVA],results:"**/target/*-reports/TEST-*.xml",command(folder){const phase=folder.text("pom.xml").includes("failsafe")?"verify":"test";return`${folder.
has("mvnw")?"./mvnw":"mvn"} --batch-mode ${phase} -Dmaven.test.failure.ignore=true`},survivesFailures:true},{name:"Gradle",isIn:folder=>folder.matching(/^(build|settings)\.gradle(\.kts)?$/).length>0,setUp:folder=>[
JAVA,{run:`${gradle(folder)} testClasses`,folder:folder.path}],results:"**/build/test-results/**/TEST-*.xml",command:folder=>`${gradle(folder)} test --continue`},{name:".NET",isIn:folder=>folder.matching(
/^[^/]*\.slnx?$/).length>0||mentions(folder,/^[^/]*\.(cs|fs|vb)proj$/,"test"),setUp:folder=>[{uses:"actions/setup-dotnet@v5",with:{"dotnet-version":"10.x"}},{run:"dotnet build",folder:folder.path}],results:"\
**/TestResults/*.trx",command:()=>"dotnet test --logger trx"},{name:"Go",isIn:folder=>folder.has("go.mod"),setUp:folder=>[{uses:"actions/setup-go@v6",with:{"go-version-file":folder.fromRoot("go.mod")}}],
results:"reports/go.json",canWrite:/\.json$/,command:(_,file)=>withFolderFor(file,`go test -json ./... > ${file}`)},{name:"RSpec",isIn:folder=>folder.has(".rspec")||mentions(folder,/^Gemfile$/,"rspec"),
setUp:ruby,results:"reports/rspec.json",canWrite:/\.json$/,command:(_,file)=>`bundle exec rspec --format progress --format json --out ${file}`},{name:"PHPUnit",isIn:folder=>folder.has("phpunit.xml","p\
hpunit.xml.dist")||mentions(folder,/^composer\.json$/,"phpunit"),setUp:folder=>[{run:"composer install --no-interaction",folder:folder.path}],results:"reports/phpunit.xml",canWrite:/\.xml$/,command:(_,file)=>`\
vendor/bin/phpunit --log-junit ${file}`}];;const SCHEMA="node_modules/railgate/railgate.schema.json";const ON_GITHUB=/^(?:github:|.*[/@]github\.com[/:])?([\w-]+\/railgate)(?:\.git)?(?:#([\w./-]+)$|#|$)/i;
const SAFE_IN_A_SHELL=/^\w[\w./-]*$/;async function survey(workspace){const[folders,existing]=await Promise.all([projectFolders(workspace),existingResults(workspace)]);const found=keepingResultFile(findRunners(
folders),existing);const files=found.length?found.map(({folder,results})=>folder.fromRoot(results)):globsFor(existing);const matched=new Set((await(0,find_files.lY)(files,workspace)).map(path=>(0,workspace_path.
iZ)(workspace,path)));const attachments2=found.flatMap(({runner,folder})=>runner.attachments?folder.fromRoot(runner.attachments):[]);if((0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace,
"screenshots")))attachments2.push("screenshots/**");return{tests:found.map(({runner,folder,results})=>({runner:runner.name,folder:folder.path,setUp:runner.setUp(folder),command:runner.command(folder,results),
results:folder.fromRoot(results),survivesFailures:runner.survivesFailures??false})),files:files.length?files:["reports/**/*.xml"],attachments:attachments2,existing,unmatched:existing.filter(file=>!matched.
has(file)),hints:found.flatMap(({runner,folder})=>runner.hint?.(folder)??[]),defaultBranch:await defaultBranch(workspace),action:actionOf(folders),schema:(0,external_node_fs_.existsSync)((0,external_node_path_.
join)(workspace,SCHEMA))?SCHEMA:void 0}}function findRunners(folders){return RUNNERS.flatMap(runner=>{const matches=folders.filter(folder=>runner.isIn(folder)).sort((a,b)=>a.depth-b.depth);return matches.
filter(({depth})=>depth===matches[0]?.depth).map(folder=>({runner,folder,results:runner.results}))})}function keepingResultFile(found,existing){const[only]=found;const[file]=existing;if(!only||!file||
found.length>1||existing.length>1)return found;const results=external_node_path_.posix.relative(`/${only.folder.path}`,`/${file}`);return only.runner.canWrite?.test(results)&&SAFE_IN_A_SHELL.test(results)?
[{...only,results}]:found}function actionOf(folders){for(const folder of folders){const[,repository,ref="v1"]=ON_GITHUB.exec(dependency(folder,"railgate")??"")??[];if(repository)return`${repository}@${ref}`}
return OWNERLESS_ACTION}async function defaultBranch(cwd){const git=(...args)=>new Promise(done=>(0,external_node_child_process_.execFile)("git",args,{cwd},(error,output)=>done(error?"":output.trim())));
const remote=await git("symbolic-ref","--short","refs/remotes/origin/HEAD");const usual=await git("for-each-ref","--count=1","--format=%(refname:short)","refs/heads/main","refs/heads/master");return remote.
replace(/^origin\//,"")||usual||await git("symbolic-ref","--short","HEAD")||"main"};const RULES="railgate.yml";const WORKFLOW=".github/workflows/railgate.yml";async function init(job){const{workspace,
settings,rules}=job;const surveyed=await survey(workspace);const found={...surveyed,...settings.files?.length&&{files:settings.files,unmatched:[]},...settings.attachments?.length&&{attachments:settings.
attachments}};const[inUse2]=await railgateSteps(workspace);const{names:names2,problems}=rules.file?{names:[],problems:[]}:await readPriorities(job);const rulesFile=rules.file?kept(rules.file):await create(
RULES,rulesText(found,settings,names2),job);const workflow=inUse2?kept(inUse2.file):await create(WORKFLOW,workflowText(found),job);const files=[rulesFile,workflow];const step=workflow.action==="kept"?
inUse2:{file:WORKFLOW,job:JOB,uses:found.action};const runners=found.tests.map(({runner,folder,command})=>({name:runner,folder,command}));return{text:[...findings(found),"",...files.map(fileLine),"",...nextSteps(
found,step,job)].join("\n"),data:{runners,resultFiles:found.existing,globs:found.files,files},problems}}function kept(path){return{path,action:"kept"}}async function create(path,text,{workspace,settings}){
const target=(0,external_node_path_.join)(workspace,path);if((0,external_node_fs_.existsSync)(target))return kept(path);if(settings.dryRun)return{path,action:"planned",text};try{await(0,promises_.mkdir)(
(0,external_node_path_.dirname)(target),{recursive:true});await(0,promises_.writeFile)(target,text,{flag:"wx"});return{path,action:"written"}}catch(error){throw new lib_errors.yo(`${path}: the file ca\
nnot be written (${(0,lib_errors.bD)(error)}). Make sure that the path is writable, and run init again.`)}}function findings({tests,existing,unmatched}){const runners=tests.map(({runner,folder})=>folder===
"."?runner:`${runner} in ${folder}/`);const lines=[runners.length?`Found ${(0,words.p_)(runners)}.`:"No supported test runner was found."];if(existing.length)lines.push(`Found ${(0,words.U9)(existing.
length,"result file")}: ${(0,words.p_)(existing,"and",3)}.`);if(unmatched.length){lines.push(`"files" matches the output of the test command below, so it does not include ${(0,words.p_)(unmatched,"and",
3)}.`)}return lines}function fileLine({path,action,text=""}){if(action==="planned")return`Would write ${path}:

${text.replace(/^(?=.)/gm,"  ")}`;return action==="kept"?`Kept ${path}, which already exists.`:`Wrote ${path}.`}function nextSteps({tests,files,hints},step,job){const{cwd,workspace,rules,settings}=job;
const shellCommand=({folder,command})=>folder==="."?command:`(cd ${JSON.stringify(folder)} && ${command})`;const lacksFiles=rules.file&&!rules.settings.files;const results=files.filter(glob=>!glob.startsWith(
"!"));const steps=[...lacksFiles?[[`Add the result files to ${rules.file}:`,`files: ${JSON.stringify(files)}`]]:[],tests.length?["Run the tests:",...tests.map(shellCommand)]:[`Put your test command in\
to the workflow, and run it. It must write ${(0,words.p_)(files)}.`],["Export TESTRAIL_URL, TESTRAIL_USER and TESTRAIL_API_KEY. To get values for a local sandbox, run this in another terminal:",commandLine(
"sandbox",job)],["Check the setup, see what would change in TestRail, and record the results:",...["doctor","report --dry-run","report"].map(words2=>commandLine(words2,job))],["Store the three values \
for your TestRail instance in GitHub:","gh variable set TESTRAIL_URL","gh secret set TESTRAIL_USER","gh secret set TESTRAIL_API_KEY"],...finalSteps(step).map(sentence=>[sentence])];return[cwd===workspace?
"Next:":`Next, in ${workspace}:`,...steps.flatMap(([task,...commands],index)=>[`  ${index+1}. ${task}`,...commands.map(line=>`       ${line}`)]),"",`Add ${(0,words.p_)([...results,`${settings.output}/`])}\
 to .gitignore.`,`Outside this workflow, add --test-outcome with the test command's exit code to "report". Without it, a crashed test runner can pass.`,...new Set(hints)]}function finalSteps(step){if(!step)
return[`${WORKFLOW} does not use the action. Rename it, and run init again.`];const owner=ownerRemedy(step);return[...owner?[owner]:[],`Commit the files and open a pull request. To block merging, requ\
ire the job "${step.job}" in the branch protection rules.`]}var insights=__webpack_require__(71295);;const anyCase=word=>word.replace(/[a-z]/g,letter=>`[${letter.toUpperCase()}${letter}]`);const PREFIXES=[
anyCase("c"),`${anyCase("(?:tc|testcase)")}[-_]`,`(?<![A-Za-z0-9](?<!${anyCase("test")})[-_/])${anyCase("id")}-`,`${anyCase("testrail[-_]?(?:case[-_]?)?id")} ?[=:] ?[Cc]?`].join("|");const BRACKET=String.
raw`(?:(?<![^\s\]])\[(?=[0-9]{2,}\])|[\[-]\[(?=[0-9]{4,}\]))`;function grepPattern(caseIds,{idPatterns}){if(!caseIds.length)throw new Error("a pattern needs at least one case id");const numbers=`0*(?:${caseIds.
toSorted((a,b)=>a-b).join("|")})`;if(idPatterns)return`(?<![0-9])${numbers}(?![0-9])`;const word=String.raw`(?:(?<![A-Za-z0-9#])(?:${PREFIXES})|${BRACKET})${numbers}(?![A-Za-z0-9]|\.[0-9])`;return caseIds.
some(id=>id>=100)?`(?:${word}|(?<![A-Za-z0-9])[Tt]estC(?=[0-9]{3})${numbers}(?![a-z0-9]))`:word}var policy=__webpack_require__(38152);;const EVERY_TEST={cases:"all",grep:".*"};const NO_TEST="(?!)";async function select_select(job){
const facts=await(0,policy.T)(job,{inTestRail:true});const cases=[];const skipped2=[];for(const[id,{title,refs}]of facts.scope?.cases??[]){const tags=refs.split(",").flatMap(reference=>reference.trim()||
[]);const{run,reason}=await(0,policy.L)({name:title,cases:[id],tags},facts,job);if(run)cases.push(id);else skipped2.push({case:id,title,reason})}const{scope}=facts;const outputs=scope?{cases:cases.map(
id=>`C${id}`).join(","),grep:cases.length?grepPattern(cases,job.rules):NO_TEST}:EVERY_TEST;job.log.info(scope?`${cases.length} of ${(0,words.U9)(scope.cases.size,"case")} in ${scope.name} should run.`:
"Every test should run.");return{text:job.settings.grep?outputs.grep:outputs.cases.replaceAll(",","\n"),data:{cases:scope?cases:null,grep:outputs.grep,skipped:skipped2},outputs,problems:[...facts.problems,
...job.plugins?.takeProblems()??[]]}}var choose_cases=__webpack_require__(81317);var start_run=__webpack_require__(83319);;async function start(job){const{settings}=job;if(settings.grep)(0,testrail_off.
g)(settings,"grep: the cases are selected in TestRail");const off=(0,testrail_off.i)(settings);if(off)return{text:`TestRail is off: ${off}.`,data:{run:null,plan:null},problems:[]};if(!settings.dryRun)
await appendToDotenv("",job);const{value,problems}=await(0,connect.fR)(job,start_run.A,"Run the step again");const{runs=[],plan=null,caseIds}=value??{};const[run=null]=runs;if(plan)await exportId("TES\
TRAIL_PLAN_ID",plan.id,job);else if(run)await exportId("TESTRAIL_RUN_ID",run.id,job);const grep=caseIds&&grepPattern(caseIds,job.rules);const lines=Object.entries({plan:plan?[plan]:[],run:runs}).flatMap(
([noun,pages2])=>pages2.map(({id,name,url})=>id?`TestRail ${noun} R${id} "${name}": ${url}`:`Would create the ${noun} "${name}".`));if(caseIds)lines.push(`Selected ${(0,words.U9)(caseIds.length,"case")}\
.`);const summary=lines.join("\n")||"No run was created.";if(settings.grep)job.log.info(summary);return{text:settings.grep?grep??"":summary,data:{run,plan,...runs.length>1&&{runs},cases:caseIds,grep},
outputs:{"run-id":run?.id,"run-url":run?.url,"plan-id":plan?.id,"plan-url":plan?.url,...caseIds&&{cases:caseIds.map(id=>`C${id}`).join(","),grep}},problems:!value&&(settings.grep||(0,choose_cases.t)(settings))?
(0,connect._r)(problems):problems}}async function exportId(name,id,job){if(!id)return;job.runner?.exportVariable(name,String(id));await appendToDotenv(`${name}=${id}
`,job)}async function appendToDotenv(text,{settings,cwd}){if(!settings.dotenv)return;const path=(0,external_node_path_.resolve)(cwd,settings.dotenv);try{await(0,promises_.mkdir)((0,external_node_path_.
dirname)(path),{recursive:true});await(0,promises_.appendFile)(path,text)}catch(error){throw new lib_errors.yo(`dotenv: ${settings.dotenv} cannot be written (${(0,lib_errors.bD)(error)}). Specify a di\
fferent file.`)}};}),38152:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{L:function(){return decide},T:function(){return lookUp}});
var testrail_off=__webpack_require__(75691);var words=__webpack_require__(77598);var client=__webpack_require__(46749);var connect=__webpack_require__(85142);var skip_notes=__webpack_require__(26478);
var json=__webpack_require__(18453);var issue_text=__webpack_require__(86015);var case_ids=__webpack_require__(27853);;const VERBATIM=/\{(noformat|code)(?::[^}]*)?\}[^]*?\{\1\}/g;const CASE_LINK=/\/cases\/view\/(\d+)/g;
const ISSUE_KEY=/(?<![A-Za-z\d])(?=([A-Z][A-Z\d_]{1,30}-\d+)(?![A-Za-z\d]))/g;class OpenDefects{job;static FIELDS=["summary","description","labels"];keys=new Set;byCase=new Map;byLabel=new Map;bySummary=new Map;constructor(oldestFirst,job){
this.job=job;for(const issue of oldestFirst.toReversed()){const{key,fields:{summary="",labels=[]}={}}=issue;this.keys.add(key);for(const id of this.casesNamedBy(issue))this.byCase.set(id,key);for(const label of(0,
issue_text.D5)(labels))this.byLabel.set(label,key);if(labels.includes(issue_text.d_))this.bySummary.set(summary,key)}}find({name,tags,cases},scope){const named=Array.from([name,...tags].join(" ").matchAll(
ISSUE_KEY),([,key=""])=>key);const labels=cases.flatMap(id=>[(0,issue_text.PZ)(id),...this.testLabels(scope?.cases.get(id)?.automationId)]);return[named.find(key=>this.keys.has(key)),...cases.map(id=>this.
byCase.get(id)),...labels.map(label=>this.byLabel.get(label)),cases.length?void 0:this.bySummary.get((0,issue_text.ms)({name,classname:""}))].find(Boolean)}testLabels(automationId){return automationId?
(0,issue_text.t3)(automationId,this.job.build):[]}casesNamedBy({fields:{summary="",description,labels=[]}={}}){if(labels.some(issue_text.rF))return[];const prose=labels.includes(issue_text.d_)?"":(0,json.
Qq)(description).replace(VERBATIM," ");const texts=[summary,prose,...labels.filter(label=>!label.startsWith(issue_text.d_))];return texts.flatMap(each=>[...(0,case_ids.aU)(each,this.job.rules.idPatterns??
case_ids.ne).filter(({start,end})=>/\p{L}/u.test(each.slice(start,end))).map(({id})=>id),...Array.from(each.matchAll(CASE_LINK),([,id])=>Number(id))])}}var errors=__webpack_require__(97268);var api=__webpack_require__(
13856);var automation_id=__webpack_require__(34517);var configurations=__webpack_require__(21636);var runs_naming=__webpack_require__(97239);var runs_plan=__webpack_require__(18244);var run_target=__webpack_require__(
28398);var run_tests=__webpack_require__(98366);;async function readScope(session){const{id,name,runs}=await runsInScope(session);const cases=new Map;for(const test of(await Promise.all(runs.map(run=>(0,
run_tests.kq)(session,run)))).flat()){const passed=test.status_id===api.xO.passed&&cases.get(test.case_id)?.passed!==false;cases.set(test.case_id,{title:test.title,refs:test.refs??"",automationId:(0,automation_id.
oy)(test),passed})}return{id,name,cases}}async function runsInScope(session){const{givenRun,givenPlan,job}=session;const naming=(0,runs_naming.aI)(job,false);const mayBeRun=!givenPlan&&!job.settings.plan;
const[run]=givenRun?[givenRun]:mayBeRun?await(0,run_target.SB)(session,"runs",{name:naming.run}):[];if(run)return{id:run.id,name:`the run R${run.id}`,runs:[run]};const[plan]=givenPlan?[givenPlan]:await(0,
run_target.SB)(session,"plans",{name:naming.plan});if(!plan){throw new errors.yo(`TestRail has no open run or plan "${naming.plan}". Run "start" first, or set run-id or plan-id.`)}const wanted=await(0,
configurations.xW)(session);const runs=(0,runs_plan.ky)(await(0,runs_plan.U7)(session,plan.id));const matching=runs.filter(({config_ids})=>!config_ids?.length||wanted.every(id=>config_ids.includes(id)));
return{id:plan.id,name:`the plan R${plan.id}`,runs:matching.length?matching:runs}};const TIMEOUT_SECONDS=5;async function lookUp(job,{inTestRail}){const scope=inTestRail?await lookUpScope(job):void 0;
const defects=await lookUpDefects(job);return{...scope,...defects,problems:[...scope?.problems??[],...defects.problems]}}async function lookUpScope(job){const off=(0,testrail_off.i)(job.settings);if(off)
return{problems:[{level:"notice",message:`TestRail is off: ${off}.`}]};const settings={...job.settings,timeout:Math.min(job.settings.timeout,TIMEOUT_SECONDS)};const{value,problems}=await(0,connect.fR)(
{...job,settings},readScope);return{scope:value,problems}}async function lookUpDefects(job){const{jiraUrl,jiraToken,jiraProject,jiraIssueType}=job.settings;if(!jiraUrl||!jiraToken)return{problems:[]};
const jira=new client.R(job,2*TIMEOUT_SECONDS);try{const open=await jira.openIssues({project:jiraProject,issuetype:jiraIssueType},OpenDefects.FIELDS);return{openDefects:new OpenDefects(open,job),problems:[]}}catch(error){
const message=`Could not read Jira's open defects: ${jira.describeError(error)}.`;return{problems:[{level:"warning",kind:"delivery",message}]}}}async function decide(test,facts,job){const reason=caseSkipReason(
test,facts,job)??defectSkipReason(test,facts);if(reason)return{run:false,reason};const lookupProblems=facts.problems.map(({message})=>message).join(" ");return await job.plugins?.reasonToSkip(test)??{
run:true,reason:lookupProblems||"There is no reason to skip this test."}}function caseSkipReason({cases},{scope},job){if(!scope||!cases.length)return void 0;const named=ids=>(0,words.p_)(ids.map(id=>`\
C${id}`));const inScope=cases.filter(id=>scope.cases.has(id));if(!inScope.length)return`${named(cases)} ${cases.length>1?"are":"is"} not in ${scope.name}.`;if(!inScope.every(id=>scope.cases.get(id)?.passed))
return void 0;(0,skip_notes.s1)(job,scope.id,inScope);return(0,skip_notes.XD)(named(inScope),scope.name)}function defectSkipReason(test,{openDefects,scope}){const open=openDefects?.find(test,scope);return open&&
`The defect ${open} is still open.`}}),80678:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{serveDemo:function(){return serveDemo},serveSandbox:function(){return serveSandbox}});var external_node_events_=__webpack_require__(78474);var external_node_path_=__webpack_require__(76760);var promises_=__webpack_require__(
51455);var job_package=__webpack_require__(14775);var collections=__webpack_require__(34114);var external_node_http_=__webpack_require__(37067);;function parseAddress(text){const[path="",...params]=text.
split("&");const[method="",...args]=path.split("/");return{method,args,params:new URLSearchParams(params.join("&"))}}function pageUrl(site,page,id2){return`${site.url}/index.php?/${page}/${id2}`}const CURRENT_USER=1;
const QA_USER=2;function now(){return Math.floor(Date.now()/1e3)}function created({inBrowser}){return{created_by:inBrowser?QA_USER:CURRENT_USER,created_on:now()}}function updated(site){return{updated_by:created(
site).created_by,updated_on:now()}};const fieldTypes={string:1,integer:2,text:3,url:4,checkbox:5,dropdown:6,user:7,date:8,milestone:9,steps:10,stepResults:11,multiSelect:12,scenarios:13,scenarioResults:14};
const templateNames={text:"Test Case (Text)",steps:"Test Case (Steps)",exploratory:"Exploratory Session"};const UNTESTED=3;const priorities=[{id:3,name:"Low"},{id:1,name:"Medium",is_default:true},{id:7,
name:"High"},{id:2,name:"Critical"}];const caseTypes=["Acceptance","Accessibility","Automated","Compatibility","Destructive","Functional","Other","Performance","Regression","Security","Smoke & Sanity",
"Usability","Non-Functional"];const statuses=[{name:"passed",label:"Passed",colour:3046706},{name:"blocked",label:"Blocked",colour:4671303},{name:"untested",label:"Untested",colour:7566195},{name:"ret\
est",label:"Retest",colour:10118912},{name:"failed",label:"Failed",colour:12986408},{name:"deferred",label:"Deferred"}];const caseFields=[{name:"preconds",label:"Preconditions",type:"text",templates:[
"text","steps"]},{name:"steps",label:"Steps",type:"text",templates:["text"]},{name:"expected",label:"Expected Result",type:"text",templates:["text"]},{name:"steps_separated",label:"Steps (Separated)",
type:"steps",templates:["steps"]},{name:"automation_type",label:"Automation Type",type:"dropdown",items:["None","Automated","Manual"]}];const resultFields=[{name:"step_results",label:"Steps",type:"ste\
pResults",templates:["steps"]},{name:"browser",label:"Browser"}];function instanceFrom(settings){const{automationIdField,templateIds,defaultTemplate,firstCaseTypeId}=settings;const statusesByName=new Map(
[...statuses,...settings.statuses].map(seed2=>[seed2.name,seed2]));const tester={is_admin:false,role_id:3,role:"Tester"};const role=settings.role==="administrator"?{is_admin:true,role_id:1,role:"Lead"}:
tester;const automationId=automationIdField==="none"?[]:[{name:automationIdField,label:"Automation ID"}];return{priorities:prioritiesFrom(settings.priorities??priorities),caseTypes:caseTypes.map((name,index)=>({
id:firstCaseTypeId+index,name,is_default:name==="Other"})),templates:Object.keys(templateNames).map(template=>({id:templateIds[template],name:templateNames[template],is_default:template===defaultTemplate})),
statuses:[...statusesByName.values()].map(statusFrom),users:[{id:CURRENT_USER,name:"CI",email:settings.user,is_active:true,...role},{id:QA_USER,name:"QA",email:"qa@example.com",is_active:true,...tester},
...settings.deactivatedUsers.map((email,index)=>{return{id:QA_USER+1+index,name:email.replace(/@.*/,""),email,is_active:false,...tester}})],caseFields:fieldsFrom([...caseFields,...automationId,...settings.
caseFields],settings),resultFields:fieldsFrom([...resultFields,...settings.resultFields],settings)}}function prioritiesFrom(seeds){const defaultSeed=seeds.find(seed2=>seed2.is_default)??seeds[0];return seeds.
map((seed2,index)=>({id:seed2.id??index+1,name:seed2.name,short_name:seed2.short_name??seed2.name,priority:seed2.priority??index+1,is_default:seed2===defaultSeed}))}function statusFrom({id:id2,name,label:label2=name,
colour=7291585},index){return{id:id2??index+1,name,label:label2,color_dark:colour,color_medium:colour|4210752,color_bright:colour|12632256,is_system:index<5,is_untested:name==="untested",is_final:name!==
"untested"&&name!=="retest"}}function fieldsFrom(seeds,{templateIds}){const byName=new Map(seeds.map(seed2=>[seed2.name.replace(/^custom_/,""),seed2]));return[...byName].map(([name,seed2],index)=>({...seed2,
id:index+1,name,key:`custom_${name}`,type:seed2.type??"string",templateIds:seed2.templates?.map(template=>templateIds[template]),options:seed2.items&&new Map(seed2.items.map((item,at)=>[seed2.itemIds?.[at]??
at+1,item]))}))};class ApiError extends Error{status;headers;constructor(status,message,headers={}){super(message);this.status=status;this.headers=headers}}function badField(name,problem){return new ApiError(
400,`Field :${name} ${problem}.`)};const PAGE_SIZE=250;function listed(call,list2){const{key,render:render2=row=>row}=list2;const query=[[call.method,...call.args].join("/")];for(const[param,value]of call.
params){if(param!=="limit"&&param!=="offset")query.push(`${param}=${encodeURIComponent(value)}`)}const address=query.join("&");const rows2=call.listings.get(address)??filtered(call,list2);call.listings.
set(address,rows2);if(!call.settings.paging)return rows2.map(render2);const limit=nonNegativeInteger(call.params.get("limit")??`${PAGE_SIZE}`,"limit");const offset=nonNegativeInteger(call.params.get("\
offset")??"0","offset");if(limit<1||limit>PAGE_SIZE)throw badField("limit",`is out of range (1 to ${PAGE_SIZE})`);const link=start=>`/api/v2/${address}&limit=${limit}&offset=${start}`;const page=rows2.
slice(offset,offset+limit);const _links={next:offset+limit<rows2.length?link(offset+limit):null,prev:offset>0?link(Math.max(0,offset-limit)):null};return{offset,limit,size:page.length,_links,[key]:page.
map(render2)}}function filtered({params},{rows:rows2,filters:filters2={}}){const tests2=Object.entries(filters2).flatMap(([param,filter])=>{const value=params.get(param);return value===null?[]:[filter(
value,param)]});return rows2().filter(row=>tests2.every(test=>test(row)))}function nonNegativeInteger(value,param){if(!/^\d+$/.test(value))throw badField(param,"is not a valid natural number");return Number(
value)}function oneOf(pick){return(value,param)=>{const wanted=new Set(value.split(",").map(part=>nonNegativeInteger(part,param)));return row=>wanted.has(pick(row))}}function containing(pick){return value=>row=>(pick(
row)??"").toLowerCase().includes(value.toLowerCase())}function booleanFilter(pick){return(value,param)=>{if(value!=="0"&&value!=="1")throw badField(param,"is not a valid boolean (0 or 1)");return row=>pick(
row)===(value==="1")}}function period(event,pick){const beyond=direction=>(value,param)=>{const bound=nonNegativeInteger(value,param);return row=>Math.sign(pick(row)-bound)===direction};return{[`${event}\
_after`]:beyond(1),[`${event}_before`]:beyond(-1)}};const administration={get_case_fields:call=>call.instance.caseFields.map(field=>renderField(call,field)),get_result_fields:call=>call.instance.resultFields.
map(field=>renderField(call,field)),get_case_types:({instance})=>instance.caseTypes,get_priorities:({instance})=>instance.priorities,get_statuses:({instance})=>instance.statuses,get_templates({instance,
store,args}){store.projects.need(args[0]);return instance.templates},get_users(call){const projectId=call.args[0]??call.params.get("project_id");if(projectId)call.store.projects.need(projectId);return listed(
call,{key:"users",rows:()=>call.instance.users})},get_user:call=>userWith(call,"id",call.args[0]),get_user_by_email:call=>userWith(call,"email",call.params.get("email")),get_current_user:call=>userWith(
call,"id",`${CURRENT_USER}`)};function userWith({instance},key,value){const user=instance.users.find(user2=>`${user2[key]}`.toLowerCase()===value?.toLowerCase());if(!user)throw badField(key,"is not a \
valid user");return user}function renderField({settings},field){const{id:id2,name,key,type,label:label2=name,required=false,projectIds,templateIds}=field;const items=field.options&&[...field.options].
map(([id3,item])=>`${id3}, ${item}`);const options={is_required:required,default_value:field.default??"",...["text","steps","stepResults"].includes(type)&&{format:"markdown",rows:"5"},...items&&{items:field.
itemsAsArray?items:items.join("\n")}};const context={is_global:!projectIds,project_ids:projectIds??settings.globalProjectIds};return{id:id2,name,system_name:key,label:label2,description:null,type_id:fieldTypes[type],
is_active:true,include_all:!templateIds,template_ids:templateIds??[],display_order:id2,configs:projectIds?.length===0?[]:[{id:`${key}-config`,context,options}]}}var external_node_crypto_=__webpack_require__(
55217);var schemas=__webpack_require__(32716);var esm=__webpack_require__(52433);;const blockTags=new Set("p pre ul ol blockquote table hr h1 h2 h3 h4 h5 h6".split(" "));const innerTags=new Set("a b s\
trong i em u s code br li thead tbody tr th td".split(" "));const TAG=/<(\/?)([a-z][a-z0-9]*)(?![a-z0-9])([^<>]*)>/gi;function wrapsText({settings:{textFormat},inBrowser=false}){return textFormat==="h\
tml"||textFormat==="html-unwrapped"&&inBrowser}function storedText(site,text){if(!wrapsText(site)||text==="")return text;const html2=sanitise(text);return blockTags.has(/^\s*<(\w+)/.exec(html2)?.[1]??
"")?html2:`<p>${html2}</p>`}function storedAutomationId(site,value){return storedText(site,wrapsText(site)&&!value.startsWith("<p>")?rich_text_escape(value):value)}function sanitise(html2){let clean="";
let position=0;for(const match of html2.matchAll(TAG)){const[whole,slash="",tag="",attributes=""]=match;clean+=rich_text_escape((0,esm.hl)(html2.slice(position,match.index)));clean+=cleanTag(slash,tag.
toLowerCase(),attributes);position=match.index+whole.length}return clean+rich_text_escape((0,esm.hl)(html2.slice(position)))}function cleanTag(slash,tag,attributes){if(!blockTags.has(tag)&&!innerTags.
has(tag))return"";const link=tag==="a"&&!slash?/\shref=(["'])(https?:\/\/.*?)\1/i.exec(attributes)?.[2]:void 0;return link?`<a href="${(0,esm.Gj)((0,esm.hl)(link))}">`:`<${slash}${tag}>`}function rich_text_escape(text){
return text.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;").replaceAll('"',"&quot;")};const id=schemas.Whr("is not a valid ID").positive("is not a valid ID");const ids=schemas.YOg(
id,"is not a valid array");const flag=schemas.zMY("is not a valid boolean");const input_text=schemas.YjP("is not a valid string");const timestamp=schemas.Whr("is not a valid timestamp");const textOf=limit=>input_text.
refine(value=>value.length<=limit||[...value].length<=limit,`is too long (${limit} characters at most)`);const line=textOf(250);const input_name=line.refine(value=>value.trim()!=="","is a required fie\
ld");const rows=schemas.YOg(schemas.g1P(schemas.YjP(),schemas.L5J(),"is not a valid object"),"is not a valid array");const timespan=input_text.regex(/^(?=.*[1-9])\d+[wdhms](?: ?\d+[wdhms]){0,4}$/,"is \
not in a valid time span format");function read(schema,value,field){const parsed=schema.safeParse(value);if(parsed.success)return parsed.data;const[issue]=schema.safeParse(value,{reportInput:true}).error?.
issues??[];const path=[field,...issue?.path??[]].filter(part=>part!==void 0).join(".");const isMissing=issue?.code==="invalid_type"&&issue.input==null;throw badField(path,isMissing?"is a required fiel\
d":issue?.message??"is not valid")}function readDescribed(site,schema,body){const fields2=read(schema,body);return fields2.description?{...fields2,description:storedText(site,fields2.description)}:fields2}
function checkChoice(choices,chosen,field){if(chosen!=null&&!choices.some(choice=>choice.id===chosen))throw badField(field,"is not a known ID")}function checkUser({instance},chosen,field){checkChoice(
instance.users,chosen,field);if(instance.users.some(user=>user.id===chosen&&!user.is_active))throw badField(field,"is not an active user")}function checkMilestone({store},projectId,chosen,field="miles\
tone_id"){if(chosen!=null&&store.milestones.need(chosen,field).project_id!==projectId){throw badField(field,"is a milestone of another project")}};function selectionOf(store,suiteId,includeAll,caseIds){
if(includeAll){return{include_all:true,caseIds:store.cases.where(row=>row.suite_id===suiteId).map(row=>row.id)}}const invalidId=caseIds.find(id2=>store.cases.get(id2)?.suite_id!==suiteId);if(invalidId)
throw badField("case_ids",`contains a case that is unknown or of another suite (C${invalidId})`);return{include_all:false,caseIds}}function run_tests_select(store,run,{include_all,caseIds}){const kept=new Set(
caseIds);const dropped=[...run.tests.values()].filter(test=>!kept.has(test.case_id));for(const test of dropped)removeTest(store,run,test);for(const caseId of kept)if(!run.tests.has(caseId))addTest(store,
run,caseId);run.include_all=include_all}function addToIncludeAllRuns(store,suiteId,cases2){for(const run of store.runs.where(run2=>run2.include_all&&run2.suite_id===suiteId&&!run2.is_completed)){for(const{
id:id2}of cases2)addTest(store,run,id2)}}function removeFromOpenRuns(store,cases2){for(const run of store.runs.where(run2=>!run2.is_completed)){for(const{id:id2}of cases2){const test=run.tests.get(id2);
if(test)removeTest(store,run,test)}}}function removeRun(store,run){for(const test of run.tests.values())removeTest(store,run,test);for(const{id:id2}of store.attachments.where(file2=>file2.run_id===run.
id))store.attachments.delete(id2);store.runs.delete(run.id)}function caseOf(store,test){return test.archived??store.cases.need(test.case_id)}function countByStatus(runs2){const counts=[];for(const run of runs2){
for(const{status_id}of run.tests.values())counts[status_id]=(counts[status_id]??0)+1}return counts}function addTest(store,run,case_id){const{id:run_id,assignedto_id}=run;const test=store.tests.add(id2=>({
id:id2,run_id,case_id,status_id:UNTESTED,assignedto_id,results:[]}));run.tests.set(case_id,test)}function removeTest(store,run,test){for(const result of test.results){for(const id2 of result.attachment_ids)
store.attachments.delete(id2);store.results.delete(result.id)}store.tests.delete(test.id);run.tests.delete(test.case_id)};const details=schemas.Ikc({name:input_name.optional(),description:input_text.nullish(),
refs:line.nullish(),milestone_id:id.nullish(),assignedto_id:id.nullish()});const activityFilters={is_completed:booleanFilter(row=>row.is_completed),milestone_id:oneOf(row=>row.milestone_id),created_by:oneOf(
row=>row.created_by),...period("created",row=>row.created_on)};function readDetails(site,projectId,body){const given=readDescribed(site,details,body);checkMilestone(site,projectId,given.milestone_id);
checkUser(site,given.assignedto_id,"assignedto_id");return given}function newActivity(site,project_id,given){const blank2={description:null,refs:null,milestone_id:null,assignedto_id:null};return{...blank2,
...given,project_id,is_completed:false,completed_on:null,...created(site)}}function requireOpen(row){if(row.is_completed)throw new ApiError(403,"This operation is not allowed: the test run or plan is \
completed.");return row}function statusCounts({instance},runs2){const byStatus=countByStatus(runs2);const counts={};for(let slot=1;slot<=7;slot++)counts[`custom_status${slot}_count`]=0;for(const{id:id2,
name,is_system}of instance.statuses){counts[is_system?`${name}_count`:`custom_status${id2-5}_count`]=byStatus[id2]??0}return counts};const upload=schemas.Ikc({name:input_name,data:schemas.Nlp(Buffer,{
error:"is not a file"})});const attachments={add_attachment_to_result(call){const{store}=call;const result=store.results.need(call.args[0]);const run=requireOpen(store.runs.need(store.tests.need(result.
test_id).run_id));if(!call.settings.editableResults)throw new ApiError(403,"This operation is not allowed: insufficient permissions.");const reply=attach(call,{run_id:run.id,result_id:result.id});result.
attachment_ids.push(reply.attachment_id);return reply},add_attachment_to_run:call=>attach(call,{run_id:requireOpen(call.store.runs.need(call.args[0])).id}),add_attachment_to_plan:call=>attach(call,{plan_id:requireOpen(
call.store.plans.need(call.args[0])).id}),get_attachments_for_test({store,args}){const ids2=store.tests.need(args[0]).results.flatMap(result=>result.attachment_ids);return ids2.map(id2=>render(store,store.
attachments.need(id2)))},get_attachments_for_run(call){const run=call.store.runs.need(call.args[0]);return list(call,file2=>file2.run_id===run.id)},get_attachments_for_plan(call){const plan=call.store.
plans.need(call.args[0]);return list(call,file2=>file2.plan_id===plan.id)},get_attachment:({store,args})=>store.attachments.need(args[0]).data};function attach(call,owner){const{store,settings,body}=call;
const blank2={run_id:null,plan_id:null,result_id:null};const file2={...read(upload,body,"attachment"),...blank2,...owner,...created(call)};const row=store.attachments.add(id2=>({id:settings.attachmentIds===
"uuid"?(0,external_node_crypto_.randomUUID)():id2,...file2}));return{attachment_id:row.id}}function list(call,matches){const{store}=call;const rows2=()=>store.attachments.where(matches);return listed(
call,{key:"attachments",rows:rows2,render:file2=>render(store,file2)})}function render(store,{id:id2,name,data,run_id,plan_id,result_id,created_on,created_by}){const test=result_id===null?void 0:store.
tests.need(store.results.need(result_id).test_id);const activity=plan_id===null?store.runs.need(run_id??void 0):store.plans.need(plan_id);return{id:id2,name,filename:name,size:data.length,created_on,user_id:created_by,
project_id:activity.project_id,entity_type:test?"test_change":plan_id===null?"run":"plan",entity_id:(test??activity).id,case_id:test?.case_id??null,result_id}}var iso=__webpack_require__(64377);;const integer=schemas.
Whr("is not a valid integer");const url=line.refine(value=>URL.canParse(value),"is not a valid URL");const dates={"month-first":dateIn(/^(?<month>\d\d?)\/(?<day>\d\d?)\/(?<year>\d{4})$/,"M/D/YYYY"),"d\
ay-first":dateIn(/^(?<day>\d\d?)\/(?<month>\d\d?)\/(?<year>\d{4})$/,"D/M/YYYY")};const step=schemas.Ikc({content:input_text.nullish(),expected:input_text.nullish()},"is not a valid step");const steps=schemas.
YOg(step.extend({additional_info:input_text.nullish(),refs:line.nullish()}),"is not a valid array");const stepResults=schemas.YOg(step.extend({actual:input_text.nullish(),status_id:id.nullish()}),"is \
not a valid array");const readers={string(value,{key},{site}){const given=read(line,value,key);return key===site.settings.automationIdField?storedAutomationId(site,given):given},integer:(value,{key})=>read(
integer,value,key),text:(value,{key},{site})=>storedText(site,read(input_text,value,key)),url:(value,{key})=>read(url,value,key),checkbox:(value,{key})=>read(flag,value,key),dropdown:(value,field)=>custom_fields_option(
field,read(id,value,field.key)),multiSelect:(value,field)=>read(ids,value,field.key).map(chosen=>custom_fields_option(field,chosen)),date:(value,{key},{site})=>read(dates[site.settings.dateOrder],value,
key),scenarios:value=>value,scenarioResults:value=>value,user(value,{key},{site}){checkUser(site,read(id,value,key),key);return value},milestone(value,{key},{site,projectId}){checkMilestone(site,projectId,
read(id,value,key),key);return value},steps:(value,{key},{site})=>read(steps,value,key).map(given=>storedStep(site,given)),stepResults:(value,{key},{site})=>read(stepResults,value,key).map(given=>{checkChoice(
site.instance.statuses,given.status_id,`${key}.status_id`);return storedStep(site,given)})};function fieldScope(site,kind,projectId){return{site,projectId,fields:site.instance[kind].filter(field=>field.
projectIds?.includes(projectId)??true)}}function readCustomValues(scope,templateId,body,earlier){const{inBrowser}=scope.site;const given=inBrowser&&!earlier?{...requiredDefaults(scope,templateId),...body}:
body;const values={...earlier};for(const field of scope.fields){const applies=isInTemplate(field,templateId);const value=applies?given[field.key]:void 0;if(value===void 0)values[field.key]??=null;else
values[field.key]=value===null||value===""?null:readers[field.type](value,field,scope);if(applies&&field.required&&!inBrowser&&isEmpty(values[field.key])){throw badField(field.key,"is a required field")}}
return values}function requiredDefaults({fields:fields2},templateId){const required=fields2.filter(field=>field.required&&field.default&&isInTemplate(field,templateId));return Object.fromEntries(required.
map(field=>[field.key,defaultOf(field)]))}function defaultOf({type,default:value=""}){if(type==="checkbox")return value==="1";if(type==="multiSelect")return value.split(",").map(Number);return["intege\
r","dropdown","user","milestone"].includes(type)?Number(value):value}function isInTemplate({templateIds},templateId){return templateIds?.includes(templateId)??true}function isEmpty(value){return value===
null||Array.isArray(value)&&!value.length}function customValuesOf(row){return Object.fromEntries(Object.entries(row).filter(([key])=>key.startsWith("custom_")))}function dateIn(pattern,format){return input_text.
refine(value=>{const{year="",month="",day=""}=pattern.exec(value)?.groups??{};return iso.p6().safeParse(`${year}-${month.padStart(2,"0")}-${day.padStart(2,"0")}`).success},`is not a valid date (${format}\
)`)}function custom_fields_option(field,chosen){if(!field.options?.has(chosen))throw badField(field.key,"is not a valid option");return chosen}function storedStep(site,given){const stored=(key,value)=>typeof value===
"string"&&key!=="refs"?storedText(site,value):value;return Object.fromEntries(Object.entries(given).map(([key,value])=>[key,stored(key,value)]))};const ACTIVE={is_completed:false,completed_on:null};class Table extends Map{#lastId=0;#noun;constructor(noun){
super();this.#noun=noun}add(build,id2=this.#lastId+1){this.#lastId=Math.max(this.#lastId,id2);const row=build(id2);this.set(row.id,row);return row}need(id2,field=`${this.#noun}_id`){if(id2===void 0)throw badField(
field,"is a required field");const row=this.get(typeof id2==="string"&&/^\d+$/.test(id2)?Number(id2):id2);if(!row)throw badField(field,`is not a valid ${this.#noun}`);return row}all(){return[...this.values()]}where(matches){
return this.all().filter(matches)}}function emptyStore(){return{projects:new Table("project"),suites:new Table("suite"),sections:new Table("section"),cases:new Table("case"),labels:new Map,milestones:new Table(
"milestone"),configGroups:new Table("config_group"),configs:new Table("config"),plans:new Table("plan"),runs:new Table("run"),tests:new Table("test"),results:new Table("result"),attachments:new Table(
"attachment")}};const fields=schemas.Ikc({name:input_name,description:input_text.nullish()});const suites={get_suite:call=>suites_render(call,call.store.suites.need(call.args[0])),get_suites(call){const project=call.
store.projects.need(call.args[0]);return listed(call,{key:"suites",rows:()=>suitesOf(call.store,project),render:row=>suites_render(call,row)})},add_suite(call){const project=call.store.projects.need(call.
args[0]);if(project.suite_mode!==3)throw new ApiError(403,"This project only supports a single test suite.");const given=readDescribed(call,fields,call.body);const suite=call.store.suites.add(id2=>({id:id2,
project_id:project.id,description:null,...given,...ACTIVE}));return suites_render(call,suite)},update_suite(call){const suite=call.store.suites.need(call.args[0]);return suites_render(call,Object.assign(
suite,readDescribed(call,fields.partial(),call.body)))},delete_suite({store,args}){const suite=store.suites.need(args[0]);if(isMaster(store,suite)){throw new ApiError(403,"The master suite of a projec\
t cannot be deleted.")}const inSuite=row=>row.suite_id===suite.id;for(const run of store.runs.where(run2=>inSuite(run2)&&!run2.is_completed))removeRun(store,run);for(const plan of store.plans.where(plan2=>!plan2.
is_completed)){plan.entries=plan.entries.filter(entry=>!inSuite(entry))}for(const{id:id2}of store.cases.where(inSuite))store.cases.delete(id2);for(const{id:id2}of store.sections.where(inSuite))store.sections.
delete(id2);store.suites.delete(suite.id)}};function suiteIn(store,project,suiteId){const implied=project.suite_mode===1?suitesOf(store,project)[0]?.id:void 0;const suite=store.suites.need(suiteId??implied);
if(suite.project_id!==project.id)throw badField("suite_id","is a suite of another project");return suite}function suitesOf(store,project){return store.suites.where(suite=>suite.project_id===project.id)}
function isMaster(store,suite){const project=store.projects.need(suite.project_id);return project.suite_mode!==3&&suitesOf(store,project)[0]===suite}function suites_render(site,suite){const is_master=isMaster(
site.store,suite);return{...suite,is_master,is_baseline:!is_master&&site.store.projects.need(suite.project_id).suite_mode===2,url:pageUrl(site,"suites/view",suite.id)}};const MAX_LABELS=10;const label=schemas.
KCZ([id,input_name.pipe(textOf(20))],"is not a label");const changes=schemas.Ikc({title:input_name,template_id:id,type_id:id,priority_id:id,milestone_id:id.nullable(),refs:textOf(2e3).nullable(),estimate:timespan.
nullable()}).partial();const extras=schemas.Ikc({labels:schemas.YOg(label,"is not a valid array").max(MAX_LABELS,`has more than ${MAX_LABELS} labels`).optional(),section_id:id.optional(),is_legacy:flag.
optional()});const move=schemas.Ikc({suite_id:id,case_ids:ids});const filters={section_id:oneOf(row=>row.section_id),priority_id:oneOf(row=>row.priority_id),type_id:oneOf(row=>row.type_id),template_id:oneOf(
row=>row.template_id),milestone_id:oneOf(row=>row.milestone_id),refs:containing(row=>row.refs),filter:containing(row=>row.title),...period("created",row=>row.created_on),...period("updated",row=>row.updated_on)};
const cases={get_case:({store,args})=>cases_render(store.cases.need(args[0])),get_cases(call){const{store,args,params}=call;const suite=suiteIn(store,store.projects.need(args[0]),params.get("suite_id"));
const sectionId=params.get("section_id");if(sectionId!==null)sectionIn(store,suite.id,sectionId);const rows2=()=>store.cases.where(row=>row.suite_id===suite.id);return listed(call,{key:"cases",rows:rows2,
filters,render:cases_render})},add_case:call=>addCases(call,[call.body])[0],add_cases(call){const{partialBulkCases,bulkCasesReply}=call.settings;const bodies=read(rows,call.body.cases,"cases");const cases2=partialBulkCases?
bodies.flatMap(body=>addCases(call,[body])):addCases(call,bodies);return bulkCasesReply==="array"?cases2:{cases:cases2}},update_case(call){const{store}=call;const earlier=store.cases.need(call.args[0]);
const{fields:fields2,labels,section_id}=readCase(scopeOf(call,earlier),call.body,earlier);const section=sectionIn(store,earlier.suite_id,section_id??earlier.section_id);const relabelled=labels?labelsFor(
store,labels):earlier.labels;const row={...earlier,...fields2,section_id:section.id,labels:relabelled,...updated(call)};store.cases.set(row.id,row);return cases_render(row)},move_cases_to_section(call){
const{store,args,body}=call;const{suite_id,case_ids}=read(move,body);const section=sectionIn(store,suite_id,args[0]);const moved=[...new Set(case_ids)].map(id2=>store.cases.need(id2,"case_ids"));const projectOf=suiteId=>store.
suites.need(suiteId).project_id;if(moved.some(row=>projectOf(row.suite_id)!==projectOf(suite_id))){throw badField("case_ids","contains a case of another project")}const fromOtherSuites=moved.filter(row=>row.
suite_id!==suite_id);removeFromOpenRuns(store,fromOtherSuites);for(const row of moved)store.cases.set(row.id,{...row,suite_id,section_id:section.id,...updated(call)});addToIncludeAllRuns(store,suite_id,
fromOtherSuites)},delete_case:({store,args})=>removeCases(store,[store.cases.need(args[0])])};function removeCases(store,removed){removeFromOpenRuns(store,removed);for(const{id:id2}of removed)store.cases.
delete(id2)}function addCases(call,bodies){const{store,instance}=call;const section=store.sections.need(call.args[0]);const scope=scopeOf(call,section);const drafts=bodies.map(body=>({title:read(input_name,
body.title,"title"),...readCase(scope,body)}));const{created_by,created_on}=created(call);const added=drafts.map(({title,fields:fields2,labels=[]})=>store.cases.add(id2=>({id:id2,title,section_id:section.
id,suite_id:section.suite_id,template_id:defaultId(instance.templates),type_id:defaultId(instance.caseTypes),priority_id:defaultId(instance.priorities),milestone_id:null,refs:null,estimate:null,created_by,
created_on,updated_by:created_by,updated_on:created_on,labels:labelsFor(store,labels),...fields2})));addToIncludeAllRuns(store,section.suite_id,added);return added.map(cases_render)}function readCase(scope,body,earlier){
const{instance,store}=scope.site;const given=read(changes,body);checkChoice(instance.templates,given.template_id,"template_id");checkChoice(instance.caseTypes,given.type_id,"type_id");checkChoice(instance.
priorities,given.priority_id,"priority_id");checkMilestone(scope.site,scope.projectId,given.milestone_id);const templateId=given.template_id??earlier?.template_id??defaultId(instance.templates);const custom=readCustomValues(
scope,templateId,body,earlier);const{labels,section_id}=read(extras,body);const titles=labels?.map(label2=>typeof label2==="string"?label2:labelTitle(store,label2));return{fields:{...custom,...given},
labels:titles,section_id}}function labelTitle(store,id2){const label2=[...store.labels.values()].find(label3=>label3.id===id2);if(!label2)throw badField("labels",`contains an unknown label (${id2})`);
return label2.title}function labelsFor(store,titles){return[...new Set(titles)].map(title=>{const label2=store.labels.get(title)??{id:store.labels.size+1,title};store.labels.set(title,label2);return label2})}
function scopeOf(site,{suite_id}){return fieldScope(site,"caseFields",site.store.suites.need(suite_id).project_id)}function sectionIn(store,suiteId,id2){const section=store.sections.need(id2);if(section.
suite_id!==suiteId)throw badField("section_id","is a section of another suite");return section}function defaultId(choices){return choices.find(choice=>choice.is_default)?.id??0}function cases_render(row){
return{...row,estimate_forecast:null,display_order:row.id,is_deleted:0}};const configs={get_configs({store,args}){const project=store.projects.need(args[0]);return store.configGroups.where(group=>group.
project_id===project.id).map(group=>configs_render(store,group))},add_config_group({store,args,body}){const given={project_id:store.projects.need(args[0]).id,name:read(input_name,body.name,"name")};const group=store.
configGroups.add(id2=>({id:id2,...given}));return configs_render(store,group)},add_config({store,args,body}){const given={group_id:store.configGroups.need(args[0]).id,name:read(input_name,body.name,"n\
ame")};return store.configs.add(id2=>({id:id2,...given}))}};function configs_render(store,group){return{...group,configs:store.configs.where(config=>config.group_id===group.id)}};const milestones_fields=schemas.
Ikc({name:input_name,description:input_text.nullish(),refs:line.nullish(),parent_id:id.nullish(),start_on:timestamp.nullish(),due_on:timestamp.nullish()});const milestones_changes=milestones_fields.extend(
{is_completed:flag,is_started:flag}).partial();const blank={parent_id:null,description:null,refs:null,start_on:null,due_on:null,completed_on:null};const milestones={get_milestone:call=>milestones_render(
call,call.store.milestones.need(call.args[0])),get_milestones(call){const project=call.store.projects.need(call.args[0]);return listed(call,{key:"milestones",rows:()=>call.store.milestones.where(row=>row.
project_id===project.id&&row.parent_id===null),filters:{is_completed:booleanFilter(row=>row.is_completed),is_started:booleanFilter(row=>row.is_started)},render:row=>milestones_render(call,row)})},add_milestone(call){
const project=call.store.projects.need(call.args[0]);const given=readDescribed(call,milestones_fields,call.body);checkParent(call,project.id,given.parent_id);const state={project_id:project.id,is_completed:false,
is_started:false};const milestone=call.store.milestones.add(id2=>({id:id2,...blank,...given,...state}));return milestones_render(call,milestone)},update_milestone(call){const milestone=call.store.milestones.
need(call.args[0]);const given=readDescribed(call,milestones_changes,call.body);if(given.parent_id===milestone.id)throw badField("parent_id","is the milestone itself");checkParent(call,milestone.project_id,
given.parent_id);Object.assign(milestone,given);milestone.completed_on=milestone.is_completed?milestone.completed_on??now():null;return milestones_render(call,milestone)},delete_milestone({store,args}){
const{id:id2}=store.milestones.need(args[0]);for(const row of store.milestones.where(row2=>row2.id===id2||row2.parent_id===id2)){store.milestones.delete(row.id)}const isOrphan=({milestone_id})=>milestone_id!==
null&&!store.milestones.has(milestone_id);for(const row of[...store.runs.where(isOrphan),...store.plans.where(isOrphan)])row.milestone_id=null;for(const row of store.cases.where(isOrphan))store.cases.
set(row.id,{...row,milestone_id:null})}};function checkParent(site,projectId,parentId){checkMilestone(site,projectId,parentId,"parent_id");if(parentId&&site.store.milestones.need(parentId).parent_id)throw badField(
"parent_id","is a sub-milestone")}function milestones_render(site,milestone){const children=site.store.milestones.where(row=>row.parent_id===milestone.id);const url2=pageUrl(site,"milestones/view",milestone.
id);return{...milestone,url:url2,milestones:children.map(child=>milestones_render(site,child))}};const selectionFields=schemas.Ikc({include_all:flag.optional(),case_ids:ids.nullish()});const newRunFields=selectionFields.
extend({suite_id:id.nullish()});const runs={get_run:call=>renderRun(call,call.store.runs.need(call.args[0])),get_runs(call){const project=call.store.projects.need(call.args[0]);return listed(call,{key:"\
runs",rows:()=>call.store.runs.where(run=>run.project_id===project.id&&run.plan_id===null).reverse(),filters:{...activityFilters,suite_id:oneOf(run=>run.suite_id)},render:run=>renderRun(call,run)})},add_run(call){
const{store,body}=call;const project=store.projects.need(call.args[0]);const{suite_id,include_all=true,case_ids}=read(newRunFields,body);const suite=suiteIn(store,project,suite_id);const activity=newActivity(
call,project.id,{name:suite.name,...readDetails(call,project.id,body)});const selection=selectionOf(store,suite.id,include_all,case_ids??[]);const place={suite_id:suite.id,plan_id:null,entry_id:null,config_ids:[]};
return renderRun(call,addRun(store,{...activity,...place},selection))},update_run(call){const run=standaloneRun(call);updateRuns(call,[run],{milestone_id:null,...readDetails(call,run.project_id,call.body)});
return renderRun(call,run)},close_run(call){const run=standaloneRun(call);closeRun(call.store,run);return renderRun(call,run)},delete_run:call=>removeRun(call.store,standaloneRun(call))};function addRun(store,fields2,selection){
const run=store.runs.add(id2=>({id:id2,...fields2,include_all:false,updated_on:now(),tests:new Map}));run_tests_select(store,run,selection);return run}function updateRuns({store,body},updated2,details2){
const{include_all,case_ids}=read(selectionFields,body);const changes2=updated2.map(run=>({run,selection:selectionOf(store,run.suite_id,include_all??run.include_all,case_ids??[...run.tests.keys()])}));
for(const{run,selection}of changes2){Object.assign(run,{description:null,...details2,updated_on:now()});run_tests_select(store,run,selection)}}function closeRun(store,run){for(const test of run.tests.
values())test.archived=caseOf(store,test);Object.assign(run,{is_completed:true,completed_on:now()})}function configName(store,run){return run.config_ids.map(id2=>store.configs.need(id2).name).join(", ")||
null}function renderRun(site,run){const computed={config:configName(site.store,run),url:pageUrl(site,"runs/view",run.id)};return{...run,tests:void 0,...statusCounts(site,[run]),...computed}}function standaloneRun({
store,args}){const run=requireOpen(store.runs.need(args[0]));if(run.plan_id!==null)throw new ApiError(403,"This operation is not allowed: the test run belongs to a plan.");return run};const runFields=selectionFields.
extend({config_ids:ids.default([])});const entryFields=newRunFields.extend({config_ids:ids.default([]),runs:rows.default([])});const planEntries={add_plan_entry(call){const plan=requireOpen(call.store.
plans.need(call.args[0]));return renderEntry(call,plan,addEntry(call,plan,readEntry(call,plan.project_id,call.body)))},update_plan_entry(call){const{plan,entry}=entryAt(call.store,call.args);const details2=readDetails(
call,plan.project_id,call.body);const{include_all=entry.include_all}=read(selectionFields,call.body);updateRuns(call,entry.runs,{...details2,milestone_id:plan.milestone_id});const{name=entry.name,description=null,
refs=entry.refs}=details2;return renderEntry(call,plan,Object.assign(entry,{name,description,refs,include_all}))},delete_plan_entry({store,args}){const{plan,entry}=entryAt(store,args);for(const run of entry.
runs)removeRun(store,run);plan.entries=plan.entries.filter(other=>other!==entry)},add_run_to_plan_entry(call){const{plan,entry}=entryAt(call.store,call.args);const draft=readRun(call,{project_id:plan.
project_id,suite_id:entry.suite_id},call.body);checkCombinations(call.store,plan.project_id,[...entry.runs,draft]);addEntryRun(call,plan,entry,draft);return renderEntry(call,plan,entry)},update_run_in_plan_entry(call){
const{plan,entry,run}=configuredRun(call);const details2=readDetails(call,plan.project_id,call.body);updateRuns(call,[run],{...details2,name:entry.name,milestone_id:plan.milestone_id});return renderEntry(
call,plan,entry)},delete_run_from_plan_entry(call){const{plan,entry,run}=configuredRun(call);removeRun(call.store,run);entry.runs=entry.runs.filter(other=>other!==run);plan.entries=plan.entries.filter(
other=>other.runs.length>0)}};function readEntry(site,project_id,body){const{store}=site;const{suite_id,include_all=true,config_ids,runs:runs2}=read(entryFields,body);const suite=suiteIn(store,store.projects.
need(project_id),suite_id);const{name=suite.name,description=null,refs=null}=readDetails(site,project_id,body);const drafts=(runs2.length?runs2:[{}]).map(run=>readRun(site,{project_id,suite_id:suite.id},
{...body,config_ids:[],...run}));checkCombinations(store,project_id,drafts);if(distinct(config_ids).join()!==configIdsOf(drafts).join()){throw badField("config_ids","must list exactly the configuratio\
ns that the runs of the entry use")}return{suite_id:suite.id,name,description,refs,include_all,runs:drafts}}function addEntry(site,plan,draft){const entry={id:(0,external_node_crypto_.randomUUID)(),...draft,
runs:[]};plan.entries.push(entry);for(const run of draft.runs)addEntryRun(site,plan,entry,run);return entry}function renderEntry(site,plan,entry){const entry_index=plan.entries.indexOf(entry)+1;const runs2=entry.
runs.map(run=>({...renderRun(site,run),entry_index}));return{...entry,config_ids:configIdsOf(entry.runs),runs:runs2}}function readRun(site,place,body){const{include_all=true,case_ids,config_ids}=read(
runFields,body);const selection=selectionOf(site.store,place.suite_id,include_all,case_ids??[]);return{details:readDetails(site,place.project_id,body),config_ids,selection}}function addEntryRun(site,plan,entry,{
details:details2,config_ids,selection}){const activity=newActivity(site,plan.project_id,{...details2,name:entry.name,milestone_id:plan.milestone_id});const place={suite_id:entry.suite_id,plan_id:plan.
id,entry_id:entry.id,config_ids};entry.runs.push(addRun(site.store,{...activity,...place},selection))}function checkCombinations(store,projectId,runs2){const groupOf=id2=>store.configs.need(id2,"confi\
g_ids").group_id;const groups=distinct(configIdsOf(runs2).map(groupOf));if(groups.some(id2=>store.configGroups.need(id2).project_id!==projectId)){throw badField("config_ids","contains a configuration \
of another project")}if(!groups.length&&runs2.length>1)throw badField("config_ids","is required for an entry with several runs");const isComplete=chosen=>chosen.length===groups.length&&distinct(chosen.
map(groupOf)).length===groups.length;if(!runs2.every(run=>isComplete(run.config_ids))){throw badField("config_ids","must have one configuration of each group that the entry uses")}}function entryAt(store,[
planId,entryId]){const plan=requireOpen(store.plans.need(planId??void 0));const entry=plan.entries.find(entry2=>entry2.id===entryId);if(!entry)throw badField("entry_id","is not a valid test plan entry");
return{plan,entry}}function configuredRun({store,args}){const run=store.runs.need(args[0]);if(!run.config_ids.length)throw new ApiError(400,"The test run is not a run with configurations in a test pla\
n.");return{run,...entryAt(store,[run.plan_id,run.entry_id])}}function configIdsOf(runs2){return distinct(runs2.flatMap(run=>run.config_ids))}function distinct(numbers){return[...new Set(numbers)].sort(
(a,b)=>a-b)};const plans={get_plan:call=>plans_render(call,call.store.plans.need(call.args[0])),get_plans(call){const project=call.store.projects.need(call.args[0]);return listed(call,{key:"plans",rows:()=>call.
store.plans.where(plan=>plan.project_id===project.id).reverse(),filters:activityFilters,render:plan=>renderWithoutEntries(call,plan)})},add_plan(call){const{store,body}=call;const project=store.projects.
need(call.args[0]);const details2={...readDetails(call,project.id,body),name:read(input_name,body.name,"name")};const drafts=read(rows,body.entries??[],"entries").map(entry=>readEntry(call,project.id,
entry));const plan=store.plans.add(id2=>({id:id2,...newActivity(call,project.id,details2),entries:[]}));for(const draft of drafts)addEntry(call,plan,draft);return plans_render(call,plan)},update_plan(call){
const plan=openPlan(call);Object.assign(plan,readDetails(call,plan.project_id,call.body));for(const run of runsOf(plan))run.milestone_id=plan.milestone_id;return plans_render(call,plan)},close_plan(call){
const plan=openPlan(call);for(const run of runsOf(plan))closeRun(call.store,run);return plans_render(call,Object.assign(plan,{is_completed:true,completed_on:now()}))},delete_plan(call){const plan=openPlan(
call);const{attachments:attachments2}=call.store;for(const run of runsOf(plan))removeRun(call.store,run);for(const{id:id2}of attachments2.where(file2=>file2.plan_id===plan.id))attachments2.delete(id2);
call.store.plans.delete(plan.id)}};function runsOf(plan){return plan.entries.flatMap(entry=>entry.runs)}function openPlan({store,args}){return requireOpen(store.plans.need(args[0]))}function renderWithoutEntries(site,plan){
return{...plan,entries:void 0,...statusCounts(site,runsOf(plan)),url:pageUrl(site,"plans/view",plan.id)}}function plans_render(site,plan){return{...renderWithoutEntries(site,plan),entries:plan.entries.
map(entry=>renderEntry(site,plan,entry))}};const projects_fields=schemas.Ikc({name:input_name,announcement:input_text.nullable().default(null),suite_mode:schemas.euz([1,2,3],"is not a valid suite mode").
default(1)});const projects={get_project:call=>projects_render(call,call.store.projects.need(call.args[0])),get_projects:call=>listed(call,{key:"projects",rows:()=>call.store.projects.all(),filters:{is_completed:booleanFilter(
project=>project.is_completed)},render:project=>projects_render(call,project)}),add_project(call){const given=read(projects_fields,call.body);const project=call.store.projects.add(id2=>({id:id2,...given,
...ACTIVE}));if(project.suite_mode!==3){call.store.suites.add(id2=>({id:id2,project_id:project.id,name:"Master",description:null,...ACTIVE}))}return projects_render(call,project)}};function projects_render(site,project){
const url2=pageUrl(site,"projects/overview",project.id);return{...project,show_announcement:false,url:url2}};const results_fields=schemas.Ikc({status_id:id.nullable().default(null),comment:input_text.
nullable().default(null),elapsed:timespan.nullable().default(null),version:line.nullable().default(null),defects:line.nullable().default(null),assignedto_id:id.nullable().default(null),quality_rating:schemas.
g1P(schemas.YjP(),schemas.L5J(),"is not a valid object").nullish()});const withFractions=results_fields.extend({elapsed:results_fields.shape.elapsed.or(input_text.regex(/^(?=.*[1-9])\d+\.\d+s$/))});const results_filters={
status_id:oneOf(result=>result.status_id),created_by:oneOf(result=>result.created_by),...period("created",result=>result.created_on)};const results={get_results(call){const test=call.store.tests.need(
call.args[0]);return newestFirst(call,()=>[test])},get_results_for_case(call){const test=testOfCase(call.store.runs.need(call.args[0]),Number(call.args[1]));return newestFirst(call,()=>[test])},get_results_for_run(call){
const run=call.store.runs.need(call.args[0]);return newestFirst(call,()=>[...run.tests.values()])},add_result(call){const test=call.store.tests.need(call.args[0]);return addResults(call,call.store.runs.
need(test.run_id),[call.body],()=>test)[0]},add_result_for_case(call){const run=call.store.runs.need(call.args[0]);return addResults(call,run,[call.body],()=>testOfCase(run,Number(call.args[1])))[0]},
add_results(call){const run=call.store.runs.need(call.args[0]);return addResults(call,run,batchOf(call),body=>{const test=call.store.tests.need(read(id,body.test_id,"test_id"));if(test.run_id!==run.id)
throw badField("test_id",`is a test of another run (T${test.id})`);return test})},add_results_for_cases(call){const run=call.store.runs.need(call.args[0]);return addResults(call,run,batchOf(call),body=>testOfCase(
run,read(id,body.case_id,"case_id")))}};function batchOf({body}){return read(rows.min(1,"cannot be empty"),body.results,"results")}function addResults(site,run,bodies,testFor){const scope=fieldScope(site,
"resultFields",requireOpen(run).project_id);const drafts=bodies.map(body=>{const test=testFor(body);return{test,given:readResult(scope,test,body)}});const creation=created(site);return drafts.map(({test,
given})=>{const result=site.store.results.add(id2=>({id:id2,test_id:test.id,...given,...creation,attachment_ids:[]}));test.results.push(result);test.status_id=result.status_id??test.status_id;test.assignedto_id=
result.assignedto_id??test.assignedto_id;return results_render(site,result)})}function readResult(scope,test,body){const{site}=scope;const given=read(site.settings.fractionalElapsed?withFractions:results_fields,
body);const custom=readCustomValues(scope,caseOf(site.store,test).template_id,body);checkChoice(site.instance.statuses,given.status_id,"status_id");checkUser(site,given.assignedto_id,"assignedto_id");
if(given.status_id===UNTESTED)throw badField("status_id","uses an invalid status (Untested)");if(site.settings.requireElapsed&&!site.inBrowser&&!given.elapsed)throw badField("elapsed","is a required f\
ield");if(!given.status_id&&!given.comment&&!given.assignedto_id){throw new ApiError(400,"One of Status ID, Assigned To or Comment is required.")}return{...given,comment:given.comment&&storedText(site,
given.comment),...custom}}function testOfCase(run,caseId){const test=run.tests.get(caseId);if(!test)throw badField("case_id",`is unknown or not part of the test run (C${caseId})`);return test}function newestFirst(call,tests2){
const all=()=>tests2().flatMap(test=>test.results);const rows2=()=>all().sort((a,b)=>b.id-a.id);return listed(call,{key:"results",rows:rows2,filters:results_filters,render:result=>results_render(call,
result)})}function results_render({settings,store},result){return settings.resultsHaveCaseId?{...result,case_id:store.tests.need(result.test_id).case_id}:result};const sections_fields=schemas.Ikc({name:input_name,
description:input_text.nullish()});const newSection=sections_fields.extend({suite_id:id.nullish(),parent_id:id.nullish()});const sections_move=schemas.Ikc({parent_id:id.nullish(),after_id:id.nullish()});
const sections={get_section:({store,args})=>store.sections.need(args[0]),get_sections(call){const{store,args,params}=call;const suite=suiteIn(store,store.projects.need(args[0]),params.get("suite_id"));
return listed(call,{key:"sections",rows:()=>descendants(store,suite.id,null)})},add_section(call){const{store}=call;const{name,description=null,suite_id,parent_id=null}=readDescribed(call,newSection,call.
body);const suite=suiteIn(store,store.projects.need(call.args[0]),suite_id);const place={suite_id:suite.id,parent_id,depth:depthUnder(store,suite.id,parent_id)};return store.sections.add(id2=>({id:id2,
name,description,...place,display_order:id2}))},update_section:call=>Object.assign(call.store.sections.need(call.args[0]),readDescribed(call,sections_fields.partial(),call.body)),move_section({store,args,
body}){const section=store.sections.need(args[0]);const{parent_id=section.parent_id,after_id}=read(sections_move,body);const moved=[section,...descendants(store,section.suite_id,section.id)];if(moved.
some(row=>row.id===parent_id))throw badField("parent_id","is inside the section that is moved");const deeper=depthUnder(store,section.suite_id,parent_id)-section.depth;const siblings=descendants(store,
section.suite_id,parent_id).filter(row=>row.parent_id===parent_id&&row!==section);const place=siblings.findIndex(row=>row.id===after_id)+1;if(after_id&&place===0)throw badField("after_id","is not a se\
ction of the same parent");section.parent_id=parent_id;for(const row of moved)row.depth+=deeper;siblings.toSpliced(place,0,section).forEach((row,index)=>row.display_order=index+1);return section},delete_section({
store,args}){const section=store.sections.need(args[0]);const removed=new Set([section,...descendants(store,section.suite_id,section.id)].map(row=>row.id));const cases2=store.cases.where(row=>removed.
has(row.section_id));removeCases(store,cases2);for(const id2 of removed)store.sections.delete(id2)}};function descendants(store,suiteId,parentId){const children=new Map;const inSuite=store.sections.where(
row=>row.suite_id===suiteId);for(const row of inSuite.sort((a,b)=>a.display_order-b.display_order)){const siblings=children.get(row.parent_id)??[];siblings.push(row);children.set(row.parent_id,siblings)}
const below=id2=>(children.get(id2)??[]).flatMap(row=>[row,...below(row.id)]);return below(parentId)}function depthUnder(store,suiteId,parentId){if(parentId===null)return 0;const parent=store.sections.
need(parentId,"parent_id");if(parent.suite_id!==suiteId)throw badField("parent_id","is a section of another suite");return parent.depth+1};const tests={get_test:({store,args})=>tests_render(store,store.
tests.need(args[0])),get_tests(call){const run=call.store.runs.need(call.args[0]);return listed(call,{key:"tests",rows:()=>[...run.tests.values()],filters:{status_id:oneOf(test=>test.status_id)},render:test=>tests_render(
call.store,test)})}};function tests_render(store,test){const{id:id2,case_id,run_id,status_id,assignedto_id}=test;const source=caseOf(store,test);const{title,template_id,type_id,priority_id,milestone_id,
refs,estimate,labels}=source;const inherited={title,template_id,type_id,priority_id,milestone_id,refs,estimate,labels};return{id:id2,case_id,run_id,status_id,assignedto_id,...inherited,...customValuesOf(
source)}};const methods=new Map(Object.entries({...administration,...projects,...suites,...sections,...cases,...milestones,...configs,...runs,...plans,...planEntries,...tests,...results,...attachments}));
const METHOD_NAMES=[...methods.keys()];function isRead({method}){return method.startsWith("get_")}function isUpload({method}){return method.startsWith("add_attachment_")}function methodAt({settings},{
method}){const found=method==="add_cases"&&!settings.bulkCases?void 0:methods.get(method);if(!found)throw new ApiError(settings.unknownMethodStatus,`Unknown method '${method}'`);return found}function callApi(site,address,body){
const method=methodAt(site,address);if(site.settings.rejectFourByteCharacters&&hasFourByteCharacter(body)){throw new ApiError(500,"Incorrect string value: the database cannot store a character of four\
 bytes.")}if(!isRead(address))site.listings.clear();const reply=method({...site,...address,body});if(reply===void 0)return"";return Buffer.isBuffer(reply)?reply:JSON.stringify(reply)}function hasFourByteCharacter(value){
if(typeof value==="string")return/[\u{10000}-\u{10FFFF}]/u.test(value);if(typeof value!=="object"||value===null||Buffer.isBuffer(value))return false;return Object.values(value).some(hasFourByteCharacter)}
var external_node_timers_promises_=__webpack_require__(58500);var fault_kinds=__webpack_require__(9249);;const DEFAULT_DELAY_MS=3e3;class Faults{random;planned=[];rejectedRows=new Set;nextRandom;constructor(random){
this.random=random;this.nextRandom=seededRandom(random?.seed??1)}inject({times=1,skip=0,delay=DEFAULT_DELAY_MS,...fault}){return new Promise(onTriggered=>this.planned.push({...fault,times,skip,delay,onTriggered}))}clear(){
this.planned=[];this.random=void 0;this.rejectedRows.clear()}async next(method){const waiting=this.planned.filter(fault=>fault.times>0&&matchesMethod(fault.method,method));const due=waiting.find(fault=>fault.
skip<=0);for(const fault of waiting)fault.skip--;if(due){due.times--;due.onTriggered();const{kind,delay}=due;if(kind==="slow")await(typeof delay==="number"?(0,external_node_timers_promises_.setTimeout)(
delay,void 0,{ref:false}):delay);return due.kind}if(!this.random||this.nextRandom()>=this.random.rate)return void 0;const{kinds=fault_kinds.dL}=this.random;return kinds[Math.floor(this.nextRandom()*kinds.
length)]}writeRows(body,fault,write){if(!fault&&!this.rejectedRows.size)return write(body);const key=["results","cases"].find(name=>Array.isArray(body[name]));const rows2=key?body[key]:[body];const names=rows2.
map(row=>row?.case_id??row?.title??row?.name);const middle=rows2.length>>1;if(fault==="row"&&names[middle]!==void 0)this.rejectedRows.add(names[middle]);if(fault==="partial"&&key&&middle)write({...body,
[key]:rows2.slice(0,middle)});if(fault==="row"||fault==="partial"||names.some(name=>this.rejectedRows.has(name)))throw new ApiError(400,"A row is not valid.");return write(fault==="omit"&&key?{...body,
[key]:rows2.toSpliced(middle,1)}:body)}}function matchesMethod(pattern,method){return pattern.endsWith("*")?method.startsWith(pattern.slice(0,-1)):method===pattern}function seededRandom(seed2){let drawn=0;
return()=>(0,external_node_crypto_.createHash)("sha256").update(`${seed2}/${drawn++}`).digest().readUInt32BE()/2**32};const JSON_TYPE={"content-type":"application/json; charset=utf-8"};function fileReply(body){
return{status:200,headers:{"content-type":"application/octet-stream"},body}}function successReply({settings},body){if(Buffer.isBuffer(body))return fileReply(body);const banner=settings.loginBanner?"US\
ER AUTHENTICATION SUCCESSFUL!\n":"";return{status:200,headers:JSON_TYPE,body:banner+body}}function errorReply(error){const apiError=error instanceof ApiError?error:new ApiError(500,`The sandbox failed\
: ${String(error)}`);const{status,headers,message}=apiError;return{status,headers:{...JSON_TYPE,...headers},body:JSON.stringify({error:message})}}async function withFault(fault,apply){const effect=fault&&
(0,fault_kinds.$x)(fault);if(!effect)return apply();return faultReply(effect,(0,fault_kinds.Bk)(fault)?await apply():void 0)}function faultReply(effect,original){switch(effect.type){case"error":return errorReply(
new ApiError(effect.status,effect.text,effect.retryAfter?{"retry-after":"1"}:{}));case"page":{const body=`<!doctype html><html><head><title>${effect.text}</title></head><body>${effect.text}</body></ht\
ml>`;return{status:effect.status,headers:{"content-type":"text/html"},body}}case"cut":if(Buffer.isBuffer(original?.body)&&original.body.length)return{...original,broken:"cut"};return{status:200,headers:JSON_TYPE,
body:original?.body.length?original.body:"{}",broken:"cut"};default:return{status:0,headers:{},body:"",broken:effect.type}}}function sendReply(response,{status,headers,body,broken}){if(broken==="hang")
return;if(broken==="drop")return void response.destroy();response.writeHead(status,{...headers,"content-length":Buffer.byteLength(body)});if(broken==="cut")response.write(body.slice(0,body.length>>1),
()=>response.destroy());else response.end(body)}var dist=__webpack_require__(53091);var jsxRuntime=__webpack_require__(38720);var words=__webpack_require__(77598);;const imageTypes=new Map([["png","im\
age/png"],["jpg","image/jpeg"],["jpeg","image/jpeg"],["gif","image/gif"],["webp","image/webp"]]);function imageType(fileName){return imageTypes.get(fileName.slice(fileName.lastIndexOf(".")+1).toLowerCase())}
function Page(props){return(0,jsxRuntime.FD)("html",{lang:"en",children:[(0,jsxRuntime.FD)("head",{children:[(0,jsxRuntime.Y)("meta",{charset:"utf-8"}),(0,jsxRuntime.Y)("meta",{name:"viewport",content:"\
width=device-width, initial-scale=1"}),(0,jsxRuntime.Y)("title",{children:`${props.title} \xB7 Railgate sandbox`}),(0,jsxRuntime.Y)("style",{dangerouslySetInnerHTML:{__html:style}})]}),(0,jsxRuntime.FD)(
"body",{children:[(0,jsxRuntime.FD)("nav",{children:[(0,jsxRuntime.Y)("a",{href:`${props.site.settings.basePath}/`,children:"Railgate sandbox"}),props.breadcrumbs?.map(step2=>step2&&[" \u203A ",step2])]}),
(0,jsxRuntime.FD)("main",{children:[(0,jsxRuntime.Y)("h1",{children:props.title}),props.children]})]})]})}function pagePath(site,page,id2){return pageUrl({...site,url:site.settings.basePath},page,id2)}
function components_link(site,page,{id:id2,name}){return(0,jsxRuntime.Y)("a",{href:pagePath(site,page,id2),children:name})}function projectLink(site,id2){return components_link(site,"projects/overview",
site.store.projects.need(id2))}function Listing({title,columns,rows:rows2}){if(!rows2.length)return null;return(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[title&&(0,jsxRuntime.Y)("h2",{children:title}),
(0,jsxRuntime.FD)("table",{children:[(0,jsxRuntime.Y)("thead",{children:(0,jsxRuntime.Y)("tr",{children:columns.map(column=>(0,jsxRuntime.Y)("th",{children:column}))})}),(0,jsxRuntime.Y)("tbody",{children:rows2.
map(cells=>(0,jsxRuntime.Y)("tr",{children:cells.map(cell=>(0,jsxRuntime.Y)("td",{children:cell}))}))})]})]})}function DetailList({details:details2}){return(0,jsxRuntime.Y)("dl",{children:details2.map(
([label2,value])=>value?[(0,jsxRuntime.Y)("dt",{children:label2}),(0,jsxRuntime.Y)("dd",{children:value})]:null)})}function statusBadge({instance},id2,count){const status=instance.statuses.find(status2=>status2.
id===id2);const background=`#${(status?.color_dark??0).toString(16).padStart(6,"0")}`;return(0,jsxRuntime.Y)("span",{class:"status",style:{background},children:count?`${count} ${status?.label}`:status?.
label})}function richText({settings},text,Plain="div"){if(!text)return null;if(settings.textFormat!=="markdown")return(0,jsxRuntime.Y)("div",{dangerouslySetInnerHTML:{__html:sanitise(text)}});return(0,
jsxRuntime.Y)(Plain,{class:Plain==="div"?"text":void 0,children:text})}function nameOf(choices,id2){return choices.find(choice=>choice.id===id2)?.name}function dateOf(timestamp2){return`${new Date(timestamp2*
1e3).toISOString().slice(0,16).replace("T"," ")} UTC`}function customDetails(site,fields2,row){const values=row;return fields2.map(field=>{const value=values[field.key];return[field.label??field.name,
value==null?null:customValue(site,field,value)]})}function customValue(site,{type,key,options},value){if(type==="text"||key===site.settings.automationIdField)return richText(site,value);if(options)return[
value].flat().map(id2=>options.get(id2)).join(", ");if(type!=="steps"&&type!=="stepResults")return String(value);const rows2=value.map(step2=>[richText(site,step2.content),richText(site,step2.expected),
...type==="steps"?[]:[richText(site,step2.actual),step2.status_id&&statusBadge(site,step2.status_id)]]);return(0,jsxRuntime.Y)(Listing,{columns:["Step","Expected",...type==="steps"?[]:["Actual","Statu\
s"]],rows:rows2})}const style=`
:root { color-scheme: light dark; --line: #8884; --link: #0b62c4; --quiet: #666 }
@media (prefers-color-scheme: dark) { :root { --link: #7db7ff; --quiet: #aaa } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 0 auto; padding: 1rem 1rem 3rem; overflow-wrap: anywhere }
nav { border-bottom: 1px solid var(--line); padding-bottom: .75rem; color: var(--quiet) }
h1 { font-size: 1.5rem; line-height: 1.3 }
h2 { font-size: 1.1rem; margin: 2rem 0 .5rem }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
table { border-collapse: collapse; width: 100% }
th, td { text-align: left; vertical-align: top; padding: .4rem 1rem .4rem 0; border-bottom: 1px solid var(--line); overflow-wrap: break-word }
th, dt, figcaption, .quiet { color: var(--quiet); font-weight: normal }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .25rem 1.5rem }
dd, dd p { margin: 0 }
pre { font: 13px/1.45 ui-monospace, monospace; background: #8881; padding: .75rem; border-radius: 4px; overflow-x: auto }
article { border: 1px solid var(--line); border-radius: 6px; padding: 0 1rem; margin: 1rem 0 }
figure { margin: 1rem 0 }
img { max-width: 100%; border: 1px solid var(--line) }
.text { white-space: pre-wrap }
.status { display: inline-block; color: #fff; font-size: .85rem; padding: 0 .6rem; margin-right: .35rem; border-radius: 1rem; white-space: nowrap }
`;;function milestonePage(site,id2){const milestone=site.store.milestones.need(id2);return(0,jsxRuntime.FD)(Page,{site,title:milestone.name,breadcrumbs:[projectLink(site,milestone.project_id)],children:[
richText(site,milestone.description),(0,jsxRuntime.Y)(Activities,{site,matching:row=>row.milestone_id===id2})]})}function planPage(site,id2){const plan=site.store.plans.need(id2);const rows2=runsOf(plan).
map(run=>[runLink(site,run),statusBadges(site,[run])]);return(0,jsxRuntime.FD)(Page,{site,title:plan.name,breadcrumbs:[projectLink(site,plan.project_id)],children:[(0,jsxRuntime.Y)(Overview,{site,activity:plan,
runs:runsOf(plan)}),(0,jsxRuntime.Y)(Listing,{title:"Runs",columns:["Run","Results"],rows:rows2}),(0,jsxRuntime.Y)(Attachments,{site,files:site.store.attachments.where(file2=>file2.plan_id===id2)})]})}
function runPage(site,id2){const{store,instance}=site;const run=store.runs.need(id2);const rows2=[...run.tests.values()].map(test=>{const{title,priority_id}=caseOf(store,test);const testLink=components_link(
site,"tests/view",{id:test.id,name:title});return[`C${test.case_id}`,testLink,nameOf(instance.priorities,priority_id),statusBadge(site,test.status_id)]});const files=store.attachments.where(file2=>file2.
run_id===id2&&file2.result_id===null);return(0,jsxRuntime.FD)(Page,{site,title:runTitle(site,run),breadcrumbs:breadcrumbsTo(site,run),children:[(0,jsxRuntime.Y)(Overview,{site,activity:run,runs:[run]}),
(0,jsxRuntime.Y)(Listing,{title:"Tests",columns:["Case","Title","Priority","Status"],rows:rows2}),(0,jsxRuntime.Y)(Attachments,{site,files})]})}function testPage(site,id2){const{store,instance}=site;const test=store.
tests.need(id2);const run=store.runs.need(test.run_id);const source=caseOf(store,test);return(0,jsxRuntime.FD)(Page,{site,title:`T${id2} ${source.title}`,breadcrumbs:[...breadcrumbsTo(site,run),runLink(
site,run)],children:[(0,jsxRuntime.Y)(DetailList,{details:[["Status",statusBadge(site,test.status_id)],["Case",components_link(site,"cases/view",{id:source.id,name:`C${source.id}`})],["Priority",nameOf(
instance.priorities,source.priority_id)]]}),(0,jsxRuntime.Y)("h2",{children:test.results.length?"Results":"No results yet"}),test.results.toReversed().map(result=>resultCard(site,result))]})}function Activities({
site,matching}){const plans2=site.store.plans.where(matching).map(plan=>[components_link(site,"plans/view",plan),statusBadges(site,runsOf(plan)),dateOf(plan.created_on)]);const runs2=site.store.runs.where(
run=>run.plan_id===null&&matching(run)).map(run=>[runLink(site,run),statusBadges(site,[run]),dateOf(run.created_on)]);return(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[(0,jsxRuntime.Y)(Listing,{title:"\
Plans",columns:["Plan","Results","Created"],rows:plans2.reverse()}),(0,jsxRuntime.Y)(Listing,{title:"Runs",columns:["Run","Results","Created"],rows:runs2.reverse()})]})}function runLink(site,run){return components_link(
site,"runs/view",{id:run.id,name:runTitle(site,run)})}function runTitle({store},run){const config=configName(store,run);return config?`${run.name} (${config})`:run.name}function breadcrumbsTo(site,{project_id,
plan_id}){return[projectLink(site,project_id),plan_id&&components_link(site,"plans/view",site.store.plans.need(plan_id))]}function Overview({site,activity,runs:runs2}){const{milestone_id,completed_on}=activity;
return(0,jsxRuntime.Y)(DetailList,{details:[["Results",statusBadges(site,runs2)],["Created",dateOf(activity.created_on)],["Closed",completed_on&&dateOf(completed_on)],["Milestone",milestone_id&&components_link(
site,"milestones/view",site.store.milestones.need(milestone_id))],["References",activity.refs],["Description",richText(site,activity.description)]]})}function statusBadges(site,runs2){const badges=countByStatus(
runs2).flatMap((amount,statusId)=>statusBadge(site,statusId,(0,words.K9)(amount)));return badges.length?badges:"No tests"}function resultCard(site,result){return(0,jsxRuntime.FD)("article",{children:[
(0,jsxRuntime.FD)("p",{children:[result.status_id&&statusBadge(site,result.status_id)," ",(0,jsxRuntime.Y)("span",{class:"quiet",children:dateOf(result.created_on)})]}),richText(site,result.comment,"p\
re"),(0,jsxRuntime.Y)(DetailList,{details:[["Elapsed",result.elapsed],["Version",result.version],["Defects",result.defects],...customDetails(site,site.instance.resultFields,result)]}),result.attachment_ids.
map(id2=>figure(site,site.store.attachments.need(id2)))]})}function Attachments({site,files}){return(0,jsxRuntime.FD)(jsxRuntime.FK,{children:[files.length>0&&(0,jsxRuntime.Y)("h2",{children:"Attachme\
nts"}),files.map(file2=>figure(site,file2))]})}function figure(site,{id:id2,name}){const url2=pagePath(site,"attachments/get",id2);return(0,jsxRuntime.FD)("figure",{children:[imageType(name)&&(0,jsxRuntime.
Y)("img",{src:url2,alt:name}),(0,jsxRuntime.Y)("figcaption",{children:(0,jsxRuntime.Y)("a",{href:url2,download:name,children:name})})]})};function homePage(site){const{store}=site;const rows2=store.projects.
all().map(project=>[projectLink(site,project.id),(0,words.U9)(suitesOf(store,project).length,"suite"),(0,words.U9)(store.runs.where(run=>run.project_id===project.id).length,"run")]);return(0,jsxRuntime.
FD)(Page,{site,title:"Projects",children:[(0,jsxRuntime.Y)("p",{class:"quiet",children:"This TestRail-compatible server keeps everything in memory. The data is lost when it stops."}),(0,jsxRuntime.Y)(
Listing,{columns:["Project","Suites","Runs"],rows:rows2})]})}function notFoundPage(site){return(0,jsxRuntime.Y)(Page,{site,title:"Not found",children:(0,jsxRuntime.Y)("p",{children:"This page does not\
 exist. The sandbox starts empty, so links from before a restart no longer work."})})}function projectPage(site,id2){const{store}=site;const project=store.projects.need(id2);const suites2=suitesOf(store,
project).map(suite=>[components_link(site,"suites/view",suite),(0,words.U9)(store.cases.where(row=>row.suite_id===suite.id).length,"case")]);const milestones2=store.milestones.where(row=>row.project_id===
id2).map(row=>[components_link(site,"milestones/view",row),row.is_completed?"Completed":"Open"]);return(0,jsxRuntime.FD)(Page,{site,title:project.name,children:[(0,jsxRuntime.Y)(Activities,{site,matching:row=>row.
project_id===id2}),(0,jsxRuntime.Y)(Listing,{title:"Suites",columns:["Suite","Cases"],rows:suites2}),(0,jsxRuntime.Y)(Listing,{title:"Milestones",columns:["Milestone","State"],rows:milestones2})]})}function suitePage(site,id2){
const{store,instance}=site;const suite=store.suites.need(id2);const order=new Map(descendants(store,id2,null).map((section,index)=>[section.id,index]));const place=row=>order.get(row.section_id)??0;const rows2=store.
cases.where(row=>row.suite_id===id2).sort((a,b)=>place(a)-place(b)).map(row=>[`C${row.id}`,components_link(site,"cases/view",{id:row.id,name:row.title}),sectionPath(store,row.section_id),nameOf(instance.
priorities,row.priority_id)]);return(0,jsxRuntime.FD)(Page,{site,title:suite.name,breadcrumbs:[projectLink(site,suite.project_id)],children:[richText(site,suite.description),(0,jsxRuntime.Y)("p",{class:"\
quiet",children:(0,words.U9)(rows2.length,"case")}),(0,jsxRuntime.Y)(Listing,{columns:["ID","Title","Section","Priority"],rows:rows2})]})}function casePage(site,id2){const{store,instance}=site;const row=store.
cases.need(id2);const suite=store.suites.need(row.suite_id);const tests2=store.runs.all().reverse().flatMap(run=>{const test=run.tests.get(id2);if(!test)return[];const testLink=components_link(site,"t\
ests/view",{id:test.id,name:`T${test.id}`});return[[testLink,runLink(site,run),statusBadge(site,test.status_id)]]});const breadcrumbs=[projectLink(site,suite.project_id),components_link(site,"suites/v\
iew",suite)];return(0,jsxRuntime.FD)(Page,{site,title:`C${id2} ${row.title}`,breadcrumbs,children:[(0,jsxRuntime.Y)(DetailList,{details:[["Section",sectionPath(store,row.section_id)],["Priority",nameOf(
instance.priorities,row.priority_id)],["Type",nameOf(instance.caseTypes,row.type_id)],["References",row.refs],["Estimate",row.estimate],["Labels",row.labels.map(label2=>label2.title).join(", ")],...customDetails(
site,instance.caseFields,row)]}),(0,jsxRuntime.Y)(Listing,{title:"Tests",columns:["Test","Run","Status"],rows:tests2})]})}function sectionPath(store,id2){const{name,parent_id}=store.sections.need(id2);
return parent_id===null?name:`${sectionPath(store,parent_id)} \u203A ${name}`};const pages=new Map([["projects/overview",projectPage],["suites/view",suitePage],["cases/view",casePage],["milestones/vie\
w",milestonePage],["plans/view",planPage],["runs/view",runPage],["tests/view",testPage]]);const safetyHeaders={"content-security-policy":"default-src 'none'; img-src 'self'; style-src 'unsafe-inline'",
"x-content-type-options":"nosniff"};function pageAt(site,url2){const{basePath}=site.settings;if(["/",basePath,`${basePath}/`,`${basePath}/index.php`].includes(url2))return html(200,homePage(site));const path=url2.
startsWith(basePath)?url2.slice(basePath.length):"";const[,kind="",id2]=/^\/index\.php\?\/(\w+\/\w+)\/([\da-f-]+)/.exec(path)??[];try{if(kind==="attachments/get")return file(site.store.attachments.need(
id2));const page=pages.get(kind);if(page)return html(200,page(site,Number(id2)))}catch(error){if(!(error instanceof ApiError))throw error}return html(404,notFoundPage(site))}function html(status,page){
const headers={...safetyHeaders,"content-type":"text/html; charset=utf-8"};return{status,headers,body:`<!doctype html>${(0,dist.F0)(page)}`}}function file({name,data}){const type=imageType(name)??"app\
lication/octet-stream";return{status:200,headers:{...safetyHeaders,"content-type":type},body:data}};const MAX_FILE_BYTES=256*1024*1024;const MAX_BODY_BYTES=MAX_FILE_BYTES+64*1024;async function receive(request,maxRequestBytes){
const maxBytes=Math.min(maxRequestBytes,MAX_BODY_BYTES);const chunks=[];let bytes=0;for await(const chunk of request){bytes+=chunk.length;if(bytes<=maxBytes)chunks.push(chunk)}return bytes<=maxBytes?{
bytes,data:Buffer.concat(chunks)}:{bytes}}function parseJson(data,contentType){if(!/^application\/json\s*(;|$)/i.test(contentType)){throw new ApiError(400,"Content-Type header invalid (use Content-Typ\
e: application/json)")}let body;try{body=data.length?JSON.parse(new TextDecoder("utf-8",{fatal:true}).decode(data),rejectUnpairedSurrogates):{}}catch{throw new ApiError(400,"Invalid JSON in the reques\
t body.")}if(typeof body!=="object"||!body||Array.isArray(body))throw new ApiError(400,"The body is not a JSON object.");return body}async function parseUpload(data,contentType){const form=await new Response(
data,{headers:{"content-type":contentType}}).formData().catch(()=>void 0);const[file2,...others]=form?.getAll("attachment")??[];if(!file2||typeof file2==="string"||others.length){throw new ApiError(400,
'Send one file as multipart/form-data, in the field "attachment".')}if(file2.size>MAX_FILE_BYTES)throw new ApiError(413,"The file is larger than 256 MB.");return{name:file2.name,data:Buffer.from(await file2.
arrayBuffer())}}function rejectUnpairedSurrogates(_key,value){if(typeof value==="string"&&/\p{Surrogate}/u.test(value))throw new SyntaxError("unpaired surrogate");return value};function requestListener(site,{
log,hooks,faults,permissions,storage}){const{basePath,rateLimit,maxRequestBytes,latencyMs}=site.settings;const apiPrefix=`${basePath}/index.php?/api/v2/`;const countRequest=rateLimit&&rateLimiter(rateLimit);
async function serveApi(request,path){const address=parseAddress(path);const received=await receive(request,maxRequestBytes);if(latencyMs)await(0,external_node_timers_promises_.setTimeout)(latencyMs/2);
for(const hook of hooks)await hook(address.method);const fault=await faults.next(address.method);const apply=async()=>{countRequest?.();checkRequest(site,request,address);permissions.check(address);const body=await bodyOf(
request,address,received);const content=faults.writeRows(body,fault,accepted=>callApi(site,address,accepted));return storage&&Buffer.isBuffer(content)?storage.redirectTo(content):successReply(site,content)};
const reply=await withFault(fault,()=>apply().catch(errorReply));log.push({method:address.method,path,bytes:received.bytes,status:reply.status,...fault&&{fault}});if(latencyMs)await(0,external_node_timers_promises_.
setTimeout)(latencyMs/2);return reply}async function serve(request){const{url:url2=""}=request;return url2.startsWith(apiPrefix)?serveApi(request,url2.slice(apiPrefix.length)):pageAt(site,url2)}return(request,response)=>{
const reply=serve(request);void reply.catch(errorReply).then(ready=>sendReply(response,ready))}}function checkRequest(site,request,address){const{user,apiKey,apiEnabled}=site.settings;if(!apiEnabled)throw new ApiError(
403,"The API is disabled for your installation.");const credentials=/^Basic (\S+)$/i.exec(request.headers.authorization??"")?.[1]??"";if(Buffer.from(credentials,"base64").toString()!==`${user}:${apiKey}`){
throw new ApiError(401,"Authentication failed: invalid or missing user/password or session cookie.")}methodAt(site,address);const verb=isRead(address)?"GET":"POST";if(request.method!==verb)throw new ApiError(
400,`The method ${address.method} must be called with ${verb}.`)}async function bodyOf(request,address,{data}){if(!data)throw new ApiError(413,"The request is too large.");if(isRead(address))return{};
return(isUpload(address)?parseUpload:parseJson)(data,request.headers["content-type"]??"")}function rateLimiter({requests,windowMs,retryAfter=true}){let windowEnd=0;let used=0;return()=>{const time=performance.
now();if(time>=windowEnd)[windowEnd,used]=[time+windowMs,0];if(++used<=requests)return;const seconds=Math.ceil((windowEnd-time)/1e3);throw new ApiError(429,"API rate limit exceeded.",retryAfter?{"retr\
y-after":`${seconds}`}:{})}}var sandbox_options=__webpack_require__(84169);var errors=__webpack_require__(97268);;const DENIED_IF_RESTRICTED=["delete_*","add_project","add_suite","update_suite","add_m\
ilestone","update_milestone","add_config*"];class Permissions{settings;denied=new Set;constructor(settings){this.settings=settings;this.deny([...settings.role==="restricted"?DENIED_IF_RESTRICTED:[],...settings.
denied])}deny(patterns){for(const method of patterns.flatMap(methodsMatching))this.denied.add(method)}allow(patterns){for(const method of patterns.flatMap(methodsMatching))this.denied.delete(method)}check(address){
if(this.denied.has(address.method)||this.settings.role==="restricted"&&this.needsAdministrator(address)){throw new ApiError(403,"This operation is not allowed: insufficient permissions.")}}needsAdministrator({
method,args:[id2],params}){if(method==="get_users")return!id2&&!params.get("project_id");if(method==="get_user")return id2!==`${CURRENT_USER}`;return method==="get_user_by_email"&&params.get("email")?.
toLowerCase()!==this.settings.user.toLowerCase()}}function methodsMatching(pattern){if(METHOD_NAMES.includes(pattern))return[pattern];const found=METHOD_NAMES.filter(method=>matchesMethod(pattern.replace(
/\*?$/,"*"),method));if(pattern&&found.length)return found;throw new errors.yo(`deny: no API method starts with "${pattern}". Use a name such as update_run, or a prefix such as add_.`)};const DAY=86400;
const configGroups={Browser:["Chrome","Firefox"],OS:["Linux","Windows"]};function seedProject(store,seed2){const{name,suite_mode=3,suites:suites2=["Master"],milestones:milestones2=[]}=seed2;const project={
name,announcement:null,suite_mode,...completion(seed2)};const project_id=store.projects.add(id2=>({id:id2,...project}),seed2.id).id;for(const given of suites2){const suite=typeof given==="string"?{name:given}:
given;store.suites.add(id2=>({id:id2,project_id,name:suite.name,description:null,...completion(suite)}),suite.id)}for(const milestone of milestones2)seedMilestone(store,project_id,milestone,null);for(const[
name2,configs2]of Object.entries(configGroups)){const group_id=store.configGroups.add(id2=>({id:id2,project_id,name:name2})).id;for(const name3 of configs2)store.configs.add(id2=>({id:id2,group_id,name:name3}))}}
function seedMilestone(store,project_id,seed2,parent_id){const blank2={description:null,refs:null,start_on:null,due_on:null,is_started:false};const{id:id2}=store.milestones.add(id3=>({id:id3,project_id,
parent_id,name:seed2.name,...blank2,...completion(seed2)}));for(const child of seed2.milestones??[])seedMilestone(store,project_id,child,id2)}function completion({is_completed=false}){return{is_completed,
completed_on:is_completed?now()-400*DAY:null}}function seedManualTests({store,settings},{id:suite_id,project_id},call){const section=name=>call(`add_section/${project_id}`,{suite_id,name}).id;const[checkout,
search]=[section("Checkout"),section("Search")];const add=(sectionId,title,fields2)=>{const{id:id2}=call(`add_case/${sectionId}`,{title,...fields2});store.cases.set(id2,{...store.cases.need(id2),created_on:now()-
900*DAY,updated_on:now()-500*DAY});return id2};const card=add(checkout,"Pay by card",{custom_preconds:"The cart has 2 items & a total < 50 EUR."});const voucher=add(checkout,"Redeem a voucher",{template_id:settings.
templateIds.steps,custom_steps_separated:[{content:'Enter the code "SPRING".',expected:"The total falls by 10%."}]});const byName=add(search,"Find a product by name",{custom_preconds:"The catalogue is\
 indexed."});const byPrice=add(search,"Filter by price",{custom_steps:"Choose a price > 100 EUR."});const invoices=["company","private"].map(customer=>add(checkout,"Print the invoice",{custom_preconds:`\
A ${customer} customer is signed in.`}));add(search,"Explore the suggestions",{template_id:settings.templateIds.exploratory,custom_mission:"Look for suggestions that lead to no product."});const entry=(name,case_ids)=>({
suite_id,name,include_all:false,case_ids});const plan=call(`add_plan/${project_id}`,{name:"Release test",description:"Prepared by QA. Test the checkout first.",entries:[entry("Checkout",[card,voucher]),
entry("Search",[byName,byPrice])]});const[checkoutRun,searchRun]=plan.entries.map(({runs:runs2})=>runs2[0]?.id);call(`add_result_for_case/${checkoutRun}/${voucher}`,{status_id:5,comment:"The total doe\
s not change."});call(`add_result_for_case/${searchRun}/${byPrice}`,{comment:"Waiting for the new price list."});const run=call(`add_run/${project_id}`,entry("Invoice check",invoices));for(const id2 of invoices)
call(`add_result_for_case/${run.id}/${id2}`,{status_id:1,comment:"Checked on paper."})}function addBaseline(store,projectId,name){const project=store.projects.need(projectId);const[master]=suitesOf(store,
project);if(project.suite_mode!==2||!master)throw new Error("Only a project with suite_mode 2 can have baselines.");const suite_id=store.suites.add(id2=>({...master,id:id2,name})).id;const copies=new Map;
for(const section of descendants(store,master.id,null)){const parent_id=copies.get(section.parent_id)??null;const section_id=store.sections.add(id2=>({...section,id:id2,suite_id,parent_id})).id;copies.
set(section.id,section_id);for(const row of store.cases.where(row2=>row2.section_id===section.id)){store.cases.add(id2=>({...row,id:id2,suite_id,section_id}))}}return suite_id};const STORAGE_METHOD="s\
torage";class Storage{origin;faults;requests=[];files=new Map;constructor(origin,faults){this.origin=origin;this.faults=faults}redirectTo(data){const path=`/files?signature=${(0,external_node_crypto_.
randomUUID)()}`;this.files.set(path,data);return{status:302,headers:{location:this.origin+path},body:""}}listener=(request,response)=>{void this.faults.next(STORAGE_METHOD).then(async fault=>{const reply=await withFault(
fault,()=>Promise.resolve(this.download(request)));this.requests.push({hadCredentials:hasCredentials(request),status:reply.status,...fault&&{fault}});sendReply(response,reply)})};download(request){if(hasCredentials(
request))return errorReply(new ApiError(400,"Storage does not accept an Authorization header."));const data=this.files.get(request.url??"");return data?fileReply(data):errorReply(new ApiError(403,"The\
 link is not valid."))}}function hasCredentials({headers}){return headers.authorization!==void 0};const LOOPBACK="127.0.0.1";async function startSandbox(options={}){const settings=(0,sandbox_options.ms)(
options);const[instance,store]=[instanceFrom(settings),emptyStore()];for(const project of settings.projects)seedProject(store,project);const projectId=store.projects.all().find(project=>!project.is_completed)?.
id??0;const suite=store.suites.all().find(suite2=>suite2.project_id===projectId&&!suite2.is_completed);const permissions=new Permissions(settings);const server=await listen(settings.port);const storageServer=settings.
attachmentRedirect?await listen(0):void 0;const url2=originOf(server)+settings.basePath;const site={url:url2,settings,instance,store,listings:new Map};const callAsPerson=callerFor({...site,inBrowser:true});
if(settings.manualTests&&suite)seedManualTests(site,suite,callAsPerson);const required=kind=>requiredDefaults(fieldScope(site,kind,projectId),settings.templateIds[settings.defaultTemplate]);const requests=[];
const hooks=[];const faults=new Faults(settings.randomFaults);for(const fault of settings.faults)void faults.inject(fault);const storage=storageServer&&new Storage(originOf(storageServer),faults);if(storage)
storageServer.on("request",storage.listener);let connections=0;server.on("connection",()=>connections++);server.on("request",requestListener(site,{log:requests,hooks,faults,permissions,storage}));return{
url:url2,user:settings.user,apiKey:settings.apiKey,store,requests,storageRequests:storage?.requests??[],get connections(){return connections},projectId,suiteId:suite?.id??0,priorities:instance.priorities.
toSorted((a,b)=>a.priority-b.priority).map(({name})=>name),templateIds:settings.templateIds,automationIdField:settings.automationIdField,requiredValues:{case:required("caseFields"),result:required("re\
sultFields")},call:callerFor(site),callAsPerson,addBaseline(name,project=projectId){site.listings.clear();return addBaseline(store,project,name)},backdate(runId,to){store.runs.need(runId).created_on=Math.
floor(to.getTime()/1e3);site.listings.clear()},beforeRequest:hook=>void hooks.push(hook),inject:fault=>faults.inject(fault),recover:()=>faults.clear(),deny:(...methods2)=>permissions.deny(methods2),allow:(...methods2)=>permissions.
allow(methods2),async close(){await Promise.all([stop(server),storageServer&&stop(storageServer)])}}}async function listen(port){const server=(0,external_node_http_.createServer)({keepAliveTimeout:12e4});
await(0,external_node_events_.once)(server.listen(port,LOOPBACK),"listening");return server}function originOf(server){return`http://${LOOPBACK}:${server.address().port}`}function stop(server){return new Promise(
resolve=>{server.close(()=>resolve());server.closeAllConnections()})}function callerFor(site){return(method,body={})=>{const given=Object.entries(body).filter(([,value])=>value!==void 0);const reply=callApi(
site,parseAddress(method),Object.fromEntries(given));return Buffer.isBuffer(reply)?reply:reply?JSON.parse(reply):void 0}}var insights=__webpack_require__(71295);var prepare_job=__webpack_require__(94459);
var report=__webpack_require__(8938);var digest=__webpack_require__(24195);var stored_text=__webpack_require__(90604);var api=__webpack_require__(13856);var comment=__webpack_require__(88072);;const DAYS=29;
const DAY_MS=864e5;const FLAKY=new Map([[2,{retries:.12,fails:0}],[5,{retries:.08,fails:.05}],[7,{retries:.25,fails:.08}],[10,{retries:0,fails:.12}]]);const BROKEN={caseId:9,from:17,to:14};const BLOCKED={
caseId:11,from:9,to:0};const MANUAL_CASES=["Prints a packing slip","Reads the checkout aloud in a screen reader"];function seedHistory(sandbox){const cases2=sandbox.call("get_cases/1&suite_id=1").cases;
const case_ids=cases2.map(({id:id2})=>id2);for(let age=DAYS;age>0;age--){const{id:id2}=sandbox.call("add_run/1",{suite_id:1,name:`Sample data: nightly ${DAYS+1-age}`,description:"Generated by railgate\
 demo.\n\nBranch: main",include_all:false,case_ids});sandbox.call(`add_results_for_cases/${id2}`,{results:case_ids.map(caseId=>sampleResult(caseId,age))});sandbox.backdate(id2,new Date(Date.now()-age*
DAY_MS))}for(const title of MANUAL_CASES)sandbox.call(`add_case/${cases2.at(-1)?.section_id}`,{title})}function sampleResult(caseId,age){const during=period2=>caseId===period2.caseId&&age<=period2.from&&
age>=period2.to;if(during(BLOCKED))return{case_id:caseId,status_id:api.xO.blocked,comment:"Sample data"};const chance=(...of)=>parseInt((0,digest.b)([caseId,...of],4),16)/65536;const{retries=0,fails=0}=FLAKY.
get(caseId)??{};const failed=during(BROKEN)||chance(age,"fails")<fails;const flaky=!failed&&chance(age,"retries")<retries;const ms=Math.round((150+600*chance("size"))*(1.25-age/60+chance(age,"time")/3)*
(flaky?2:1));const footer=(0,comment.V$)([`${ms} ${stored_text.sE.duration}`,flaky&&stored_text.sE.flaky,`rg${(0,digest.b)([caseId,age],20)}`]);const status_id=failed?api.xO.failed:api.xO.passed;return{
case_id:caseId,status_id,comment:`Sample data

${footer.text}`}};async function demo(output,{cwd,log}){const example=(0,external_node_path_.join)((0,job_package.Z)(),"examples","demo");const sandbox=await startSandbox();try{seed(sandbox,JSON.parse(
await(0,promises_.readFile)((0,external_node_path_.join)(example,"cases.json"),"utf8")));const given={files:"results/junit.xml",attachments:"results/**/*.png",output:(0,external_node_path_.resolve)(cwd,
output),testrailUrl:sandbox.url,testrailUser:sandbox.user,testrailApiKey:sandbox.apiKey,branch:"discount-codes",commit:"4f2c9e1b7a3d5086c1e4f7a9b2d8c6e0a5f3b719"};const job=await(0,prepare_job.L)(given,
{cwd:example,env:{GITHUB_WORKSPACE:example},log});const reported=await(0,report.z)(job);seedHistory(sandbox);await(0,insights.m)({...job,settings:{...job.settings,branch:"main"},log:{info(){},progress(){}}},
{sample:true});return{job,report:reported,sandbox}}catch(error){await sandbox.close();throw error}}function seed(sandbox,cases2){const priorities2=sandbox.call("get_priorities");const types=sandbox.call(
"get_case_types");const names=(0,collections.$z)(cases2,({section})=>section).keys();const sections2=new Map(Array.from(names,name=>[name,sandbox.call("add_section/1",{suite_id:1,name}).id]));for(const{
section,title,priority,type}of cases2){sandbox.call(`add_case/${sections2.get(section)}`,{title,priority_id:priorities2.find(({name})=>name===priority)?.id,type_id:types.find(({name})=>name===type)?.id})}}
var exit_code=__webpack_require__(75468);var output_paths=__webpack_require__(51739);var suggest=__webpack_require__(72289);var host_terminal=__webpack_require__(14083);var run_job=__webpack_require__(
63224);;async function serveSandbox(options){for(const{method}of options.faults??[]){if(METHOD_NAMES.some(name=>matchesMethod(method,name)))continue;throw new errors.yo(`fault: the sandbox has no meth\
od "${method}".${(0,suggest.a)(method,METHOD_NAMES)}`)}const sandbox=await startSandbox(options).catch(error=>{if(error.code!=="EADDRINUSE"&&error.code!=="EACCES")throw error;throw new errors.yo(`port\
: ${options.port} is in use or not allowed. Choose another port, or use 0 for any free port.`)});const stopped=waitForStopSignal();new host_terminal.B([]).print([`The sandbox is at ${sandbox.url} and \
keeps everything in memory. Press Ctrl+C to stop it. To use it:`,"",`  export TESTRAIL_URL=${sandbox.url}`,`  export TESTRAIL_USER=${sandbox.user}`,`  export TESTRAIL_API_KEY=${sandbox.apiKey}`].join(
"\n"));await stopped;await sandbox.close();return exit_code.dc.passed}async function serveDemo({output,keep,json=false}){const terminal=new host_terminal.B([]);const cwd=process.cwd();const{job,report:report2,
sandbox}=await demo(output,{cwd,env:{},log:terminal});(0,run_job.W)(report2,job,{terminal,json});const saved=name=>(0,external_node_path_.relative)(cwd,(0,external_node_path_.join)((0,external_node_path_.
dirname)((0,output_paths.eG)(job)),name));const lines=["","A Critical case failed, so this pull request could not be merged. See these files:",`  ${saved("report.html")}     the report, with screensho\
ts`,`  ${saved("summary.md")}      the comment on the pull request`,`  ${saved("insights.html")}   trends and flaky tests, from a month of sample data`,keep?`  ${report2.testrail.runs[0]?.url}   the r\
un in the sandbox (press Ctrl+C to stop it)`:"The sandbox has stopped. To browse the run in it, add --keep."];if(!json)terminal.print(lines.join("\n"));if(keep)await waitForStopSignal();await sandbox.
close();return exit_code.dc.passed}function waitForStopSignal(){return Promise.race([(0,external_node_events_.once)(process,"SIGINT"),(0,external_node_events_.once)(process,"SIGTERM")])}}),34907:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{runTrcli:function(){return runTrcli}});var promises_=__webpack_require__(51455);var external_node_path_=__webpack_require__(
76760);var exit_code=__webpack_require__(75468);var testrail_off=__webpack_require__(75691);var errors=__webpack_require__(97268);var json=__webpack_require__(18453);var case_ids=__webpack_require__(27853);
var connect=__webpack_require__(85142);var cases_suites=__webpack_require__(50737);var fields=__webpack_require__(38123);var pages=__webpack_require__(3216);var words=__webpack_require__(77598);var stored_text=__webpack_require__(
90604);var map_template=__webpack_require__(54278);var api=__webpack_require__(13856);var client_errors=__webpack_require__(42515);var naming=__webpack_require__(97239);var run_tests=__webpack_require__(
98366);var rich_text=__webpack_require__(77408);;const REFS_ACTIONS=["add","update","delete"];function changeRefs(stored,given,action){const[before,named]=[splitRefs(stored??""),splitRefs(given)];const after={
add:[...new Set([...before,...named])],update:named,delete:named.length?before.filter(ref=>!named.includes(ref)):[]}[action];const isChanged=after.join()!==before.join();return{refs:isChanged?after.join():
stored??"",isChanged,added:after.filter(ref=>!before.includes(ref)),skipped:named.filter(ref=>before.includes(ref)&&after.includes(ref))}}function splitRefs(refs){return[...new Set(refs.split(",").flatMap(
ref=>ref.trim()||[]))]};async function applyRunFlags(session,{item,fresh},flags){const{client,problems,job}=session;let run=fresh?{...item,refs:""}:item;const wanted=Object.keys(changesTo(run,flags,session));
if(!fresh&&wanted.length&&!item.is_completed){try{await client.writeOnce(async()=>{run={...item,...await client.get(`get_run/${item.id}`)};const changes=changesTo(run,flags,session);await(0,run_tests.
PF)(session,run,changes);Object.assign(item,changes)});job.log.info(`Changed ${(0,words.p_)(wanted)} of the run R${item.id}.`)}catch(error){if(!(0,client_errors.TK)(error,400,403))throw error;problems.
notSent(`Could not change ${(0,words.p_)(wanted)} of the run R${item.id}. ${error.message}. Check that the user's role has permission to edit runs.`);return void 0}}const refs=flags.refs&&changeRefs(run.
refs,flags.refs.given,flags.refs.action);return refs&&refs.refs.length<=api.J_?refs:void 0}function changesTo(run,flags,session){const{problems,job}=session;const changes={};const leaveToPlan=(flag,what)=>problems.
add({level:"warning",message:`${flag} was not applied, because the run R${run.id} takes its ${what} from its plan. Change it in the plan.`});const mayReplace=Boolean(session.givenRun)||!(0,naming.EB)(
run);const name=flags.renames?(0,naming.aI)(job,false).run:run.name;if(name!==run.name&&run.config_ids?.length)leaveToPlan("--title","name");else if(name!==run.name)changes.name=name;if(mayReplace&&flags.
milestoneId&&flags.milestoneId!==run.milestone_id){if(run.plan_id)leaveToPlan("--milestone-id","milestone");else changes.milestone_id=flags.milestoneId}const description=flags.description&&newDescription(
run,flags.description,session);if(description&&(mayReplace||!run.description))changes.description=description;else if(description){const message=`--run-description was not applied, because a person ma\
de the run R${run.id}. Pass --run-id to replace its description.`;problems.add({level:"warning",message})}if(flags.includeAll&&!run.include_all)changes.include_all=true;const refs=flags.refs&&changeRefs(
run.refs,flags.refs.given,flags.refs.action);if(refs&&refs.refs.length>api.J_)problems.notSent(`The references of the run R${run.id} do not fit in ${api.J_} characters. Use fewer.`);else if(refs?.isChanged)
changes.refs=refs.refs;return changes}function newDescription(run,template,{text,job}){const wanted=(0,map_template.ou)(template,(0,map_template.XF)(job.build,job.env,job.settings.exposeEnv)).trim();const write=(...lines)=>text.
write(lines.map(line=>({kind:"text",text:line})));const[stored,first]=[(0,rich_text.oA)(run.description??""),(0,rich_text.oA)(write(wanted))];const signature=stored.includes(stored_text.J2)?stored.slice(
stored.lastIndexOf(stored_text.J2)).split("\n",1):[];const isSet=signature.length?stored.startsWith(`${first}
`):stored===first;return isSet?void 0:write(wanted,...signature)}var descriptions=__webpack_require__(42248);var open_runs=__webpack_require__(58846);var run_target=__webpack_require__(28398);var start_run=__webpack_require__(
83319);;async function addRun(session,flags){const suites=new cases_suites.q(session);const suite=suites.fallback;const closed=(0,open_runs.L1)(session);if(closed||!suite)throw closed??suites.ambiguousSuiteError();
const{assignee}=session.job.settings;const assigneeId=assignee?await(0,fields.J3)(assignee,session):void 0;const target={...await(0,run_target.BI)(session,false),shared:Boolean(flags.includeAll),assigneeId};
const selection={suite,caseIds:flags.includeAll?[]:flags.caseIds,configIds:target.configIds};const[run]=(await(0,open_runs.tp)(target,await(0,open_runs.sj)(target,[selection]))).runs;if(!run)return void 0;
if(!run.fresh)await(0,start_run.i)(target,run);await(0,descriptions.E)(session);await applyRunFlags(session,run,flags);if(flags.close)await(0,open_runs.yV)(session,run.item);return(0,pages.Z)(session,
"runs",run.item)};const SINGLE_SUITE=1;async function checkTarget(session,{suiteId,suiteName,milestoneId}){const{project,suites,tables,job}=session;const check=(noun,id,known)=>{if(known.some(item=>item.
id===id))return;const ids=known.map(item=>`${item.id} (${item.name})`);const remedy=ids.length?`Use ${(0,words.p_)(ids,"or")}.`:"Remove the flag.";throw new errors.yo(`--${noun}-id: the project "${project.
name}" has no ${noun} ${id}. ${remedy}`,"not-found")};if(suiteId)check("suite",suiteId,suites);else if(suiteName&&project.suite_mode===SINGLE_SUITE)job.settings.suite=void 0;if(milestoneId)check("mile\
stone",milestoneId,await tables.milestones())}var run_job=__webpack_require__(63224);var report=__webpack_require__(8938);var stages_read=__webpack_require__(90615);var record=__webpack_require__(62983);
var testrail_record=__webpack_require__(13486);var collections=__webpack_require__(34114);var map_fields=__webpack_require__(84129);var map_priority=__webpack_require__(21860);var map_properties=__webpack_require__(
62209);var test=__webpack_require__(44213);var case_fields=__webpack_require__(60388);var compare_fields=__webpack_require__(53119);var testrail_names=__webpack_require__(54272);;async function updateCases(session,linker,action){
const{client,problems,job}=session;const updates={updated_cases:[],skipped_cases:[],failed_cases:[]};const update=async([case_id,layers])=>{const stored=await client.get(`get_case/${case_id}`);const{body,
refs:given}=await fieldsOf(layers,stored,session);const refs=changeRefs(stored.refs,given,given?action:"add");const fields2=(0,compare_fields.E)(body,stored);const updated_fields=Object.keys(fields2);
if(!refs.isChanged&&!updated_fields.length)return updates.skipped_cases.push({case_id,reason:"The case already has these values."});const changes={...fields2,...refs.isChanged&&{refs:refs.refs}};await client.
writeOnce(()=>client.post(`update_case/${case_id}`,changes));return updates.updated_cases.push({case_id,added_refs:refs.added,skipped_refs:refs.skipped,updated_fields})};await Promise.all(Array.from(propertiesByCase(
linker),entry=>update(entry).catch(error=>{if(!(error instanceof errors.yo)&&!(0,client_errors.TK)(error,400,403))throw error;updates.failed_cases.push({case_id:entry[0],error:error.message});const message=`\
--update-existing-cases: C${entry[0]} was not updated: ${error.message}`;problems.add({level:"error",message},"cases that were not updated")})));for(const cases of[updates.updated_cases,updates.skipped_cases,
updates.failed_cases])cases.sort((a,b)=>a.case_id-b.case_id);for(const{case_id}of updates.updated_cases)job.log.info(`Updated the case C${case_id}.`);return updates}function propertiesByCase(linker){const byCase=new Map;
for(const mapped of linker.tests){const properties=mapped.test.properties.filter(({name})=>/^testrail_case_field/i.test(name));const link=properties.length?linker.linkOf(mapped):void 0;if(!link||link.
newCase||link.unmapped)continue;const{layer}=(0,map_properties.Q)({...mapped.test,properties},[]);if(layer.priority||Object.keys(layer.caseFields??{}).length)for(const id of link.cases)(0,collections.
DN)(byCase,id,layer)}return byCase}async function fieldsOf(layers,{title},session){const set=await(0,case_fields.J)(session);const body={title};const refs=[];for(const{caseFields={},priority}of layers){
for(const field of Object.entries(caseFields)){if((0,map_fields.aF)(field[0])==="refs")refs.push(String(field[1]));else Object.assign(body,await(0,fields.UJ)(field,set,session))}if(priority)body.priority_id=
priorityId(priority,session)}return{body,refs:refs.join()}}function priorityId(priority,{priorities}){const untagged=(0,test.j7)({name:"",status:"passed"});const declared=(0,map_priority.ZT)({test:untagged,
mapping:{priority}},priorities);if(declared)return declared.priority.id;const names=priorities.map(({name})=>name);throw new errors.yo((0,testrail_names.U0)("priority",priority,names))}var read_pieces=__webpack_require__(
58319);var decode=__webpack_require__(44205);var xml=__webpack_require__(28301);;const ROOT_TAG=/<testsuites(?:\s+[\w.:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*/;function suiteOfFile(command,path){if(command===
"parse_robot")return(0,external_node_path_.parse)(path).name;try{const[start=""]=(0,decode.I)(()=>(0,read_pieces.u)(path))();const[root]=(0,xml.NO)(`${ROOT_TAG.exec(start)?.[0]??"<testsuites"}></tests\
uites>`);return root?.attributes.name?.trim()||void 0}catch{return void 0}};function parse(given,line,changes){if(!given.rules.gates.length&&!given.rules.settings.failOn)given.settings.failOn="never";
const hooks={before:session=>checkTarget(session,line.target),async afterResults(session,linker,runs){changes.runId=runs[0]?.item.id;const refs=await Promise.all(runs.map(run=>applyRunFlags(session,run,
line.run)));changes.refs=refs[0];if(line.updateCases)changes.cases=await updateCases(session,linker,line.updateCases)}};return(0,report.z)(given,{async read(job){const read=await(0,stages_read.i)(job);
const file=read.results.tests[0]?.resultFile;const trcli={...job.trcli,suiteOfFile:file&&suiteOfFile(line.command,(0,external_node_path_.resolve)(job.workspace,file))};return{...read,job:{...read.job,
trcli}}},async record(mapped,job,options){const recording=await(0,record.U)(mapped,job,{...options,upload:(results,_,extras)=>(0,testrail_record.record)(results,job,{...extras,hooks})});recording.testrail.
changes?.push(...plannedChanges(line));return{...recording,problems:[...recording.problems,...nothingMatched(mapped,recording,job)]}}})}function plannedChanges({run,updateCases:updateCases2}){return[run.
renames&&"Rename the run, if its name is not that of --title.",run.description&&"Replace the run's description.",run.milestoneId&&"Replace the run's milestone.",run.refs&&"Add to the run's references.",
updateCases2&&"Update the existing cases from the properties of their tests."].filter(change=>typeof change==="string")}function nothingMatched(mapped,{links},job){const tests=mapped.tests.filter(({mapping})=>!mapping.
noMap);const lacksCase=test2=>links.get(test2)?.cases.length===0&&!links.get(test2)?.newCase;const isUnmatched=tests.length?tests.every(lacksCase):!mapped.unfiltered?.length;if(!isUnmatched||job.build.
shard||mapped.problems.some(({kind})=>kind==="results"))return[];const message=tests.length?"No test matches a case in TestRail, so no result was recorded. Check --case-matcher and the suite, or pass \
-y to create the cases.":"No test was found, so no result was recorded. Check the files of -f.";return[{level:"error",kind:"setup",code:"not-found",message}]}function toJsonOutput({runId,refs,cases}){
return{run_id:runId??null,...refs&&{added:refs.added,skipped:refs.skipped,total_references:refs.refs},...cases&&{summary:{updated_cases:cases.updated_cases.length,skipped_cases:cases.skipped_cases.length,
failed_cases:cases.failed_cases.length},details:cases}}}var esm=__webpack_require__(48179);var dist=__webpack_require__(38815);var suggest=__webpack_require__(72289);var cli_flags=__webpack_require__(
75870);var trcli_flags=__webpack_require__(1301);;const OTHER_KEYS=["auto_creation_response","case_result_statuses"];async function readOptions(command,args,{cwd,env}){const flags=[...trcli_flags.an,...trcli_flags.
Kr[command]];if(command==="add_run")refuseClearing(args.map(arg=>/^--(clear-[\w-]+)/.exec(arg)?.[1]??""));const typed=parseCommandLine(command,args,flags);const fromEnv=flag=>{const prefix=trcli_flags.
an.includes(flag)?"":`${command}_`;const value=keysOf(flag).map(key=>env[`TR_CLI_${prefix}${key}`.toUpperCase()]).find(Boolean);return flag.repeatable?value?.split(/\s+/):value};const configPath=typed.
get("config")??env.TR_CLI_CONFIG;const config=typeof configPath==="string"&&configPath?await readConfig(configPath,cwd):{};if(command==="add_run"){const set=Object.entries({...env,...config}).filter(([
,value])=>isOn(value));refuseClearing(set.map(([key])=>/^(?:TR_CLI_ADD_RUN_(?=CLEAR)|(?=clear))(\w+)$/.exec(key)?.[1]??""))}const options={auto_creation_response:env.TR_CLI_AUTO_CREATION_RESPONSE,...config};
for(const flag of flags){const key=keyOf(flag);const value=typed.get(key)??config[flag.alias??key]??config[key]??fromEnv(flag);options[key]=flag.spec.includes("<")||value===void 0?value:toSwitch(key,value);
const isDefault=key==="special_parser"&&/^junit$/i.test((0,json.Qq)(value));if(flag.unsupported&&options[key]&&!isDefault)throw refusal(key,flag)}const known=[...OTHER_KEYS,...[trcli_flags.an,...Object.
values(trcli_flags.Kr)].flat().flatMap(keysOf)];const warnings=Object.keys(config).filter(key=>!known.includes(key)&&!key.startsWith("clear_")).map(key=>`${(0,json.Qq)(configPath)}: the key "${key}" h\
as no effect.${(0,suggest.a)(key,known)||" Remove it."}`);return{options,warnings}}function refusal(key,{unsupported}){return new errors.yo(`${(0,trcli_flags.iP)(key)}: Railgate does not support this \
trcli flag. ${unsupported}`)}function refuseClearing(names){const name=names.find(Boolean);if(name)throw refusal(name.toLowerCase(),trcli_flags.$H)}function toSwitch(key,value){if(isOn(value)||/^(false|no?|off|0|f|)$/i.
test((0,json.Qq)(value)))return isOn(value);throw new errors.yo(`${(0,trcli_flags.iP)(key)}: "${(0,json.Qq)(value)}" is not valid. Use yes or no.`)}function keysOf(flag){return flag.alias?[flag.alias,
keyOf(flag)]:[keyOf(flag)]}function keyOf({spec}){return/--([\w-]+)/.exec(spec)?.[1]?.replaceAll("-","_")??""}function isOn(value){return/^(true|yes|on|1|y|t)$/i.test((0,json.Qq)(value))}function parseCommandLine(command,args,flags){
const program=new esm.uB(`railgate ${command}`).helpOption("--help").exitOverride();const options=flags.map(flag=>{const option=new esm.c$(flag.spec).hideHelp(Boolean(flag.unsupported));if(flag.repeatable)
option.argParser((value,earlier=[])=>[...earlier,value]);program.addOption(option);return[keyOf(flag),option.attributeName()]});program.configureOutput({outputError:(text,write)=>write((0,cli_flags.ZP)(
text))});(0,cli_flags.bf)(program);program.parse(args.toSpliced(args.indexOf(command),1),{from:"user"});return new Map(options.map(([key,name])=>[key,program.getOptionValue(name)]))}async function readConfig(path,cwd){
try{const documents=(0,dist.parseAllDocuments)((0,decode.g)(await(0,promises_.readFile)((0,external_node_path_.resolve)(cwd,path))),{uniqueKeys:false,prettyErrors:false});const[error]=documents.flatMap(
({errors:errors2})=>errors2);if(error)throw error;return Object.fromEntries(documents.flatMap(document=>Object.entries((0,json.OA)(document.toJS()))))}catch(error){throw new errors.yo(`${path}: cannot\
 read this trcli config file (${(0,errors.bD)(error)}). Fix the file, or check the path after -c.`)}}var compile_rules=__webpack_require__(5445);;const ROBOT_OUTCOMES={"not run":["property.robot_statu\
s = not run"],pass:["passed"],fail:["failed","error"],skip:["skipped"]};const OUTCOMES={passed:["passed"],failure:["failed"],failed:["failed"],error:["error"],skipped:["skipped"]};async function withTrcliRules({
rules,cwd,workspace},command,options){const written={rules:{defaults:{customFields:namedValues(options.case_fields,"case"),resultFields:namedValues(options.result_fields,"result")}},statuses:toStatuses(
command,(0,json.OA)(options.case_result_statuses))};const added=await(0,compile_rules.compileRules)(Buffer.from(JSON.stringify(written)),{file:"trcli's flags",path:cwd,cwd,workspace});const[own,extra]=[
rules.defaults,added.defaults];const set=Object.entries(extra??{}).filter(([,value])=>value!==void 0);const defaults=extra&&{...extra,...own,...Object.fromEntries(set),caseFields:{...own?.caseFields,...extra.
caseFields},resultFields:{...own?.resultFields,...extra.resultFields}};return{...rules,defaults,statuses:[...rules.statuses,...added.statuses]}}function namedValues(given,kind){if((0,json.Gv)(given))return Object.
fromEntries(Object.entries(given).map(([name,value])=>[name,(0,json.Gv)(value)?JSON.stringify(value):value]));const pairs=(0,json.Te)(given).map(pair=>{const[,name,value]=/^([^:]+):(.*)$/s.exec(pair)??
[];if(!name)throw new errors.yo(`--${kind}-fields: "${pair}" has no field name. Use the format name:value.`);return[name,value]});return Object.fromEntries(pairs)}function toStatuses(command,given){const ids=new Map(
Object.entries(given).map(([key,id])=>[key.toLowerCase(),(0,json.Qq)(id)]));const all={...ROBOT_OUTCOMES,...OUTCOMES};for(const key of ids.keys()){if(!Object.hasOwn(all,key))throw new errors.yo(`case_\
result_statuses: "${key}" is not an outcome. Use ${(0,words.p_)(Object.keys(all),"or")}.`)}const statuses={};for(const[key,conditions]of Object.entries(command==="parse_robot"?all:OUTCOMES)){const id=ids.
get(key);if(id)for(const condition of conditions)statuses[condition]??=Number(id)===api.xO.untested?"none":id}return statuses};const CASE_MATCHERS=["auto","name","property"];;function toLine(command,options){
const target={suiteId:idOf(options,"suite_id"),suiteName:(0,json.Qq)(options.suite_name),milestoneId:idOf(options,"milestone_id")};const settings=toSettings(options,target);if(command!=="add_run")settings.
files=(0,json.Te)(options.file).join("\n");const strategy=choiceOf(options,"update_strategy",["append","replace"]);return{command,settings,target,trcli:{insecure:options.insecure===true,allowMs:options.
allow_ms===true,matcher:choiceOf(options,"case_matcher",CASE_MATCHERS),assignees:(0,json.Te)(options.assign).flatMap(users=>users.split(",").flatMap(user=>user.trim()||[])),dottedSections:command==="p\
arse_robot"},run:{renames:Boolean(settings.runId&&settings.run),description:settings.description,milestoneId:target.milestoneId,refs:refsOf(command==="add_run"?options:{},settings),includeAll:command===
"add_run"&&options.run_include_all===true},updateCases:options.update_existing_cases===true?strategy==="replace"?"update":"add":void 0}}function toSettings(options,{suiteId,suiteName="",milestoneId}){
const value=key=>(0,json.Qq)(options[key]);const projectId=idOf(options,"project_id");const answer=options.yes?"yes":options.no?"no":value("auto_creation_response");return{testrailUrl:value("host"),testrailUser:value(
"username"),testrailApiKey:value("key")||value("password"),project:projectId?`#${projectId}`:value("project"),suite:suiteId?`#${suiteId}`:(0,testrail_names.uP)(suiteName),run:value("title"),runId:value(
"run_id"),planId:value("plan_id"),milestone:milestoneId?`#${milestoneId}`:"",configurations:(0,json.Te)(options.config_ids).join(","),description:value("run_description"),runRefs:(0,json.Te)(options.test_run_ref??
options.run_refs).join(","),parentSection:value("section_id"),assignee:value("run_assigned_to_id"),testOutcome:value("test_outcome"),unmapped:/^(true|yes)$/i.test(answer)?"create":/^(false|no)$/i.test(
answer)?"skip":"",close:options.close_run?"true":""}}function refsOf(options,{runRefs:given="",runId}){const action=choiceOf(options,"run_refs_action",REFS_ACTIONS)??"add";if(action!=="add"&&!runId)throw new errors.
yo(`--run-refs-action: "${action}" changes an existing run. Pass --run-id, or remove the flag.`);return given||action==="delete"?{given,action}:void 0}function idOf(options,key){const given=(0,json.Qq)(
options[key]).trim();const id=Number(/^[PSM]?(\d+)$/i.exec(given)?.[1]);if(given&&!id)throw new errors.yo(`${(0,trcli_flags.iP)(key)}: "${given}" is not an id. Use a number, such as 12.`);return id||void 0}
function choiceOf(options,key,choices){const given=(0,json.Qq)(options[key]);const chosen=choices.find(choice=>choice===given.toLowerCase());if(given&&!chosen)throw new errors.yo(`${(0,trcli_flags.iP)(
key)}: "${given}" is not valid. Use ${(0,words.p_)(choices,"or")}.`);return chosen}function toProxyVariables(options){const[address,credentials,exceptions]=[(0,json.Qq)(options.proxy),(0,json.Qq)(options.
proxy_user),(0,json.Qq)(options.noproxy)];if(address&&!URL.canParse(address))throw new errors.yo("--proxy: the value is not a valid URL. Use a URL that starts with http://.");const proxy=credentials?address.
replace("://",`://${credentials.split(":").map(encodeURIComponent).join(":")}@`):address;return{...proxy&&{https_proxy:proxy,http_proxy:proxy},...exceptions&&{no_proxy:exceptions}}};const TRCLI_ERROR=1;
const INSECURE="--insecure: TestRail's certificate is not checked, so others on the network could read the API key. Instead, set NODE_EXTRA_CA_CERTS to the certificate of the server's certificate auth\
ority.";async function runTrcli(name,args){const{options,warnings}=await readOptions(name,args,{cwd:process.cwd(),env:process.env});Object.assign(process.env,toProxyVariables(options));const line=toLine(
name,options);const changes={};if(line.trcli.insecure)warnings.push(INSECURE);const run=async prepared=>{(0,testrail_off.g)(prepared.settings);const problems=warnings.map(message=>({level:"warning",message}));
const job={...prepared,trcli:line.trcli,problems:[...prepared.problems??[],...problems]};if(name!=="add_run")return parse({...job,rules:await withTrcliRules(job,name,options)},line,changes);const output=await createRun(
job,line,options);return{...output,problems:[...problems,...output.problems]}};const exitCode=(result,settings)=>{const isError=result.problems.some(({kind,code})=>kind==="results"||code==="not-found");
return isError||changes.cases?.failed_cases.length?TRCLI_ERROR:(0,exit_code.FO)(result,settings)};const json2=name!=="add_run"&&options.json_output===true;const command={name:name==="add_run"?"start":
"report",description:"",run};return(0,run_job.b)(command,line.settings,{json:json2,toJson:()=>toJsonOutput(changes),exitCode})}async function createRun(job,line,options){const listed=(0,json.Te)(options.
run_case_ids).join(",");const caseIds=listed?(0,case_ids.hG)(listed):[];if(!caseIds)throw new errors.yo(`--run-case-ids: "${listed}" is not a valid list of case ids. Use the format 1,2,3.`);if(job.settings.
dryRun)return{text:"Dry run: no run was created or changed.",data:null,problems:[]};const{value:run,problems}=await(0,connect.fR)(job,async session=>{await checkTarget(session,line.target);return addRun(
session,{...line.run,caseIds,close:options.auto_close_run===true})},"Run the step again");if(!run)return{text:"No run was created.",data:null,verdict:"failed",problems};const yaml=`title: ${JSON.stringify(
run.name)}
run_id: ${run.id}
`;if(options.file){const path=(0,external_node_path_.resolve)(job.cwd,(0,json.Qq)(options.file));await(0,promises_.mkdir)((0,external_node_path_.dirname)(path),{recursive:true});await(0,promises_.appendFile)(
path,`
${yaml}`)}return{text:`${run.url}
${yaml.trimEnd()}`,data:run,outputs:{"run-id":run.id,"run-url":run.url},problems}}}),17426:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__,{serve:function(){return serve}});var _commands_exit_code_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(75468);var _commands_policies_policy_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
38152);var _commands_prepare_job_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(94459);var _job_options_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(45089);var _job_secrets_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
16118);var _map_map_tests_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(87652);var _model_test_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(44213);var _plugins_running_plugin_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(
65344);var _publish_render_terminal_printable_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(90994);var _read_case_ids_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(27853);const TIMEOUT_SECONDS=10;
function serve({options:{cwd,env,...settings},port,signal}){const lines=[];let ready;async function prepare(){const log={info:message=>lines.push(message),progress(){}};const job=await(0,_commands_prepare_job_js__WEBPACK_IMPORTED_MODULE_2__.
L)((0,_job_options_js__WEBPACK_IMPORTED_MODULE_3__.L)({timeout:TIMEOUT_SECONDS,...settings}),{cwd,env,log});const{runId,planId,run,plan}=job.settings;const facts=await(0,_commands_policies_policy_js__WEBPACK_IMPORTED_MODULE_1__.
T)(job,{inTestRail:Boolean(runId??planId??run??plan)});for(const{message}of facts.problems)lines.push(message);return{job,facts}}async function answer(question){const isFirst=!ready;try{const{job,facts}=await(ready??=
prepare());const decision=await(0,_commands_policies_policy_js__WEBPACK_IMPORTED_MODULE_1__.L)(candidateOf(question,job),facts,job);for(const{message}of job.plugins?.takeProblems()??[])lines.push(message);
return{...decision,lines:lines.splice(0).map(line=>(0,_publish_render_terminal_printable_js__WEBPACK_IMPORTED_MODULE_8__.f)((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_4__.fp)(line,job.secrets)))}}catch(error){
const reason=(0,_publish_render_terminal_printable_js__WEBPACK_IMPORTED_MODULE_8__.f)((0,_commands_exit_code_js__WEBPACK_IMPORTED_MODULE_0__.Uc)(error));return{run:true,reason,stop:error instanceof _plugins_running_plugin_js__WEBPACK_IMPORTED_MODULE_7__.
k,lines:isFirst?[reason]:[]}}}port.on("message",question=>{void answer(question).then(reply=>{port.postMessage(reply);Atomics.store(signal,0,1);Atomics.notify(signal,0)})})}function candidateOf({name="",
cases,tags:given=[]},job){const tags=given.map(tag=>tag.replace(/^@/,""));if(cases?.length)return{name,tags,cases:(0,_read_case_ids_js__WEBPACK_IMPORTED_MODULE_9__.hG)(cases.join())??[]};const[mapped]=(0,
_map_map_tests_js__WEBPACK_IMPORTED_MODULE_5__.o)([(0,_model_test_js__WEBPACK_IMPORTED_MODULE_6__.j7)({name,tags,status:"passed"})],job).tests;return{name,tags,cases:mapped?.mapping.caseIds??[]}}}),77021:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{serve:function(){return serve}});var external_node_worker_threads_=__webpack_require__(75919);var exit_code=__webpack_require__(
75468);var job_options=__webpack_require__(45089);var job_secrets=__webpack_require__(16118);var report_text=__webpack_require__(79199);var host_terminal=__webpack_require__(14083);var report=__webpack_require__(
8938);var record=__webpack_require__(62983);var testrail_off=__webpack_require__(75691);var judge=__webpack_require__(89474);var reported_test=__webpack_require__(38829);var pair_attachments=__webpack_require__(
3430);var map_tests=__webpack_require__(87652);var model_test=__webpack_require__(44213);var normalize=__webpack_require__(73891);var locate=__webpack_require__(71034);var repository_paths=__webpack_require__(
85815);;const DEFAULT_TIMING={firstMs:500,everyMs:3e3,tests:500};class BatchTimer{timing;hasEnded=false;waiting=0;batchStartedAt;wake=()=>{};constructor(timing){this.timing=timing}testAdded(){if(++this.
waiting===1||this.waiting===this.timing.tests)this.wake()}end(){this.hasEnded=true;this.wake()}async next(){const{firstMs,everyMs,tests}=this.timing;const lastEnded=Date.now();const tookMs=lastEnded-(this.
batchStartedAt??lastEnded);await this.until(()=>this.waiting>0);if(this.batchStartedAt===void 0)await this.until(()=>false,Date.now()+firstMs);else await this.until(()=>this.waiting>=tests,lastEnded+everyMs);
await this.until(()=>false,lastEnded+3*tookMs);this.waiting=0;this.batchStartedAt=Date.now();return!this.hasEnded}async until(condition,deadline=Infinity){while(!this.hasEnded&&!condition()&&Date.now()<
deadline){let timer;await new Promise(resolve=>{this.wake=resolve;if(deadline<Infinity)timer=setTimeout(resolve,deadline-Date.now())});clearTimeout(timer)}}}var errors=__webpack_require__(97268);var issues_of=__webpack_require__(
9202);var client_errors=__webpack_require__(42515);var connect=__webpack_require__(85142);var empty_checks=__webpack_require__(51535);var catalogue=__webpack_require__(27659);var cases_linker=__webpack_require__(
40659);var prepare_upload=__webpack_require__(90721);var posted_results=__webpack_require__(4325);var recorded=__webpack_require__(50473);var rows=__webpack_require__(9936);var run_uploader=__webpack_require__(
24805);var skips=__webpack_require__(11641);var descriptions=__webpack_require__(42248);var group_by_run=__webpack_require__(78656);var open_runs=__webpack_require__(58846);;class LiveUpload{session;catalogue;targets=new Map;bySelection=new Map;prepared;uploaders=[];constructor(session){
this.session=session;this.catalogue=new catalogue.Q(session)}async send(soFar,defects){const links=new Map;this.uploaders=[];const session={...this.session,defects};if((0,open_runs.L1)(session))return links;
const linker=new cases_linker.o(session,soFar,this.catalogue);this.prepared=await(0,prepare_upload.F)(session,linker,this.prepared);const{target:destination,statusOf,configurationsOf,preparedRuns}=this.
prepared;await this.createCases(linker);const settled=linker.tests.filter(mapped=>linker.isSettled(mapped));await(0,prepare_upload.s)(linker,async()=>{const grouped=(0,group_by_run.g)(settled,linker,configurationsOf).
filter(({byCase})=>byCase.size).map(share=>({...share,caseIds:[...share.byCase.keys()]}));const shares=await preparedRuns.assign(grouped,linker);if(shares.some(share=>!this.bySelection.has(keyOf(share))))
await this.open(destination,shares);for(const share of shares){const target=this.bySelection.get(keyOf(share));const own=new Set(share.caseIds);const due=new Map([...share.byCase].filter(([id,{length}])=>own.
has(id)&&target?.counts.get(id)!==length));if(!target||!due.size)continue;const reported={...share,caseIds:[...due.keys()],rows:await(0,rows.FA)(due,statusOf,session)};await preparedRuns.restrict(reported,
target.run,linker);await this.deliver(target,reported);for(const[id,{length}]of due)target.counts.set(id,length)}});await(0,descriptions.E)(session);for(const mapped of settled){const link=linker.linkOf(
mapped);if(link)links.set(mapped,link)}(0,recorded.sq)(links,this.uploaders);return links}async createCases(linker){await linker.createCases();for(const{caseId}of linker.drafts)if(caseId)this.session.
live.newCases.add(caseId);if(linker.drafts.length)this.catalogue.clearSuiteCache()}async open(destination,shares){const{client,live}=this.session;const{plan,runs}=await(0,open_runs.tp)(destination,await(0,
open_runs.sj)(destination,shares));for(const{item:run2,fresh,selection}of runs){let target=this.targets.get(run2.id);if(!target){target={run:run2,posted:new posted_results.E(client,run2.id),counts:new Map,
fresh};if(!fresh)await target.posted.read();else if(!plan&&!destination.shared)live.plainRunId=run2.id;this.targets.set(run2.id,target)}this.bySelection.set(keyOf(selection),target)}}async deliver({run:run2,
posted,fresh},selection){const{session,catalogue:catalogue2}=this;const rows2=(0,group_by_run.R)(selection).filter(row=>fresh||!(0,skips.yL)(row));const missing=rows2.filter(row=>!posted.anyResultOf(row));
const uploader=new run_uploader.U({session,catalogue:catalogue2,posted},{item:run2,fresh:false,selection},missing);this.uploaders.push(uploader);try{await uploader.addCasesToRun();await uploader.postAndAttach(
missing)}finally{for(const row of missing){const result=posted.resultOf(row);if(result)session.live.resultIds.add(result.id)}}}}function keyOf({suite,configIds,run:run2}){return`${suite.id} ${configIds.
join()} ${run2?.id??""}`}var testrail_record=__webpack_require__(13486);;const OUTAGE_TIMEOUT_SECONDS=5;class Batches{job;timer;onSent;live={resultIds:new Set,newCases:new Set};problems=[];isDown=false;constructor(job,timer,onSent){
this.job=job;this.timer=timer;this.onSent=onSent}async send(testsSoFar){try{while(await this.timer.next()){const{problems,value:ended}=await(0,connect.fR)(this.job,session=>this.sendInSession(session,
testsSoFar));if(ended||problems.at(-1)?.kind==="setup")return;this.isDown=this.timer.hasEnded}}catch(error){this.problems.push({level:"warning",message:`Results could not be sent until the test run en\
ded. ${(0,exit_code.Uc)(error)}`})}}async sendInSession(session,testsSoFar){const upload=new LiveUpload({...session,live:this.live});const issues=await(0,issues_of.w)(this.job);do{const tests=await testsSoFar();
const links=await upload.send(tests,await issues?.file(tests)).catch(error=>{if(!(error instanceof errors.yo))throw error});if(!links)continue;const testrail={status:"uploaded",runs:[],plan:null};const settled=tests.
filter(mapped=>links.has(mapped)||mapped.mapping.noMap);await this.onSent(settled,{testrail,links,priorities:session.priorities,problems:[]})}while(await this.timer.next());return true}async record(results,job,extras){
const{live}=this;const timeout=Math.min(job.settings.timeout,this.isDown?OUTAGE_TIMEOUT_SECONDS:Infinity);const hasWritten=live.resultIds.size>0||live.newCases.size>0;const recording=await(0,testrail_record.
record)(results,{...job,settings:{...job.settings,timeout}},{live,...extras});const{testrail,links,problems}=recording;for(const link of links.values())if(link.cases.some(id=>live.newCases.has(id)))link.
newCase=true;if(testrail.status==="failed"&&hasWritten)testrail.status="partial";if(testrail.plan&&live.plainRunId)problems.push(...await this.deleteReplacedRun(live.plainRunId,recording));problems.push(
...this.problems);return recording}async deleteReplacedRun(runId,{testrail}){const{value:isDeleted,problems}=await(0,connect.fR)(this.job,session=>{const remove=async()=>{if(testrail.status!=="uploade\
d"||!await(0,empty_checks.T0)(session,runId,this.live.resultIds))return false;await session.client.post(`delete_run/${runId}`);return true};return session.problems.unlessRefused(`The run R${runId} was\
 not deleted`,()=>session.client.writeOnce(remove).catch(ignoreAlreadyDeleted))});const message=`The first results were sent to run R${runId}, before a later test required a plan. Set "plan" to use a \
plan from the start.`;return isDeleted?[]:[{level:"notice",message},...problems.filter(({level})=>level!=="error")]}}function ignoreAlreadyDeleted(error){if(!(0,client_errors.TK)(error,400))throw error;
return true};class LiveJob{job;waiting=[];tests=[];forBatches=[];problems=new Map;hasFailure=false;timer;batches;constructor(job,timing=DEFAULT_TIMING){this.job=job;this.timer=new BatchTimer(timing);this.
batches=this.sendBatches();this.batches.catch(()=>{})}add(test){this.hasFailure||=(0,model_test.N6)(test);this.waiting.push(test);this.timer.testAdded()}async end(outcome){const{tests,job}=this;if(outcome!==
void 0&&!(outcome==="failure"&&this.hasFailure))job.settings={...job.settings,testOutcome:[...job.settings.testOutcome??[],outcome]};this.timer.end();const batches=await this.batches;await this.takeWaiting();
const problems=[...this.problems.values(),...await(0,pair_attachments.d)(tests,job)];return(0,report.z)(job,{connect:()=>Promise.resolve(void 0),read:()=>Promise.resolve({job,results:{tests,problems}}),
record:mapped=>(0,record.U)(mapped,job,{upload:batches?.record.bind(batches)})})}async sendBatches(){const{job}=this;if(job.offline||job.settings.dryRun)return void 0;if((0,testrail_off.i)(job.settings))
return this.callPluginsWithoutTestRail().then(()=>void 0);const batches=new Batches(job,this.timer,(tests,recording)=>this.callOnResult(tests,recording));await batches.send(()=>this.mappedSoFar());return batches}async callPluginsWithoutTestRail(){
const{plugins}=this.job;await plugins?.start();const off={testrail:{status:"off",runs:[],plan:null},links:new Map,problems:[]};while(plugins?.hasHook("onResult")&&await this.timer.next())await this.callOnResult(
await this.mappedSoFar(),off)}async callOnResult(tests,recording){const{plugins,rules}=this.job;if(!plugins?.hasHook("onResult"))return;const context={scale:(0,judge._K)(recording,rules),isUnread:false};
await plugins.applyOnResult(tests.map(mapped=>(0,reported_test.u)(mapped,recording,context)))}async mappedSoFar(){const{job}=this;const copies=(await this.takeWaiting()).map(test=>({...test}));await(0,
pair_attachments.d)(copies,{...job,settings:{...job.settings,attachments:[]}});for(const copy of copies)this.forBatches.push(copy);return(0,map_tests.o)(this.forBatches,job).tests}async takeWaiting(){
const{secrets,workspace}=this.job;const taken=this.waiting.splice(0);taken.forEach(normalize.Av);(0,job_secrets.Ec)(taken,secrets);for(const problem of await(0,locate.r)(taken,workspace))this.problems.
set(problem.message,problem);for(const test of taken)test.resultFile||=test.inRepository&&test.file||"The test run";(0,repository_paths.W)(taken,this.job);const kept=await this.job.plugins?.applyOnTest(
taken)??taken;for(const test of kept)this.tests.push(test);return kept}}var prepare_job=__webpack_require__(94459);;const TIMEOUT_SECONDS=30;const CI_VARIABLES=["GITHUB_ACTIONS","TF_BUILD","JENKINS_UR\
L","TEAMCITY_VERSION","bamboo_buildKey","CODEBUILD_BUILD_ID"];async function reporterJob(given,runtime,send){const offline=whyOffline(send,runtime.env);const job=await(0,prepare_job.L)(given,{...runtime,
skipPullRequest:Boolean(offline),replacesReport:true});const hasTimeout=given.timeout?.trim()||job.fromRules?.includes("timeout");if(!hasTimeout)job.settings={...job.settings,timeout:TIMEOUT_SECONDS};
return{...job,offline}}function whyOffline(send,env){const explicit=parseBoolean(send?.toString())??parseBoolean(env.RAILGATE_SEND);if(explicit!==void 0)return explicit?void 0:"sending is turned off";
const inCi=parseBoolean(env.CI)??CI_VARIABLES.some(name=>env[name]);return inCi?void 0:"outside CI, nothing is sent without RAILGATE_SEND=true"}function parseBoolean(value){return value?.trim()?!/^(false|0|no|off)$/i.
test(value.trim()):void 0};async function serve(){const printed=bufferOutput();const outcome=await run(external_node_worker_threads_.workerData);external_node_worker_threads_.parentPort?.postMessage({
...outcome,text:printed.join("")})}async function run({cwd,env,send,...options}){let terminal=new host_terminal.B((0,job_secrets.qb)({},env));try{const given=(0,job_options.L)(options);const secrets=(0,
job_secrets.qb)(given,env);terminal=new host_terminal.B(secrets);const runner=env.GITHUB_ACTIONS==="true"?(await Promise.all([__webpack_require__.e(119),__webpack_require__.e(659),__webpack_require__.
e(328)]).then(__webpack_require__.bind(__webpack_require__,69165))).gitHubRunner(env,secrets):void 0;const log={info:message=>terminal.info(message),progress(){}};const job=await reporterJob(given,{cwd,
env,log,runner},send);const live=new LiveJob(job);const outcome=await new Promise(resolve=>{external_node_worker_threads_.parentPort?.on("message",message=>typeof message==="object"?live.add(message):
resolve(message))});const report2=await live.end(outcome);const{dryRun}=job.settings;const render=dryRun?report_text.b:report_text.g;terminal.print(job.plugins?.rendered??`
Railgate
${render(report2,{...terminal.style,dryRun})}`);for(const problem of report2.problems)terminal.problem(problem);return{report:report2,exitCode:(0,exit_code.FO)(report2,job.settings)}}catch(error){terminal.
problem({level:"error",message:`Railgate could not create a report: ${(0,exit_code.Uc)(error)}`});return{exitCode:exit_code.dc.badInput}}}function bufferOutput(){const printed=[];process.stdout.write=
process.stderr.write=text=>printed.push(String(text))>0;return printed}}),37487:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{N:function(){
return readCsv}});var csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(25175);var _errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97268);var _table_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
70560);const SEPARATORS=[",",";","	","|"];const SEPARATOR_LINE=/^"?sep=([^"\n])"?[^\S\n]*(?=\n)/i;function readCsv(decoded,columns,optional=[]){const normalized=decoded.replace(/\r\n?/g,"\n");const named=SEPARATOR_LINE.
exec(normalized)?.[1];const text=normalized.replace(SEPARATOR_LINE,"");const{rows,brokenAt}=parseRows(text,named??separatorOf(text,[...columns,...optional]));if(brokenAt){throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.
yo(`has a quoted value on line ${brokenAt} that is not closed correctly. Check that the file is complete, and write each quote inside a value as two quotes.`)}const table=(0,_table_js__WEBPACK_IMPORTED_MODULE_2__.
MR)(rows,columns,optional);checkLastRow(table,text);return table}function separatorOf(text,columns){let best={separator:",",named:0};for(const separator of SEPARATORS){const{named}=(0,_table_js__WEBPACK_IMPORTED_MODULE_2__.
Jj)(parseRows(text,separator,_table_js__WEBPACK_IMPORTED_MODULE_2__.aW).rows,columns);if(named>best.named)best={separator,named}}return best.separator}function parseRows(text,separator,maxRows){const rows=[];
let line=1;try{(0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__.qg)(text,{delimiter:separator,record_delimiter:"\n",ltrim:separator.trim()!=="",relax_column_count:true,relax_quotes:true,on_record(cells){
rows.push({line,cells,...line>rows.length+1&&{number:rows.length+1}});line+=cells.join("").split("\n").length;return maxRows?cells:null},to:maxRows});return{rows}}catch(error){if(error instanceof csv_parse_sync__WEBPACK_IMPORTED_MODULE_0__.
J$)return{rows,brokenAt:line};throw error}}function checkLastRow({header,rows},text){const last=rows.at(-1);if(!last||last.cells.length>=header.cells.length)return;if(text.endsWith("\n")&&rows.some(row=>row!==
last&&row.cells.length<=last.cells.length))return;throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`is truncated on line ${last.line}, which has ${last.cells.length} of ${header.cells.length} cell\
s. Check that the tool that writes the file ran to completion.`)}}),70560:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{Jj:function(){
return findHeader},MR:function(){return toTable},aW:function(){return MAX_HEADER_SEARCH_ROWS},qN:function(){return columnKey}});var _errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97268);var _text_cut_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
10691);var _text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(72289);var _text_words_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(77598);const MAX_HEADER_SEARCH_ROWS=100;function findHeader(rows,columns){
const wanted=[...new Set(columns.map(columnKey))];let best={named:0};for(const row of rows.slice(0,MAX_HEADER_SEARCH_ROWS)){const keys=new Set(row.cells.map(columnKey));const named=wanted.filter(key=>keys.
has(key)).length;if(named>best.named)best={row,named}}return best}function toTable(all,columns,optional=[]){const filled=all.filter(({cells})=>cells.some(isFilled));const found=findHeader(filled,[...columns,
...optional]).row??filled[0];if(!found)throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.yo("is empty. Check that the tool that writes the file ran to completion.");const header={line:found.line,cells:found.
cells.slice(0,found.cells.findLastIndex(isFilled)+1)};const keys=header.cells.map(columnKey);for(const column of columns)checkColumn(column,header);const repeatsHeader=({cells})=>keys.every((key,index)=>columnKey(
cells[index]??"")===key);const rows=filled.slice(filled.indexOf(found)+1).filter(row=>!repeatsHeader(row));const wide=rows.find(({cells})=>cells.findLastIndex(isFilled)>=found.cells.length);if(wide){throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo(`has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__.U9)(wide.cells.length,"cell")} on line ${wide.line}, but its header has ${keys.length}. Name every column, and put quotes around any value that\
 contains the separator.`)}const places=new Map(columns.map(column=>[column,keys.indexOf(columnKey(column))]));const placeOf=column=>places.get(column)??keys.indexOf(columnKey(column));return{header,rows,
cell:({cells},column)=>cells[placeOf(column)]??""}}function checkColumn(column,{line,cells}){const times=cells.filter(cell=>columnKey(cell)===columnKey(column)).length;if(times===1)return;if(times)throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo(`has the column "${column}" ${times} times on line ${line}. Rename all but one.`);const names=cells.map(cell=>(0,_text_cut_js__WEBPACK_IMPORTED_MODULE_3__.S)(cell.trim(),60));const remedy=(0,_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.
a)(column,names)||` Add it, or use one of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__.p_)(names.map(name=>`"${name}"`))}.`;throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`has no column "${column}\
" in its header on line ${line}.${remedy}`)}function columnKey(name){return(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__.Rc)(name).replace(/[ _-]/g,"")}function isFilled(cell){return cell.trim()!==""}}),
37331:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{FN:function(){return serverOf},Zm:function(){return SLOW_BYTES_PER_MS},ob:function(){
return hasArtifactService}});const SLOW_BYTES_PER_MS=500;const serverOf=env=>env.GITHUB_SERVER_URL||"https://github.com";function hasArtifactService(env){return/^github\.com$|\.(ghe\.com|localhost)$/.
test(new URL(serverOf(env)).hostname)}}),49519:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{j:function(){return sendJson}});var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
58500);var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);var _transport_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
76053);const RETRYABLE_STATUSES=[429,503];const MAX_ATTEMPTS=4;const FIRST_WAIT_MS=500;const MAX_WAIT_MS=3e4;async function sendJson(request){const{method="POST",url,signal,idleTimeoutMs:silenceMs=6e4}=request;
const body=toBytes(request.body);const headers={Accept:"application/json","User-Agent":"Railgate",...body&&{"Content-Type":"application/json"},...request.headers};const transport=await(0,_transport_js__WEBPACK_IMPORTED_MODULE_1__.
g2)(new URL(url).href,silenceMs);try{for(let attempt=1;;attempt++){const reply=await transport.send({method,url,headers,body,signal});const waitMs=(0,_transport_js__WEBPACK_IMPORTED_MODULE_1__.Vs)(reply)??
FIRST_WAIT_MS*2**(attempt-1);if(!RETRYABLE_STATUSES.includes(reply.status)||attempt===MAX_ATTEMPTS||waitMs>MAX_WAIT_MS)return decode(reply);await(0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(
waitMs,void 0,{signal})}}finally{transport.close()}}function toBytes(body){return body===void 0||body instanceof Uint8Array?body:Buffer.from(JSON.stringify(body))}function decode(reply){const text=reply.
body.toString("utf8");const decoded={...reply,ok:reply.status>=200&&reply.status<300,text};try{return{...decoded,json:JSON.parse(text)}}catch{return{...decoded,json:void 0}}}}),97210:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{Plugins:function(){return Plugins}});var secrets=__webpack_require__(16118);var judge_gate=__webpack_require__(79378);var limits=__webpack_require__(87038);var collections=__webpack_require__(
34114);var json=__webpack_require__(18453);var model_test=__webpack_require__(44213);var destinations=__webpack_require__(48406);var publish=__webpack_require__(13456);var printable=__webpack_require__(
90994);var dist=__webpack_require__(38815);var errors=__webpack_require__(97268);var suggest=__webpack_require__(72289);var words=__webpack_require__(77598);;const KEYS=["module","params","onFailure"];
function readEntry(given,number){const invalid=reason=>new errors.yo(`plugins: entry ${number} ${reason}`);let entry=(0,json.Gv)(given)&&"module"in given?given:{module:given};if(typeof given==="string"&&
/^\{|^(module|params|onFailure):/.test(given)){try{entry=(0,dist.parse)(given,{prettyErrors:false,logLevel:"error"})}catch(error){throw invalid(`is not valid YAML or JSON (${(0,words.TM)((0,errors.bD)(
error))}). Write { module: ./plugin.js } on one line.`)}}const written=(0,json.OA)(entry);const unknownKey=Object.keys(written).find(key=>!KEYS.includes(key));if(unknownKey)throw invalid(`has the unkn\
own key "${unknownKey}". Use ${(0,words.p_)(KEYS,"or")}.${(0,suggest.a)(unknownKey,KEYS)}`);const{module,params={},onFailure="continue"}=written;if(!module||!["string","object","function"].includes(typeof module)){
throw invalid("does not specify a module. Write { module: ./plugin.js, params: { \u2026 } } on one line.")}if(!(0,json.Gv)(params))throw invalid("has params that are not a mapping. Write params: { nam\
e: value }.");if(onFailure!=="continue"&&onFailure!=="stop")throw invalid("has an invalid onFailure value. Use continue or stop.");return{module,params,onFailure}}var running_plugin=__webpack_require__(
65344);;const BLANK=Object.entries((0,model_test.j7)({name:"",status:"passed"}));const ITEMS={suite:[],tags:[],properties:["name","value"],steps:["name","status"],attachments:["name"],attempts:["statu\
s","message","details"]};function validatedTest(given){const test=(0,model_test.j7)(structuredClone(given));const kindOf=value=>Array.isArray(value)?"list":typeof value;const[key,example]=BLANK.find(([
key2,example2])=>example2!==void 0&&kindOf(test[key2])!==kindOf(example2))??[];if(key)throw new Error(`a test's ${key} must be a ${kindOf(example)}`);if(!model_test.f.includes(test.status))throw new Error(
`a test's status must be one of ${model_test.f.join(", ")}`);for(const[list,keys]of Object.entries(ITEMS)){const items=test[list];const texts=keys.length?items.flatMap(item=>keys.map(key2=>(0,json.OA)(
item)[key2])):items;if(texts.every(text=>typeof text==="string"))continue;const shape=keys.length?`{ ${keys.map(key2=>`${key2}: string`).join(", ")} }`:"a string";throw new Error(`each item in a test'\
s ${list} must be ${shape}`)}return test};class Plugins{rendered;started;onTestResults=new WeakMap;resultCounts=new Map;stoppedInOnResult;plugins;secrets;constructor(given,job){this.plugins=given.map(
(each,index)=>new running_plugin.f(readEntry(each,index+1),job));this.secrets=job.secrets}start(){return this.started??=this.plugins.reduce((ready,plugin)=>ready.then(()=>plugin.start()),Promise.resolve())}async applyOnTest(tests){
await this.start();for(const{stoppedBy}of this.plugins)if(stoppedBy&&stoppedBy!==this.stoppedInOnResult)throw stoppedBy;if(!this.withHook("onTest").length)return tests;const kept=[];for(const test of tests){
const changed=this.onTestResults.has(test)?this.onTestResults.get(test):await this.callOnTest(test);this.onTestResults.set(test,changed??null);if(!changed)continue;this.onTestResults.set(changed,changed);
kept.push(changed)}return kept}async applyOnResult(soFar){if(this.stoppedInOnResult||!this.hasHook("onResult"))return;const groups=(0,collections.$z)(soFar,test=>JSON.stringify([test.resultFile,test.classname,
test.name,(0,model_test.v8)(test),test.status,test.durationMs]));const unseen=new Set;for(const[key,group]of groups){const seen=this.resultCounts.get(key)??0;for(const test of group.slice(seen))unseen.
add(test);this.resultCounts.set(key,Math.max(seen,group.length))}try{for(const plugin of this.withHook("onResult")){for(const test of soFar.filter(each=>unseen.has(each)))await plugin.attempt("onResul\
t",()=>plugin.hooks.onResult?.(structuredClone(test),plugin.context))}}catch(error){if(!(error instanceof running_plugin.k))throw error;this.stoppedInOnResult=error}}async publish(judged,job){if(!job.
settings.dryRun&&!job.offline)judged=await this.unlessStopped(judged,()=>this.callOnResult(judged));for(const plugin of this.withHook("render").filter(({stops})=>stops)){judged=await this.unlessStopped(
judged,()=>this.render(plugin,judged))}const ends=stops=>this.withHook("onEnd").filter(plugin=>plugin.stops===stops);const phases=[...ends(true).map((plugin,index)=>[asDestination(plugin,index)]),...destinations.
qI,ends(false).map(asDestination)];const report=await(0,publish.mk)((0,publish.ox)(judged,{problems:this.takeProblems()}),job,phases);if(report.verdict!==judged.verdict)this.rendered=void 0;for(const plugin of this.
withHook("render").filter(({stops})=>!stops))await this.render(plugin,report);return(0,publish.ox)(report,{problems:this.takeProblems()})}async reasonToSkip(candidate){await this.start();for(const plugin of this.
withHook("shouldRun")){const{hooks,context,name}=plugin;const returned=await plugin.attempt("shouldRun",()=>hooks.shouldRun?.(structuredClone(candidate),context));const{run,reason}=(0,json.Gv)(returned)?
returned:{run:returned,reason:void 0};if(run===false)return{run,reason:(0,secrets.fp)(String(reason??`Skipped by the ${name}.`),this.secrets)}}return void 0}takeProblems(){return this.plugins.flatMap(
plugin=>plugin.takeProblems())}hasHook(hook){return this.withHook(hook).length>0}withHook(hook){return this.plugins.filter(({hooks})=>hooks[hook]!==void 0)}async callOnTest(test){for(const plugin of this.
withHook("onTest")){const copy=structuredClone(test);const changed=await plugin.attempt("onTest",async()=>{const returned=await plugin.hooks.onTest?.(copy,plugin.context);return returned===false||returned===
null?null:validatedTest(typeof returned==="object"?returned:copy)});if(changed===null)return null;test=changed??test}(0,secrets.Ec)(test,this.secrets);return test}async callOnResult({tests}){await this.
applyOnResult(tests);if(this.stoppedInOnResult)throw this.stoppedInOnResult}async render(plugin,report){await plugin.attempt("render",async()=>{const text=await plugin.hooks.render?.(structuredClone(report),
plugin.context);if(typeof text!=="string")throw new Error("it must return the text to print");this.rendered=(0,printable.f)((0,secrets.fp)(text,this.secrets))})}async unlessStopped(report,work){try{await work();
return report}catch(error){if(!(error instanceof running_plugin.k))throw error;this.rendered=void 0;return(0,publish.ox)(report,stopped(report,error.message))}}}function asDestination(plugin,index){const{
name,hooks,context}=plugin;return{name:`${name} (${index+1})`,applies:()=>true,async publish(report,{files,signal,progressed}){await plugin.run(()=>hooks.onEnd?.(structuredClone(report),{...context,files,
signal,progressed}));return{}},failed(report,error){const message=plugin.describe("onEnd",error);return plugin.stops?stopped(report,message):{problems:[{level:"warning",kind:"delivery",message}]}}}}function stopped({
gates},message){const limit={...limits.kg,key:"maxPluginFailures"};const gate=(0,judge_gate.xp)({name:"Plugin failures",level:"fail",limit,value:0},{actual:1});return{changes:{verdict:"failed",gates:[
gate,...gates]},problems:[{level:"error",kind:"setup",message}]}}}),65344:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{k:function(){
return PluginStopError},f:function(){return RunningPlugin}});var secrets=__webpack_require__(16118);var errors=__webpack_require__(97268);var cut=__webpack_require__(10691);var words=__webpack_require__(
77598);var publish=__webpack_require__(13456);var async_context=__webpack_require__(12590);var import_meta_resolve=__webpack_require__(99581);var external_node_module_=__webpack_require__(98995);var external_node_path_=__webpack_require__(
76760);var external_node_url_=__webpack_require__(73136);var written_path=__webpack_require__(56494);var json=__webpack_require__(18453);;const HOOKS=["onStart","onTest","onResult","onEnd","shouldRun",
"render"];;const hasHooks=value=>(0,json.Gv)(value)&&HOOKS.some(hook=>value[hook]!==void 0);async function loadPlugin({module,params},cwd){let found=typeof module==="string"?await importFrom(locate(module,
cwd)):module;while((0,json.Gv)(found)&&(hasHooks(found.default)||!hasHooks(found)&&found.default))found=found.default;const plugin=typeof found==="function"?await instantiate(found,params):found;if(!(0,
json.Gv)(plugin)||!hasHooks(plugin))throw new Error(`it does not export any hook. Export ${(0,words.p_)(HOOKS,"or")}`);const invalid=HOOKS.find(hook=>plugin[hook]!==void 0&&typeof plugin[hook]!=="func\
tion");if(invalid)throw new Error(`its ${invalid} hook is not a function`);return plugin}async function importFrom(url){try{return await import(url)}catch(error){const{name,code}=Object(error);if(name!==
"SyntaxError"&&code!=="ERR_UNKNOWN_FILE_EXTENSION")throw error;const remedy=code?"Compile it to JavaScript":'Run "node --check" to find the line. In a CommonJS project, an ES module needs the extensio\
n .mjs';throw new Error(`${(0,errors.bD)(error)}. ${remedy}`,{cause:error})}}function instantiate(factory,params){return/^class\b/.test(String(factory))?Reflect.construct(factory,[params]):factory(params)}
function locate(name,cwd){const from=(0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(cwd,"package.json")).href;for(const specifier of[(0,external_node_path_.resolve)(cwd,(0,written_path.
F)(name)),name]){try{return(0,external_node_url_.pathToFileURL)((0,external_node_module_.createRequire)(from).resolve(specifier)).href}catch(error){if(error.code!=="ERR_PACKAGE_PATH_NOT_EXPORTED")continue;
return(0,import_meta_resolve.h)(name,from)}}throw new Error("no such file or package was found from the working directory. Fix the path, or install the package")};class PluginStopError extends errors.
yo{}class RunningPlugin{entry;job;hooks={};stoppedBy;context;stops;failures=new Map;constructor(entry,job){this.entry=entry;this.job=job;const{build,cwd,settings,log}=job;this.stops=entry.onFailure===
"stop";this.context={params:entry.params,build:structuredClone(build),cwd,dryRun:settings.dryRun,log:message=>log.info(String(message))}}get name(){const{module}=this.entry;const name=this.hooks.name??
(typeof module==="string"?module:module.name);return name?`plugin "${name}"`:"plugin without a name"}async start(){this.hooks=await this.attempt("loading",()=>loadPlugin(this.entry,this.job.cwd))??{};
await this.attempt("onStart",()=>this.hooks.onStart?.(this.context));if(this.failures.has("loading")||this.failures.has("onStart"))this.hooks={}}async attempt(phase,work){const{timeout}=this.job.settings;
let timer;try{return await new Promise((resolve,reject)=>{const giveUp=()=>{this.hooks={};reject(new Error(`no response in ${(0,words.U9)(timeout,"second")}`))};timer=setTimeout(giveUp,Math.min(timeout*
1e3,publish._o));Promise.resolve(this.run(work)).then(resolve,reject)})}catch(error){if(this.stops)throw this.stoppedBy=new PluginStopError(this.describe(phase,error));this.recordFailure(phase,error);
return void 0}finally{clearTimeout(timer)}}run(work){return async_context.m.run(error=>this.recordFailure("work that it did not await",error),work)}describe(phase,error){const cause=(0,cut.S)((0,secrets.
fp)((0,errors.bD)(error),this.job.secrets),1e3).replace(/\.$/,"");const outcome=this.stops?" Its onFailure option is set to stop.":"";return`The ${this.name} failed in ${phase}: ${cause}.${outcome}`}takeProblems(){
const failures=[...this.failures.values()];this.failures.clear();return failures.map(({message,times})=>({level:this.stops?"error":"warning",kind:this.stops?"setup":"delivery",message:times>1?`${message}\
 It failed ${(0,words.U9)(times,"time")}.`:message}))}recordFailure(phase,error){const{message,times}=this.failures.get(phase)??{message:this.describe(phase,error),times:0};this.failures.set(phase,{message,
times:times+1})}}}),46749:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{R:function(){return Jira},p:function(){return JiraRejectedError}});
var _job_secrets_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(16118);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(97268);var _lib_http_send_json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
49519);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(10691);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(77598);class JiraRejectedError extends Error{}
const PAGE_SIZE=1e3;const LOGIN_REJECTED="Jira did not accept the credentials. Check jira-token, which may have expired. Jira Cloud also needs jira-user. With a personal access token, do not set jira-\
user";class Jira{job;signal;base;seconds;site;constructor(job,maxSeconds){this.job=job;const{origin,pathname}=new URL(job.settings.jiraUrl??"");const root=origin.endsWith(".atlassian.net")?"":pathname.
replace(/\/(browse|projects|secure|issues)(\/.*)?$/,"");this.base=origin+root.replace(/\/+$/,"");this.seconds=Math.min(maxSeconds,job.settings.timeout);this.signal=AbortSignal.timeout(this.seconds*1e3)}async call(path,body,method=body?
"POST":"GET"){const{jiraUser,jiraToken=""}=this.job.settings;const reply=await(0,_lib_http_send_json_js__WEBPACK_IMPORTED_MODULE_2__.j)({method,url:`${this.base}/rest/api/2/${path}`,headers:{Authorization:jiraUser?
`Basic ${(0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__.aR)(jiraUser,jiraToken)}`:`Bearer ${jiraToken}`},body,signal:this.signal});if(isLoginRejected(reply))throw new JiraRejectedError(LOGIN_REJECTED);
if(!reply.ok)throw new(reply.status<500?JiraRejectedError:Error)(errorMessageOf(reply));if(reply.status!==204&&!reply.json)throw new Error("the response is not valid JSON. Check jira-url");return reply.
json}async openIssues(fieldValues,fields){this.site??=await this.call("serverInfo");const isCloud=this.site.deploymentType==="Cloud";const terms=Object.entries(fieldValues).flatMap(([field,value])=>value?
`${field} = ${quoted(value)}`:[]);const jql=`${terms.join(" AND ")} AND statusCategory != Done ORDER BY created ASC`;const query={jql,fields,maxResults:PAGE_SIZE};const found=[];for(let nextPageToken;;){
const page=await(isCloud?this.call("search/jql",{...query,nextPageToken}):this.call("search",{...query,startAt:found.length}));if(!Array.isArray(page.issues))throw new Error("the response is not a lis\
t of issues. Check jira-url");found.push(...page.issues);nextPageToken=page.nextPageToken;if(isCloud?!nextPageToken:!page.issues.length||found.length>=(page.total??0))return found}}urlOf(key){return`${this.
site?.baseUrl??this.base}/browse/${encodeURIComponent(key)}`}describeError(error){if(this.signal.aborted)return`Jira took more than ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_3__.U9)(this.seconds,
"second")}`;return(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.S)((0,_job_secrets_js__WEBPACK_IMPORTED_MODULE_0__.fp)((0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error),this.job.secrets),500).
replace(/\.$/,"")}}function quoted(value){return`"${value.replace(/["\\]/g,"\\$&").replace(/\s/g," ")}"`}function isLoginRejected({status,headers}){return status===401||/^AUTHENTICAT(ED_FAILED|ION_DENIED)$/.
test(String(headers["x-seraph-loginreason"]))}function errorMessageOf({status,json}){const{errorMessages,errors}=json??{};const reasons=[errorMessages??[],Object.entries(errors??{}).map(pair=>pair.join(
": "))].flat();return`HTTP ${status}. ${reasons.join(" ")||"Check jira-url and the user's permissions"}`}}),86015:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.
d(__webpack_exports__,{D5:function(){return effectiveLabels},PZ:function(){return caseLabel},d_:function(){return LABEL},hY:function(){return closingComment},m8:function(){return legacyTestLabel},ms:function(){
return issueSummary},rF:function(){return isCaseLabel},t3:function(){return labelsOfTest},v4:function(){return issueText},xW:function(){return testLabel},z8:function(){return buildLabel}});var _job_identity_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
63261);var _job_legacy_identity_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(20299);var _lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(10691);var _lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
24195);var _model_build_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(59217);var _model_test_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(44213);const LABEL="railgate";const TEST_LABEL=`${LABEL}\
-test-`;const CASE_LABEL=`${LABEL}-case-`;const BUILD_LABEL=`${LABEL}-build-`;const MAX_SUMMARY_LENGTH=255;const MAX_BLOCK_LENGTH=1e4;function testLabel({test,mapping},jobBuild){return TEST_LABEL+(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_0__.
S8)(test.earlier?.build??jobBuild,mapping)}function legacyTestLabel({test,mapping},jobBuild){return`${LABEL}-${(0,_job_legacy_identity_js__WEBPACK_IMPORTED_MODULE_1__.L7)(test.earlier?.build??jobBuild,
mapping)}`}function labelsOfTest(automationId,build){return[TEST_LABEL+(0,_job_identity_js__WEBPACK_IMPORTED_MODULE_0__.S8)(build,{automationId}),`${LABEL}-${(0,_job_legacy_identity_js__WEBPACK_IMPORTED_MODULE_1__.
L7)(build,{automationId})}`]}function caseLabel(caseId){return CASE_LABEL+String(caseId)}function isCaseLabel(label){return label.startsWith(CASE_LABEL)}function effectiveLabels(labels){const own=labels.
filter(label=>label.startsWith(TEST_LABEL));return own.length?[...own,...labels.filter(label=>label.startsWith(BUILD_LABEL)||isCaseLabel(label))]:labels}function buildLabel({repositoryUrl,commit,id,startedAt}){
return BUILD_LABEL+(0,_lib_text_digest_js__WEBPACK_IMPORTED_MODULE_2__.b)([repositoryUrl,commit,id||startedAt],12)}function issueSummary(test){return(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.S)(
`Failing test: ${(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.fq)(test)}`.replace(/\s+/g," "),MAX_SUMMARY_LENGTH)}function issueText(test,build){const facts=Object.entries({Test:(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.
fq)(test),Source:(0,_model_test_js__WEBPACK_IMPORTED_MODULE_3__.vz)(test),Branch:build.branch,Commit:(0,_model_build_js__WEBPACK_IMPORTED_MODULE_5__.Fu)(build),Environment:build.environment,Matrix:build.
matrix}).flatMap(([name,value])=>value?`${name}: ${value}`:[]);const blocks=[facts.join("\n"),test.details.includes(test.message)?"":test.message,test.details];return{summary:issueSummary(test),description:[
`This test failed in ${buildLink(build)}. Railgate closes this issue when the test passes. It uses the labels to find the issue.`,...blocks.filter(Boolean).map(verbatim)].join("\n\n")}}function closingComment(build){
return`The test passed in ${buildLink(build)}.`}function buildLink({url}){const escape=mark=>`%${mark.charCodeAt(0).toString(16)}`;return/^https?:\/\/\S+$/.test(url)?`[this build|${url.replace(/[[\]|{}!\\]/g,
escape)}]`:"a build"}function verbatim(text){return`{noformat}
${(0,_lib_text_cut_js__WEBPACK_IMPORTED_MODULE_4__.k)(text.replace(/\{(?=noformat)/gi,"{\u200B"),MAX_BLOCK_LENGTH)}
{noformat}`}}),1262:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{readArtifacts:function(){return readArtifacts}});var secrets=__webpack_require__(
16118);var words=__webpack_require__(77598);var safeguard=__webpack_require__(6415);var result_files=__webpack_require__(3517);var locate=__webpack_require__(71034);var repository_paths=__webpack_require__(
85815);var test_limit=__webpack_require__(26936);var index_min=__webpack_require__(90100);var promises_=__webpack_require__(51455);var external_node_path_=__webpack_require__(76760);var output_paths=__webpack_require__(
51739);var errors=__webpack_require__(97268);var missing_permission=__webpack_require__(54463);var external_node_fs_=__webpack_require__(73024);var external_node_stream_promises_=__webpack_require__(46466);
var external_node_timers_promises_=__webpack_require__(58500);var github=__webpack_require__(43857);var artifact_service=__webpack_require__(37331);var client=__webpack_require__(12080);;const ONLY_ENDED_RUNS='\
GitHub Enterprise Server lists the artifacts of a run only after the run has ended. Download them with actions/download-artifact and use "files", or report from a "workflow_run" workflow.';async function openStore(job){
const{env}=job;const triggeringRunId=(await(0,github.j_)(env)).workflow_run?.id;if(!triggeringRunId&&env.ACTIONS_RUNTIME_TOKEN&&(0,artifact_service.ob)(env))return serviceStore(job);const runId=triggeringRunId??
Number(env.GITHUB_RUN_ID);if(!runId||!env.GITHUB_REPOSITORY)throw new Error('Railgate is not running in a GitHub workflow. Use "files" to specify the result files');const store=await restStore(job,runId);
return triggeringRunId||(0,artifact_service.ob)(env)?store:{...store,limitation:ONLY_ENDED_RUNS}}async function serviceStore({settings:{timeout}}){const{default:client2}=await Promise.all([__webpack_require__.
e(119),__webpack_require__.e(351),__webpack_require__.e(659),__webpack_require__.e(929),__webpack_require__.e(744),__webpack_require__.e(787)]).then(__webpack_require__.bind(__webpack_require__,48787));
const withTimeout=async(work,bytes=0)=>{const stalled=async()=>{await(0,external_node_timers_promises_.setTimeout)(Math.min(timeout*1e3+bytes/artifact_service.Zm,2**31-1),void 0,{ref:false});throw new Error(
`no progress in ${(0,words.U9)(timeout,"second")}. Run the job again, or increase "timeout"`)};return Promise.race([work,stalled()])};return{async list(){const{artifacts}=await withTimeout(client2.listArtifacts());
return artifacts.map(({id,name,size})=>({id,name,bytes:size}))},async download({id,bytes},folder){await withTimeout(client2.downloadArtifact(id,{path:folder,skipDecompress:true}),bytes);const[file=""]=await(0,
promises_.readdir)(folder);return(0,external_node_path_.join)(folder,file)}}}async function restStore(job,runId){const github2=await client.g.connect({job},"actions: read");const{api,repo}=github2;return{
async list(){const query={...repo,run_id:runId,per_page:100};const artifacts=await github2.send(()=>api.paginate(api.rest.actions.listWorkflowRunArtifacts,query));return artifacts.map(({id,name,size_in_bytes,
expired})=>({id,name,bytes:size_in_bytes,expired}))},async download({id},folder){const path=(0,external_node_path_.join)(folder,"artifact");const query={...repo,artifact_id:id,archive_format:"zip",request:{
redirect:"manual"}};await github2.send(async()=>{const{headers}=await api.rest.actions.downloadArtifact(query);await github2.download(headers.location??"",bytes=>(0,external_node_stream_promises_.pipeline)(
bytes,(0,external_node_fs_.createWriteStream)(path)))});return path}}}var zip_core_native=__webpack_require__(36424);var external_node_stream_=__webpack_require__(57075);var cut=__webpack_require__(10691);
var build=__webpack_require__(59217);;const MAX_GB=4;const MAX_FILES=1e5;const FILE_TYPE=61440;const REGULAR_FILE=32768;function fullQuota(){return{bytes:MAX_GB*2**30,files:MAX_FILES}}async function unpack(download,folder,quota){
const handle=await(0,promises_.open)(download);try{const{size}=await handle.stat();const zip=new zip_core_native.zg(new FileReader(handle,size),{useWebWorkers:false,checkSignature:true});const files=new Map;
const remaining={...quota};for await(const entry of zip.getEntriesGenerator()){deduct(remaining,entry.uncompressedSize);if(!entry.directory&&isRegular(entry))files.set(pathOf(entry),entry)}Object.assign(
quota,remaining);for(const[path,entry]of files){await(0,promises_.mkdir)((0,external_node_path_.dirname)((0,external_node_path_.join)(folder,path)),{recursive:true});const file=(0,external_node_fs_.createWriteStream)(
(0,external_node_path_.join)(folder,path),{flags:"wx"});await entry.getData(external_node_stream_.Writable.toWeb(file)).finally(()=>file.destroy())}return[...files.keys()]}catch(error){throw new Error(
`it cannot be unpacked (${(0,errors.bD)(error)}). Upload it again with only the result files`,{cause:error})}finally{await handle.close()}}async function keepIfPlain(download,path){if(!/\.(?!zip$)[a-z][a-z\d]*$/i.
test(path))return false;const handle=await(0,promises_.open)(download);const{buffer}=await handle.read(Buffer.alloc(2),0,2,0).finally(()=>handle.close());if(buffer.toString()==="PK")return false;await(0,
promises_.rename)(download,path);return true}function deduct(quota,bytes){quota.bytes-=bytes;quota.files--;if(quota.bytes<0||quota.files<0){throw new Error(`the artifacts exceed the total limit of ${MAX_GB}\
 GB or ${(0,words.K9)(MAX_FILES)} files for a job`)}}function isRegular({externalFileAttributes}){return[0,REGULAR_FILE].includes(externalFileAttributes>>>16&FILE_TYPE)}function pathOf({filename}){const path=filename.
replaceAll("\\","/");if(!(0,build.og)(path))throw new Error(`"${(0,cut.S)(filename,100)}" points outside the artifact`);return external_node_path_.posix.normalize(path)}class FileReader extends zip_core_native.
mP{handle;constructor(handle,size){super(handle);this.handle=handle;this.size=size}async readUint8Array(offset,length){const bytes=new Uint8Array(Math.max(0,Math.min(length,this.size-offset)));await this.
handle.read(bytes,0,bytes.length,offset);return bytes}}var p_limit=__webpack_require__(70370);;const MAX_CONCURRENT_DOWNLOADS=4;const CHECK_UPLOADS='Check that the test jobs upload their artifacts eve\
n when they fail, and that this job lists them in "needs".';async function downloadArtifacts(job,root){let store;let all;try{store=await openStore(job);all=newestByName(await store.list()).filter(({name})=>!(0,
output_paths.U9)(name))}catch(error){return{artifacts:[],problems:[failure("Could not list the artifacts",error)]}}const globs=job.settings.fromArtifacts??[];const{chosen,problems}=choose(all,globs,store.
limitation);const context={store,root,quota:fullQuota(),named:globs.flatMap(glob=>[glob,...(0,index_min.KA)(glob)])};const limit=(0,p_limit.A)(MAX_CONCURRENT_DOWNLOADS);const attempt=artifact=>{job.log.
progress(`Downloading the artifact "${artifact.name}"`);return fetchOne(artifact,context).catch(error=>failure(`Could not read the artifact "${artifact.name}"`,error))};const outcomes=await Promise.all(
chosen.map(artifact=>limit(attempt,artifact)));return{artifacts:outcomes.filter(outcome=>"folder"in outcome),problems:problems.concat(outcomes.filter(outcome=>"level"in outcome))}}function newestByName(artifacts){
const byName=new Map(artifacts.sort((one,other)=>one.id-other.id).map(each=>[each.name,each]));return[...byName.values()].sort((one,other)=>one.name<other.name?-1:1)}function choose(all,globs,remedy=CHECK_UPLOADS){
const matching=glob=>{const pattern=new index_min.VR(glob,{dot:true,nocomment:true,nonegate:true});return all.filter(({name})=>name===glob||pattern.match(name))};const including=globs.flatMap(glob=>glob.
startsWith("!")?[]:(0,index_min.KA)(glob));const excluded=new Set(globs.flatMap(glob=>glob.startsWith("!")?matching(glob.slice(1).trim()):[]));const included=new Set(including.flatMap(matching));const chosen=all.
filter(artifact=>included.has(artifact)&&!excluded.has(artifact));const unmatched=chosen.length?including.filter(glob=>!matching(glob).length):globs;if(!unmatched.length)return{chosen,problems:[]};const quoted=names=>(0,
words.p_)(names.map(name=>`"${name}"`),"and",10);const present=all.length?quoted(all.map(({name})=>name)):"none";const message=`No artifact matches ${quoted(unmatched)}. Artifacts in this run: ${present}\
. ${remedy}`;return{chosen,problems:[{level:"error",kind:"results",message}]}}async function fetchOne(artifact,{store,root,quota,named}){const{name}=artifact;if(artifact.expired)throw new Error("it ha\
s expired. Run the tests again");if(artifact.bytes>quota.bytes)throw new Error(`the artifacts exceed the total limit of ${MAX_GB} GB for a job. Upload fewer or smaller files`);if(/[/\\]|^\.\.?$/.test(
name))throw new Error("its name is not a valid folder name. Upload it with a different name");const folder=(0,external_node_path_.join)(root,name);await(0,promises_.mkdir)(folder);const scratch=await(0,
promises_.mkdtemp)((0,external_node_path_.join)(root,".download-"));try{const download=await store.download(artifact,scratch);const isPlain=await keepIfPlain(download,(0,external_node_path_.join)(folder,
name));if(isPlain)quota.bytes-=artifact.bytes;const files=new Set(isPlain?[name]:await unpack(download,folder,quota));return{name,folder,files,isNamed:named.includes(name)}}finally{await(0,promises_.rm)(
scratch,{recursive:true,force:true})}}function failure(what,error){const remedy=error instanceof missing_permission.A?` Give the job that permission, and set "github-token".`:"";return{level:"error",kind:"\
results",message:`${what}: ${(0,errors.bD)(error).replace(/\.$/,"")}.${remedy}`}}var find_files=__webpack_require__(51738);var workspace_path=__webpack_require__(69388);var read_results=__webpack_require__(
86781);;async function readArtifact(artifact,job){const{folder}=artifact;const globs=job.settings.files??["**"];const paths=(await resultFilesIn(artifact,globs)).map(path=>(0,external_node_path_.join)(
folder,path)).sort();if(!paths.length)return{...artifact,tests:[],problems:[],hasResults:false};const formats=job.rules.formats.map(format=>({...format,matchesPath:path=>format.matchesPath((0,external_node_path_.
join)(job.cwd,(0,external_node_path_.relative)(folder,path)))}));const{tests,problems,saved}=await(0,read_results.Y)({paths,isNamed:(0,result_files.T)(globs,folder)},{...job,cwd:folder,workspace:folder,
rules:{...job.rules,formats}});const reported=problems.filter(({code})=>job.settings.files??code!=="unknown-format");const hasResults=tests.length>0||problems.some(({kind})=>kind==="results");return{...artifact,
tests,problems:reported,hasResults,savedBy:saved?.build}}async function resultFilesIn({folder,files},globs){const outputs=[...files].filter(path=>external_node_path_.posix.basename(path)==="report.jso\
n").map(path=>path.slice(0,-"report.json".length)).filter(start=>files.has(`${start}summary.md`));const isBesideReport=path=>outputs.some(start=>path.startsWith(start)&&/^(attachments\/|exports\/|records\/|report\.html$|summary\.md$)/.
test(path.slice(start.length)));const found=(await(0,find_files.lY)(globs,folder)).map(path=>(0,workspace_path.iZ)(folder,path));const own=outputs.includes("")?["report.json"]:[];return[...new Set(found.
concat(own))].filter(path=>files.has(path)&&!isBesideReport(path))}var identity=__webpack_require__(63261);var legacy_identity=__webpack_require__(20299);;function mergeSavedReports(all,build2){const current=all.
filter(artifact=>!isOutdated(artifact,all)&&!isEarlierMerge(artifact,all,build2));const tests=current.flatMap(artifact=>artifact.tests);if(!tests.some(test=>test.earlier))return current;const raw=new Map;
for(const key of tests.filter(test=>!test.earlier).map(keyOf))raw.set(key,(raw.get(key)??0)+1);const takeRawDuplicate=test=>{const duplicates=raw.get(keyOf(test))??0;if(duplicates)raw.set(keyOf(test),
duplicates-1);return duplicates>0};const merged=current.map(artifact=>({...artifact,tests:artifact.tests.filter(test=>!test.earlier||!takeRawDuplicate(test))}));for(const test of tests)if(test.earlier)
test.earlier=void 0;return merged}function keyOf({resultFile,classname,name,status,durationMs}){return[external_node_path_.posix.basename(resultFile),classname,name,status,durationMs].join("\0")}function isSameJob(one,other){
const key=one.event&&other.event?identity.kQ:legacy_identity.BO;return one.id===other.id&&key(one)===key(other)}function isOutdated({savedBy:own},all){if(!own)return false;const attempts=all.flatMap(({
savedBy})=>savedBy&&isSameJob(savedBy,own)?savedBy:[]);const jobsIn=attempt=>new Set(attempts.filter(each=>!(0,identity.cY)(each,attempt)).map(({instance})=>instance)).size;return attempts.some(later=>(0,
identity.cY)(later,own)>0&&jobsIn(later)>=jobsIn(own))}function isEarlierMerge({savedBy,tests},all,build2){if(!savedBy||!isSameJob(savedBy,build2))return false;const names=new Set(all.map(({name})=>name));
return tests.every(({resultFile})=>names.has(resultFile.split("/")[0]??""))};async function readArtifacts(job,root){const downloads=await downloadArtifacts(job,root);const read=[];for(const artifact of downloads.
artifacts){read.push(await readArtifact(artifact,job));if(read.reduce((sum,{tests:tests2})=>sum+tests2.length,0)>test_limit.R1)return{artifacts:[],tests:[],problems:[(0,test_limit.jw)("the artifacts")]}}
const artifacts=mergeSavedReports(read,job.build);const tests=artifacts.flatMap(artifact=>artifact.tests);(0,secrets.Ec)(tests,job.secrets);const inSources=await(0,locate.r)(tests,job.workspace);(0,repository_paths.
W)(tests,job);const missing=[...withoutResults(artifacts,job),...await unmatchedFiles(artifacts,job)];return{artifacts,tests,problems:[...downloads.problems,...inSources,...missing]}}async function unmatchedFiles(artifacts,{
settings:{files}}){if(!files||artifacts.some(({savedBy})=>savedBy)||!artifacts.some(({hasResults})=>hasResults))return[];return(0,result_files.Yr)(files,artifacts.map(({folder})=>folder))}function withoutResults(artifacts,job){
const empty=artifacts.filter(({hasResults})=>!hasResults);if(!empty.length)return[];const causes=empty.flatMap(({name,problems:problems2})=>problems2.filter(safeguard.s6).map(each=>({...each,message:`\
In the artifact "${name}": ${each.message}`})));if(empty.length===artifacts.length)return[{level:"error",kind:"results",message:noResultsIn(empty,job)},...causes];const[named,matched]=[empty.filter(each=>each.
isNamed),empty.filter(each=>!each.isNamed)];const problems=[];if(named.length){const message=`${noResultsIn(named,job)} If an artifact has only screenshots, match its name with a wildcard.`;problems.push(
{level:"error",code:"missing-results",message})}if(matched.length)problems.push({level:"warning",message:noResultsIn(matched,job)});return[...problems,...causes]}function noResultsIn(artifacts,{settings}){
const names=artifacts.map(({name})=>`"${name}"`);const remedy=settings.files?"`files` is relative to the root of each artifact. The upload removes the parent folders that all of its files share.":"If \
you expected results, check that the tests ran and wrote their result files.";return`There are no test results in ${(0,words.p_)(names,"and",5)}. ${remedy}`}}),64921:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{$U:function(){return caseFilter},UE:function(){return prioritiesNamed},ny:function(){return typesNamed}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
97268);var _map_priority_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(21860);var _names_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(54272);async function caseFilter(session){const{priority=[],
type=[]}=session.job.settings;const[priorities,types]=[prioritiesNamed(priority,session),await typesNamed(type,session)];const allows=(wanted,id)=>!wanted.length||wanted.some(each=>each.id===id);return{
priorities,types,fits:each=>allows(priorities,each.priorityId)&&allows(types,each.typeId)}}function prioritiesNamed(names,{priorities:scale}){return names.map(name=>{const priority=(0,_map_priority_js__WEBPACK_IMPORTED_MODULE_1__.
CT)(name,scale)??(0,_map_priority_js__WEBPACK_IMPORTED_MODULE_1__.CT)(`#${name}`,scale);if(!priority)throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo((0,_map_priority_js__WEBPACK_IMPORTED_MODULE_1__.
dU)({name,at:"priority"},scale));return priority})}async function typesNamed(names,{tables}){const known=names.length?await tables.caseTypes():[];return names.map(name=>(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
C$)("type",()=>(0,_names_js__WEBPACK_IMPORTED_MODULE_2__.d)(known,name,"case type")))}}),81317:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,
{$:function(){return chooseCases},t:function(){return isChoosing}});var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(97268);var _lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
72289);var _lib_text_words_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(77598);var _case_filter_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(64921);var _fields_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
38123);var _names_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(54272);var _automation_id_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(34517);var _catalogue_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
27659);var _sections_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(10264);const SCENARIO_TAG=/(?<=\.)@[^\s.]+(?:\.\d+)*(?=\.)/g;const CRITERIA={async label(wanted,{session,cases}){const labelsOf=await labelReader(
session);const known=new Map(cases.flatMap(labelsOf).map(label=>[labelKey(label),label]));for(const label of wanted.filter(label2=>!known.has(labelKey(label2)))){const hint=(0,_lib_text_suggest_js__WEBPACK_IMPORTED_MODULE_1__.
a)(label,[...known.values()])||" Correct the label, or add it to cases in TestRail.";session.problems.add({level:"warning",message:`label: no case has the label or tag "${label}".${hint}`})}const keys=new Set(
wanted.map(labelKey));return item=>labelsOf(item).some(label=>keys.has(labelKey(label)))},priority(wanted,{session}){const ids=(0,_case_filter_js__WEBPACK_IMPORTED_MODULE_2__.UE)(wanted,session).map(({
id})=>id);return item=>ids.includes(item.priority_id)},async type(wanted,{session}){const ids=(await(0,_case_filter_js__WEBPACK_IMPORTED_MODULE_2__.ny)(wanted,session)).map(({id})=>id);return item=>ids.
includes(item.type_id)},section(wanted,{sections}){const ids=new Set(wanted.flatMap(path=>sectionsUnder(path,sections)));return item=>ids.has(item.section_id)},refs(wanted){const keys=new Set(wanted.flatMap(
wordsIn).map(_lib_text_words_js__WEBPACK_IMPORTED_MODULE_7__.Rc));return item=>wordsIn(item.refs??"").some(ref=>keys.has((0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_7__.Rc)(ref)))}};function isChoosing(choice){
return criteriaOf(choice).length>0}async function chooseCases(session,suites,choice){const catalogue=new _catalogue_js__WEBPACK_IMPORTED_MODULE_8__.Q(session);const read=await Promise.all(suites.filter(
({id})=>id).map(({id})=>catalogue.read(id,0)));const context={session,cases:read.flatMap(each=>each.cases),sections:read.flatMap(each=>each.sections)};const criteria=criteriaOf(choice);let chosen=context.
cases;for(const[key,wanted]of criteria)chosen=chosen.filter(await CRITERIA[key](wanted,context));if(chosen.length)return chosen;const quoted=names=>(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_7__.p_)(
names.map(name=>`"${name}"`),"or");const place=quoted(suites.map(({name})=>name));const asked=criteria.map(([key,wanted])=>`the ${key} ${quoted(wanted)}`);throw new _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
yo(asked.length?`No case in ${place} has ${(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_7__.p_)(asked)}. Use fewer or broader filters.`:`${place} has no cases. Add cases in TestRail.`)}function criteriaOf(choice){
const given={...choice,label:[...choice.label??[],...choice.tag??[]]};const keys=Object.keys(CRITERIA);return keys.flatMap(key=>given[key]?.length?[[key,given[key]]]:[])}async function labelReader({tables}){
const fields=(await tables.caseFields()).filter(({name,label})=>[name,label].some(text=>/^(case[_ ])?(tag|label)s?$/i.test(text))).map(field=>({key:field.system_name,options:(0,_fields_js__WEBPACK_IMPORTED_MODULE_3__.
cz)(field)}));return item=>[...(item.labels??[]).map(({title})=>title),...(0,_automation_id_js__WEBPACK_IMPORTED_MODULE_5__.oy)(item).match(SCENARIO_TAG)??[],...fields.flatMap(({key,options})=>{const value=item[key];
if(typeof value==="string"&&!options.length)return tagsIn(value);return options.filter(({id})=>[value].flat().includes(id)).map(({name})=>name)})]}function tagsIn(text){return/[,;\n]/.test(text)?text.
split(/[,;\n]/):[text,...wordsIn(text)]}function labelKey(label){return(0,_lib_text_words_js__WEBPACK_IMPORTED_MODULE_7__.Rc)(label).replace(/^@/,"")}function wordsIn(text){return text.split(/[\s,;]+/).
filter(Boolean)}function sectionsUnder(wanted,sections){const paths=[...(0,_sections_js__WEBPACK_IMPORTED_MODULE_6__.i)(sections)];const under=key=>paths.filter(([,path])=>`
${path}
`.includes(`
${key}
`)).map(([id])=>id);const found=[under((0,_sections_js__WEBPACK_IMPORTED_MODULE_6__.Pn)(wanted.split(">"))),under((0,_sections_js__WEBPACK_IMPORTED_MODULE_6__.Pn)([wanted]))].find(ids=>ids.length);const isId=(0,
_names_js__WEBPACK_IMPORTED_MODULE_4__.DG)(wanted,"section")!==void 0;if(found&&!isId)return found;const withChildren=id=>[id,...sections.flatMap(section=>section.parent_id===id?withChildren(section.id):
[])];const candidates=(0,_names_js__WEBPACK_IMPORTED_MODULE_4__._j)(sections,wanted,"section");if(found&&candidates.every(({name})=>name===wanted))return found;return withChildren((0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.
C$)("section",()=>(0,_names_js__WEBPACK_IMPORTED_MODULE_4__.d)(sections,wanted,"section")).id)}}),83319:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(
__webpack_exports__,{A:function(){return startRun},i:function(){return updateExistingRun}});var _lib_collections_js__WEBPACK_IMPORTED_MODULE_18__=__webpack_require__(34114);var _lib_errors_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(
97268);var _map_priority_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(21860);var _cases_choose_cases_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(81317);var _cases_suites_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
50737);var _client_errors_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(42515);var _fields_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(38123);var _pages_js__WEBPACK_IMPORTED_MODULE_17__=__webpack_require__(
3216);var _records_list_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(92117);var _records_new_record_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(47581);var _records_store_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
77508);var _configurations_js__WEBPACK_IMPORTED_MODULE_9__=__webpack_require__(21636);var _descriptions_js__WEBPACK_IMPORTED_MODULE_10__=__webpack_require__(42248);var _extend_run_js__WEBPACK_IMPORTED_MODULE_11__=__webpack_require__(
49619);var _naming_js__WEBPACK_IMPORTED_MODULE_12__=__webpack_require__(97239);var _open_runs_js__WEBPACK_IMPORTED_MODULE_13__=__webpack_require__(58846);var _prepared_runs_js__WEBPACK_IMPORTED_MODULE_14__=__webpack_require__(
66521);var _run_target_js__WEBPACK_IMPORTED_MODULE_15__=__webpack_require__(28398);var _run_tests_js__WEBPACK_IMPORTED_MODULE_16__=__webpack_require__(98366);async function startRun(session){const{rules,
settings}=session.job;(0,_map_priority_js__WEBPACK_IMPORTED_MODULE_1__.dB)(rules,session.priorities);const closed=(0,_open_runs_js__WEBPACK_IMPORTED_MODULE_13__.L1)(session);if(closed)throw closed;const target=await resolveStartTarget(
session);const suites=new _cases_suites_js__WEBPACK_IMPORTED_MODULE_3__.q(session);const suite=rules.namesSuites&&!session.givenRun?void 0:suites.fallback??suites.ofPlan;const cases=target.chosen||settings.
grep?await(0,_cases_choose_cases_js__WEBPACK_IMPORTED_MODULE_2__.$)(session,suite?[suite]:session.suites,settings):void 0;if(!suite&&!target.chosen&&!(0,_run_target_js__WEBPACK_IMPORTED_MODULE_15__.Ht)(
target,[]))throw suites.ambiguousSuiteError();if(suite?.id===_cases_suites_js__WEBPACK_IMPORTED_MODULE_3__.e&&!settings.dryRun)await suites.create(suite);const isDeferred=rules.namesConfigurations&&!session.
givenRun&&!target.configIds.length;const bySuite=target.chosen?casesBySuite(session,cases??[]):suite&&!isDeferred?[{suite,caseIds:[]}]:[];const configurations=await(0,_configurations_js__WEBPACK_IMPORTED_MODULE_9__.
ff)(session,target.configIds);const prepared=new _prepared_runs_js__WEBPACK_IMPORTED_MODULE_14__.U(target);const selections=await prepared.assign(bySuite.flatMap(each=>configurations.map(configIds=>({
...each,configIds}))));const found=await(0,_open_runs_js__WEBPACK_IMPORTED_MODULE_13__.sj)(target,selections);for(const each of selections)await prepared.restrict(each,found.runs.get(each));const caseIds=cases?.
map(({id})=>id);if(settings.dryRun){for(const[each,run]of found.runs){const added=run?await prepared.lacking(each,run):[];if(run&&added.length)session.job.log.info(`Would add ${(0,_run_tests_js__WEBPACK_IMPORTED_MODULE_16__.
ke)(added,run)}.`)}const runs2=selections.map(each=>found.runs.get(each)??{id:0,name:(0,_open_runs_js__WEBPACK_IMPORTED_MODULE_13__.D3)(target,each,found)});const plan2=(0,_run_target_js__WEBPACK_IMPORTED_MODULE_15__.
Ht)(target,selections)&&(found.plan??{id:0,name:target.naming.plan});return{runs:runs2.map(run=>(0,_pages_js__WEBPACK_IMPORTED_MODULE_17__.Z)(session,"runs",run)),plan:plan2?(0,_pages_js__WEBPACK_IMPORTED_MODULE_17__.
Z)(session,"plans",plan2):void 0,caseIds}}const{plan,runs}=await(0,_open_runs_js__WEBPACK_IMPORTED_MODULE_13__.tp)(target,found);for(const run of runs)if(!run.fresh)await updateExistingRun(target,run);
await(0,_descriptions_js__WEBPACK_IMPORTED_MODULE_10__.E)(session);const[first]=runs;const holder=plan?{kind:"plan",id:plan.id}:first&&(0,_records_list_js__WEBPACK_IMPORTED_MODULE_6__.Kd)(first.item);
if(holder)await(0,_records_store_js__WEBPACK_IMPORTED_MODULE_8__.v)(session,(0,_records_new_record_js__WEBPACK_IMPORTED_MODULE_7__.M)("start",session.job),{holder,runs:runs.map(({item})=>item),isNew:first?.
fresh&&!plan});return{runs:runs.map(({item})=>(0,_pages_js__WEBPACK_IMPORTED_MODULE_17__.Z)(session,"runs",item)),plan:plan&&(0,_pages_js__WEBPACK_IMPORTED_MODULE_17__.Z)(session,"plans",plan),caseIds}}
async function resolveStartTarget(session){const{job}=session;const{assignee}=job.settings;const chosen=(0,_cases_choose_cases_js__WEBPACK_IMPORTED_MODULE_2__.t)(job.settings);const assigneeId=assignee?
await(0,_lib_errors_js__WEBPACK_IMPORTED_MODULE_0__.C$)("assignee",()=>(0,_fields_js__WEBPACK_IMPORTED_MODULE_5__.J3)(assignee,session)):void 0;return{...await(0,_run_target_js__WEBPACK_IMPORTED_MODULE_15__.
BI)(session,true),naming:(0,_naming_js__WEBPACK_IMPORTED_MODULE_12__.aI)(job,true,chosen),chosen,assigneeId}}function casesBySuite({suites},cases){const groups=(0,_lib_collections_js__WEBPACK_IMPORTED_MODULE_18__.
$z)(cases,item=>item.suite_id);return suites.flatMap(suite=>{const caseIds=groups.get(suite.id)?.map(({id})=>id);return caseIds?[{suite,caseIds}]:[]})}async function updateExistingRun({session,assigneeId},{
item,selection}){const{client,problems}=session;if(selection.caseIds.length&&!item.include_all){await(0,_extend_run_js__WEBPACK_IMPORTED_MODULE_11__.c)(session,item,selection.caseIds).catch(error=>{if(!(0,
_client_errors_js__WEBPACK_IMPORTED_MODULE_4__.TK)(error,403))throw error;problems.refused(error,`The missing cases were not added to R${item.id}`)})}if(!assigneeId||item.assignedto_id===assigneeId)return;
await problems.unlessRefused(`R${item.id} was not assigned`,()=>client.writeOnce(async()=>(0,_run_tests_js__WEBPACK_IMPORTED_MODULE_16__.PF)(session,await(0,_run_tests_js__WEBPACK_IMPORTED_MODULE_16__.
Mh)(session,item),{assignedto_id:assigneeId})))}})};;
