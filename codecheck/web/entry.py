"""The routes that serve the form."""

from flask import Blueprint

blueprint = Blueprint("entry", __name__)
