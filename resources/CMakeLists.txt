include(GNUInstallDirs)

install(FILES package/pclscope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES package/pclscope.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES icons/pclscope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY manual DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES package/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
foreach(program pclscope pclscope-cli)
    install(FILES package/completion.bash
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
    set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz)
    # Debian wants the best compression and no time stamp.
    execute_process(COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/package/${program}.1 OUTPUT_FILE ${page}
        COMMAND_ERROR_IS_FATAL ANY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package/${program}.1)
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The pclscope project")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Shows a spool file's commands beside its pages, steps through them, finds what\nis wrong, and exports the pages.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which the linker does not show.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-wayland, libqt6svg6, fonts-urw-base35, fonts-liberation2, fonts-dejavu-core")
include(CPack)
