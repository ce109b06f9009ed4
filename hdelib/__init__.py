"""hdelib"""
