<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-zerobasic">
    <comment>ZeroBasic script</comment>
    <sub-class-of type="text/plain"/>
    <icon name="zerocalc"/>
    <glob pattern="*.zcb"/>
  </mime-type>
</mime-info>
