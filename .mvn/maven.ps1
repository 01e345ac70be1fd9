# Prints the path of the Maven on the PATH if it is 3.8.7 or newer, and otherwise of the one pinned
# in maven.properties, which it downloads once. MVNW_ARCHIVE names a mirror of Apache's archive.
$installed = Get-Command mvn.cmd -ErrorAction SilentlyContinue | Select-Object -First 1
if ($installed -and "$(& $installed -B --version)" -match 'Apache Maven (\d+\.\d+\.\d+)' -and
    [version]$Matches[1] -ge [version]'3.8.7') {
  $installed.Source
  exit 0
}

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$pinned = Get-Content -Raw -LiteralPath "$PSScriptRoot/maven.properties" | ConvertFrom-StringData
$name = "apache-maven-$($pinned.version)"
$maven = Join-Path $HOME ".m2/wrapper/$name"
if (-not (Test-Path -LiteralPath $maven)) {
  $archive = if ($env:MVNW_ARCHIVE) { $env:MVNW_ARCHIVE } else { $pinned.archive }
  $url = "$archive/$($pinned.version)/binaries/$name-bin.tar.gz"
  $download = New-Item -ItemType Directory -Force "$maven.$PID"
  try {
    [Console]::Error.WriteLine("Downloading Maven $($pinned.version).")
    Invoke-WebRequest -UseBasicParsing $url -OutFile "$download/maven.tgz"
    if ((Get-FileHash -Algorithm SHA512 "$download/maven.tgz").Hash -ne $pinned.sha512) { throw 'wrong checksum' }
    tar -xzf "$download/maven.tgz" -C "$download"
    Move-Item "$download/$name" $maven
  } catch {
    [Console]::Error.WriteLine("Maven could not be downloaded from $url ($_), so install Maven 3.8.7 or newer.")
    exit 1
  } finally {
    Remove-Item -Recurse -Force $download
  }
}
Join-Path $maven 'bin/mvn.cmd'
