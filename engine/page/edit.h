#pragma once

#include "engine/base/edit.h"
