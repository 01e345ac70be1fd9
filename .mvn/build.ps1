# The part of inkstave.cmd that checks the prerequisites and builds a missing or stale jar.
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
$jar = 'backend/target/inkstave.jar'
$java = if ($env:JAVA_HOME) { Join-Path $env:JAVA_HOME 'bin/java' } else { 'java' }

function Fail($sentence) {
  [Console]::Error.WriteLine($sentence)
  exit 1
}

function Has($program) {
  [bool](Get-Command $program -ErrorAction SilentlyContinue)
}

if (-not (Has $java) -or "$(& $java -version 2>&1)" -notmatch 'version "(\d+)' -or [int]$Matches[1] -lt 17) {
  Fail 'Inkstave needs Java 17 or newer: install a JDK, and put it on the PATH or set JAVA_HOME.'
}

if (Test-Path $jar) {
  $built = (Get-Item $jar).LastWriteTimeUtc
  $folders = 'recognition/src/main', 'course/src/main', 'backend/src/main', 'db', 'licences', 'web-client/src', 'web-client/public', 'web-client/build'
  $sources = @(Get-ChildItem $folders -Recurse) + @(Get-Item $folders) + @(Get-ChildItem web-client -File) +
    @(Get-Item pom.xml, recognition/pom.xml, course/pom.xml, backend/pom.xml)
  if (-not ($sources | Where-Object LastWriteTimeUtc -gt $built)) { exit 0 }
}

if (-not (Has "${java}c")) { Fail 'Building Inkstave needs a full JDK, and this Java has no compiler (javac).' }
if (-not (Has node) -or [version](node -p process.versions.node) -lt [version]'20.19') {
  Fail 'Building Inkstave needs Node.js 20.19 or newer: install it and put it on the PATH.'
}

[Console]::Error.WriteLine('Building Inkstave; the first time takes a few minutes.')
& ./mvnw.cmd -B -q -Dquick '-Dmaven.test.skip' -DskipTests -pl backend -am package
if ($LASTEXITCODE -ne 0) {
  Remove-Item $jar -ErrorAction SilentlyContinue
  Fail 'The build failed; its messages are above.'
}
(Get-Item $jar).LastWriteTimeUtc = [DateTime]::UtcNow
