<?xml version="1.0" encoding="UTF-8"?>
<!-- The build puts DejaVu Sans beside this file; PDF text in any other font falls back to it. -->
<font>
  <font-aliases>
    <mapping name="sans-serif" font-family="DejaVu Sans"/>
    <mapping name="serif" font-family="DejaVu Sans"/>
  </font-aliases>
  <composite-font name="all-fonts" font-family="DejaVu Sans"/>
</font>
