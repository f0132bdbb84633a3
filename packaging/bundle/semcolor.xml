<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-semcolor">
    <comment>Semcolor project</comment>
    <icon name="semcolor"/>
    <glob pattern="*.semcolor"/>
  </mime-type>
</mime-info>
