cmake_minimum_required(VERSION 3.16)
project(Shop VERSION 0.1 LANGUAGES CXX)

find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
find_package(qmlpp REQUIRED)
qmlpp_standard_project_setup(REQUIRES 6.8 I18N_SOURCE_LANGUAGE en)
qt_policy(SET QTP0005 NEW)

add_subdirectory(Shop/Parts)
add_subdirectory(Plain)

qt_add_executable(appShop main.cpp)
set_source_files_properties(Theme.qml style/Fonts.qml PROPERTIES QT_QML_SINGLETON_TYPE TRUE)
qmlpp_add_qml_module(appShop
    URI Shop
    QML_FILES Main.qml Theme.qml Card.qml Text.qml pages/Home.qml pages/Alone.qml pages/price.js pages/Util.js
        style/Fonts.qml style/Sizes.qml
    SOURCES basket.h)
qt_add_resources(appShop texts PREFIX /texts BASE assets FILES assets/welcome.txt)
qt_add_resources(appShop plain_texts FILES assets/goodbye.txt)
target_sources(appShop PRIVATE late/clock.h)
target_include_directories(appShop PRIVATE late)

set_target_properties(appShop PROPERTIES MACOSX_BUNDLE TRUE WIN32_EXECUTABLE TRUE)
target_link_libraries(appShop PRIVATE Qt${QT_VERSION_MAJOR}::Quick partsplugin plainplugin)

install(TARGETS appShop BUNDLE DESTINATION . RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
qt_generate_deploy_qml_app_script(
    TARGET appShop
    OUTPUT_SCRIPT deploy_script
    MACOS_BUNDLE_POST_BUILD
    NO_TRANSLATIONS
    NO_UNSUPPORTED_PLATFORM_ERROR
    DEPLOY_USER_QML_MODULES_ON_UNSUPPORTED_PLATFORM)
install(SCRIPT ${deploy_script})
file(GENERATE OUTPUT deploy-script.txt CONTENT "${deploy_script}")
