@echo off
rem Lets the manual's ./irp work in PowerShell. Without "call", control passes on for good.
"%~dp0bin\irp.cmd" %*
