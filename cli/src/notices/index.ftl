Evenhand's runnable jars include the libraries below. These notices concern them, and not Evenhand's own code.

A folder named for a library holds the licence and notices from its own jar. A file named for a library holds those that
its jar lacks. Apache-2.0.txt applies to every library that offers that licence.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version} | ${entry.getValue()?join(" or ")} | ${library.url!""}
</#list>
