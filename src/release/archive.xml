<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive for users: launchers, the runnable jar, shell completion, samples and the manual. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats><format>zip</format><format>tar.gz</format></formats>
  <files>
    <file><source>pickroute</source><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/release/pickroute.cmd</source><lineEnding>dos</lineEnding></file>
    <file><source>src/release/NOTICE</source></file>
    <file><source>${project.build.directory}/pickroute.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>${project.build.directory}/pickroute.bash</source><outputDirectory>completion</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>CHANGELOG.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>instances/**</include>
        <include>models/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
