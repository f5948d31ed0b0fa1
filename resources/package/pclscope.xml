<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/vnd.hp-pcl">
    <comment>PCL print job</comment>
    <glob pattern="*.pcl"/>
    <glob pattern="*.prn" weight="40"/>
    <magic priority="40">
      <match type="string" offset="0" value="\033E\033"/>
      <match type="string" offset="0" value="\033%-12345X"/>
    </magic>
  </mime-type>
</mime-info>
