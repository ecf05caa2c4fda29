(* Generated from formulas/circumcenter2d.formula by `make generate`. Do not edit. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Constructions.Filter.
Import ListNotations.

Definition ax_term := Node Minus (Atom (Input 2)) (Atom (Input 0)).
Definition by_term := Node Minus (Atom (Input 5)) (Atom (Input 1)).
Definition t2_term := Node Times ax_term by_term.
Definition ay_term := Node Minus (Atom (Input 3)) (Atom (Input 1)).
Definition bx_term := Node Minus (Atom (Input 4)) (Atom (Input 0)).
Definition t3_term := Node Times ay_term bx_term.
Definition t1_term := Node Minus t2_term t3_term.
Definition d_term := Node Plus t1_term t1_term.
Definition t6_term := Node Times ax_term ax_term.
Definition t7_term := Node Times ay_term ay_term.
Definition al_term := Node Plus t6_term t7_term.
Definition t5_term := Node Times al_term by_term.
Definition t9_term := Node Times bx_term bx_term.
Definition t10_term := Node Times by_term by_term.
Definition bl_term := Node Plus t9_term t10_term.
Definition t8_term := Node Times bl_term ay_term.
Definition t4_term := Node Minus t5_term t8_term.
Definition t12_term := Node Times bl_term ax_term.
Definition t13_term := Node Times al_term bx_term.
Definition t11_term := Node Minus t12_term t13_term.

Definition divisor := d_term.
Definition constants := Tuning 300 96.
Definition x_quotient := Quotient (Input 0) t4_term divisor.
Definition y_quotient := Quotient (Input 1) t11_term divisor.
Definition parts := [(Input 0, t4_term); (Input 1, t11_term)].
